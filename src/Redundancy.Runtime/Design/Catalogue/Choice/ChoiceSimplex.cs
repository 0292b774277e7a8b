using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// The dual simplex method for the relaxation of a program. Nothing rests on its accuracy: it only proposes a point and
/// multipliers, and <see cref="PriceBound"/> works out what those prove.
/// </summary>
internal sealed class ChoiceSimplex
{
    /// <summary>A smaller rate than this may be rounding, and is never a pivot.</summary>
    private const double LeastPivot = 1e-8;

    /// <summary>A price may fall this share of the mean cost below zero, so that a larger pivot can be taken.</summary>
    private const double PriceTolerance = 1e-10;

    /// <summary>The inverse is made afresh after so many updates, before their rounding shows.</summary>
    private const int PivotsPerInversion = 200;

    private readonly ChoiceProgram program;
    private readonly double priceTolerance;
    private readonly double[] prices;
    private readonly double[] multipliers;
    private readonly double[] rates;
    private readonly double[] rowRates;
    private readonly double[] activity;
    private int updates;

    public ChoiceSimplex(ChoiceMatrix matrix, SavedBasis? start = null)
    {
        Matrix = matrix;
        program = matrix.Program;
        Basis = new ChoiceBasis(matrix);
        priceTolerance = PriceTolerance * program.Cost.Average();
        prices = new double[program.OptionCount];
        rates = new double[program.OptionCount];
        Point = new double[program.OptionCount];
        multipliers = new double[matrix.Rows.Length];
        rowRates = new double[matrix.Rows.Length];
        activity = new double[matrix.Rows.Length];
        Load(start);
    }

    public ChoiceMatrix Matrix { get; }

    public ChoiceBasis Basis { get; }

    /// <summary>y at the end of the last solve.</summary>
    public double[] Point { get; }

    /// <summary>The cost of that point, which rises towards the optimum.</summary>
    public double Value { get; private set; }

    /// <summary>Whether the last solve proved that no allowed choice meets the rows.</summary>
    public bool IsInfeasible { get; private set; }

    /// <summary>Starts from a basis; without one, or if it is singular, from the cheapest options.</summary>
    public void Load(SavedBasis? saved)
    {
        if (saved is null || !Basis.Load(saved))
            Basis.Load(new SavedBasis(program.Start[..^1], [], []));
        program.Cost.CopyTo(prices, 0);
        Basis.Express(prices, multipliers);
        updates = 0;
    }

    public void CopyFrom(ChoiceSimplex other)
    {
        Basis.CopyFrom(other.Basis);
        other.prices.CopyTo(prices, 0);
        other.multipliers.CopyTo(multipliers, 0);
        updates = 0;
    }

    /// <summary>Pivots until the point meets the rows or costs more than a ceiling. True in the first case.</summary>
    [MethodImpl(Simd.Hot)]
    public bool Solve(bool[] allowed, double ceiling, int mostPivots)
    {
        IsInfeasible = false;
        for (int pivots = 0; ; pivots++)
        {
            double vectors = (Basis.Size + Effort.Scattered) * (prices.Length + 2.0 * activity.Length + 3 * Basis.Size);
            Matrix.Effort.Spend(vectors + Effort.Scattered * prices.Length);
            if (updates >= PivotsPerInversion)
                Load(Basis.Save());
            Basis.Solve(Point, activity);
            Value = Simd.Dot(program.Cost, Point);
            var (row, option) = MostViolated(allowed);
            if (row < 0 && option < 0)
                return true;
            if (Value > ceiling || pivots >= mostPivots || !Pivot(row, option, allowed))
                return false;
        }
    }

    /// <summary>What the present multipliers prove about the allowed choices.</summary>
    public PriceBound Bound(bool[] allowed) =>
        new(Matrix, program.Cost, Basis.TightRows, multipliers.AsSpan(0, Basis.Size), allowed);

