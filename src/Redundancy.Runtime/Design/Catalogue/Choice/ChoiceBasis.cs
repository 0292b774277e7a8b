using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>The numbers that name a basis, from which a later solve can start.</summary>
internal sealed record SavedBasis(int[] Keys, int[] Extras, int[] TightRows);

/// <summary>
/// A vertex of a program's relaxation. Each group has one key option, and there is one extra option for each tight row.
/// A key takes what the extras leave of its group, so only a matrix of the tight rows by the extras is inverted.
/// </summary>
/// <remarks>These are the generalized upper bounds of Dantzig and Van Slyke (1967).</remarks>
internal sealed class ChoiceBasis(ChoiceMatrix matrix)
{
    private readonly int[] groupOf = matrix.Program.GroupOf;
    private readonly BasisInverse inverse = new(Math.Min(matrix.Rows.Length, matrix.Program.OptionCount) + 1);
    private readonly double[] keyActivity = new double[matrix.Rows.Length];
    private readonly double[] scratch = new double[matrix.Rows.Length];
    private readonly double[] solved = new double[matrix.Rows.Length];

    public int[] Keys { get; } = new int[matrix.Program.GroupCount];

    public List<int> Extras { get; } = [];

    public List<int> TightRows { get; } = [];

    public int Size => Extras.Count;

    public SavedBasis Save() => new([.. Keys], [.. Extras], [.. TightRows]);

    /// <summary>False if the basis is singular.</summary>
    [MethodImpl(Simd.Hot)]
    public bool Load(SavedBasis saved)
    {
        Take(saved.Keys, saved.Extras, saved.TightRows);
        matrix.Activity(Keys, keyActivity);
        inverse.Resize(Size);
        for (int place = 0; place < Size; place++)
            Relative(matrix.Rows[TightRows[place]], inverse[place]);
        return inverse.Invert(matrix.Effort);
    }

    public void CopyFrom(ChoiceBasis other)
    {
        Take(other.Keys, other.Extras, other.TightRows);
        other.keyActivity.CopyTo(keyActivity, 0);
        inverse.CopyFrom(other.inverse);
    }

    /// <summary>Gives y for every option, and the left side of every row.</summary>
    [MethodImpl(Simd.Hot)]
    public void Solve(double[] point, double[] activity)
    {
        Array.Clear(point);
        foreach (int key in Keys)
            point[key] = 1;
        keyActivity.CopyTo(activity, 0);
        for (int place = 0; place < Size; place++)
            scratch[place] = 1 - keyActivity[TightRows[place]];
        for (int place = 0; place < Size; place++)
        {
            int extra = Extras[place];
            double share = Simd.Dot(inverse[place], scratch.AsSpan(0, Size));
            point[extra] = share;
            point[KeyOf(extra)] -= share;
            Simd.AddScaled(activity, share, matrix.Column(extra));
            Simd.AddScaled(activity, -share, matrix.Column(KeyOf(extra)));
        }
    }

    /// <summary>
    /// Rewrites a linear function of y in the variables that are zero at this vertex: the options outside the basis,
    /// and the surplus of each tight row.
    /// </summary>
    /// <param name="terms">The function. It is replaced by the rate for each option.</param>
    /// <param name="rowRates">Receives the rate for each tight row.</param>
    [MethodImpl(Simd.Hot)]
    public void Express(double[] terms, double[] rowRates)
    {
        Relative(terms, scratch);
        var rates = rowRates.AsSpan(0, Size);
        rates.Clear();
        for (int place = 0; place < Size; place++)
        {
            if (scratch[place] != 0)
                Simd.AddScaled(rates, scratch[place], inverse[place]);
        }

        for (int place = 0; place < Size; place++)
        {
            if (rates[place] != 0)
                Simd.AddScaled(terms, -rates[place], matrix.Rows[TightRows[place]]);
        }

        int[] start = matrix.Program.Start;
        for (int group = 0; group < Keys.Length; group++)
        {
            double ofKey = terms[Keys[group]];
            for (int option = start[group]; option < start[group + 1]; option++)
                terms[option] -= ofKey;
        }
    }

    /// <summary>Makes a basic option an extra, if it is a key and its group has an extra to take that role.</summary>
    public void Demote(int option)
    {
        int group = groupOf[option];
        int vacated = Keys[group] == option ? Extras.FindIndex(extra => groupOf[extra] == group) : -1;
        if (vacated < 0)
            return;
        for (int place = vacated + 1; place < Size; place++)
        {
            if (groupOf[Extras[place]] == group)
                Simd.AddScaled(inverse[vacated], 1, inverse[place]);
        }

        foreach (ref double entry in inverse[vacated])
            entry = -entry;
        SetKey(Extras[vacated]);
        Extras[vacated] = option;
    }

    /// <summary>One option takes the place of another, which is an extra or else alone in its group.</summary>
    public void Exchange(int leaving, int entering)
    {
        int place = Extras.IndexOf(leaving);
        if (place < 0)
        {
            SetKey(entering);
            return;
        }

        inverse.ReplaceColumn(place, SolvedColumn(entering));
        Extras[place] = entering;
    }

    /// <summary>An extra leaves, and the tight row at some place comes loose.</summary>
    public void Loosen(int leaving, int rowPlace)
    {
        int place = Extras.IndexOf(leaving);
        inverse.Shrink(rowPlace, place);
        Extras[place] = Extras[^1];
        TightRows[rowPlace] = TightRows[^1];
        TightRows.RemoveAt(Size - 1);
        Extras.RemoveAt(Size - 1);
    }

    /// <summary>A row becomes tight and an option enters. The rates are those of the row.</summary>
    public void Tighten(int row, int entering, double optionRate, double[] rowRates)
    {
        inverse.Grow(SolvedColumn(entering), rowRates, optionRate);
        Extras.Add(entering);
        TightRows.Add(row);
    }

    /// <summary>A row becomes tight, and the one at some place comes loose.</summary>
    public void ExchangeRows(int row, int rowPlace, double[] rowRates)
    {
        inverse.ReplaceRow(rowPlace, rowRates);
        TightRows[rowPlace] = row;
    }

    private int KeyOf(int option) => Keys[groupOf[option]];

    private void Take(int[] keys, IEnumerable<int> extras, IEnumerable<int> tightRows)
    {
        keys.CopyTo(Keys, 0);
        Extras.Clear();
        Extras.AddRange(extras);
        TightRows.Clear();
        TightRows.AddRange(tightRows);
    }

    private void SetKey(int option)
    {
        Simd.AddScaled(keyActivity, -1, matrix.Column(KeyOf(option)));
        Simd.AddScaled(keyActivity, 1, matrix.Column(option));
        Keys[groupOf[option]] = option;
    }

    /// <summary>For each extra, its term less that of its key.</summary>
    [MethodImpl(Simd.Hot)]
    private void Relative(double[] terms, Span<double> target)
    {
        for (int place = 0; place < Size; place++)
            target[place] = terms[Extras[place]] - terms[KeyOf(Extras[place])];
    }

    [MethodImpl(Simd.Hot)]
    private double[] SolvedColumn(int option)
    {
        var own = matrix.Column(option);
        var ofKey = matrix.Column(KeyOf(option));
        for (int place = 0; place < Size; place++)
            scratch[place] = own[TightRows[place]] - ofKey[TightRows[place]];
        for (int place = 0; place < Size; place++)
            solved[place] = Simd.Dot(inverse[place], scratch.AsSpan(0, Size));
        return solved;
    }
}