    /// <summary>The row that is most short, or else the basic option that is furthest out of its range.</summary>
    [MethodImpl(Simd.Hot)]
    private (int Row, int Option) MostViolated(bool[] allowed)
    {
        double worst = ChoiceProgram.Tolerance;
        (int Row, int Option) found = (-1, -1);
        foreach (int row in Basis.TightRows)
            activity[row] = 1;
        for (int row = 0; row < activity.Length; row++)
        {
            if (1 - activity[row] > worst)
                (worst, found) = (1 - activity[row], (row, -1));
        }

        for (int option = 0; option < Point.Length; option++)
        {
            double excess = allowed[option] ? -Point[option] : Math.Abs(Point[option]);
            if (excess > worst)
                (worst, found) = (excess, (-1, option));
        }

        return found;
    }

    /// <summary>Brings a row up to 1, or else an option to 0. False if nothing can.</summary>
    [MethodImpl(Simd.Hot)]
    private bool Pivot(int row, int leaving, bool[] allowed)
    {
        double direction = row < 0 ? -Math.Sign(Point[leaving]) : 0;
        if (row >= 0)
        {
            Matrix.Rows[row].CopyTo(rates, 0);
        }
        else
        {
            Basis.Demote(leaving);
            Array.Clear(rates);
            rates[leaving] = direction;
        }

        Basis.Express(rates, rowRates);
        var (entering, loosened) = RatioTest(allowed);
        if (entering < 0 && loosened < 0)
        {
            IsInfeasible = ProvesInfeasible(row, allowed);
            return false;
        }

        double step = Math.Max(0, entering >= 0 ? prices[entering] / rates[entering] : RowRatio(loosened, 0));
        Simd.AddScaled(prices, -step, rates);
        Simd.AddScaled(multipliers.AsSpan(0, Basis.Size), -step, rowRates.AsSpan(0, Basis.Size));
        if (row < 0)
            prices[leaving] = step * direction;
        ChangeBasis(row, leaving, entering, loosened, step);
        updates++;
        return true;
    }

    private void ChangeBasis(int row, int leaving, int entering, int loosened, double step)
    {
        if (row >= 0 && entering >= 0)
        {
            multipliers[Basis.Size] = step;
            Basis.Tighten(row, entering, rates[entering], rowRates);
        }
        else if (row >= 0)
        {
            multipliers[loosened] = step;
            Basis.ExchangeRows(row, loosened, rowRates);
        }
        else if (entering >= 0)
        {
            Basis.Exchange(leaving, entering);
        }
        else
        {
            multipliers[loosened] = multipliers[Basis.Size - 1];
            Basis.Loosen(leaving, loosened);
        }
    }

    private double RowRatio(int place, double allowance) =>
        (Math.Max(0, multipliers[place]) + allowance) / rowRates[place];

    /// <summary>Of the options and tight rows whose price runs out first, the one with the largest rate.</summary>
    [MethodImpl(Simd.Hot)]
    private (int Option, int RowPlace) RatioTest(bool[] allowed)
    {
        foreach (int extra in Basis.Extras)
            rates[extra] = 0;
        double limit = double.PositiveInfinity;
        for (int option = 0; option < rates.Length; option++)
        {
            if (rates[option] > LeastPivot && allowed[option] && prices[option] < limit * rates[option])
                limit = Math.Min(limit, (Math.Max(0, prices[option]) + priceTolerance) / rates[option]);
        }

        for (int place = 0; place < Basis.Size; place++)
        {
            if (rowRates[place] > LeastPivot)
                limit = Math.Min(limit, RowRatio(place, priceTolerance));
        }

        double largest = LeastPivot;
        (int Option, int RowPlace) found = (-1, -1);
        for (int option = 0; option < rates.Length; option++)
        {
            if (rates[option] > largest && allowed[option] && prices[option] <= limit * rates[option])
                (largest, found) = (rates[option], (option, -1));
        }

        for (int place = 0; place < Basis.Size; place++)
        {
            if (rowRates[place] > largest && RowRatio(place, 0) <= limit)
                (largest, found) = (rowRates[place], (-1, place));
        }

        return found;
    }

    /// <summary>
    /// If no choice costs anything and the multipliers prove a cost all the same, there is no choice.
    /// </summary>
    private bool ProvesInfeasible(int row, bool[] allowed)
    {
        List<int> rows = row >= 0 ? [.. Basis.TightRows, row] : Basis.TightRows;
        double[] ray = [.. rowRates.Take(Basis.Size).Select(rate => -rate), 1];
        return new PriceBound(Matrix, new double[rates.Length], rows, ray, allowed).Value > 0;
    }
}
