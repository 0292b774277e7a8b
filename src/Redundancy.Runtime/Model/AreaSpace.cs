using Redundancy.Numerics;

namespace Redundancy;

/// <summary>The unknowns of a design: one area for each group, and one for each member outside a group.</summary>
internal sealed class AreaSpace
{
    // The steps hold several square matrices of this size, and cost its cube.
    private const int MostVariables = 3000;

    public AreaSpace(TrussModel model)
    {
        Model = model;
        var byGroup = model.Members.GroupBy(member => (object?)member.Group ?? member);
        Member[][] groups = [.. byGroup.Select(group => group.ToArray())];
        Members = Array.ConvertAll(groups, group => Array.ConvertAll(group, member => member.Index));
        Lengths = Array.ConvertAll(groups, group => group.Sum(member => member.Length));
        Lower = Array.ConvertAll(groups, group => group.Max(member => member.MinArea));
        Upper = Array.ConvertAll(groups, group => group.Min(member => member.MaxArea));
        VariableOf = new int[model.Members.Count];
        for (int variable = 0; variable < groups.Length; variable++)
        {
            foreach (int member in Members[variable])
                VariableOf[member] = variable;
        }

        VariableOfColumn = Array.ConvertAll(model.Structure.Assembly.MemberOf, member => VariableOf[member]);
    }

    public TrussModel Model { get; }

    public int Count => Members.Length;

    /// <summary>The members of each variable.</summary>
    public int[][] Members { get; }

    /// <summary>The variable of each member.</summary>
    public int[] VariableOf { get; }

    /// <summary>The variable of each column of B.</summary>
    public int[] VariableOfColumn { get; }

    /// <summary>The length of all the members of each variable, which is its volume per unit of area.</summary>
    public double[] Lengths { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>The columns of B whose area is a variable.</summary>
    public int[] ColumnsOf(int variable) => Model.Structure.Assembly.ColumnsOf(Members[variable]);

    /// <summary>The area of each member.</summary>
    public double[] Areas(double[] values) => Array.ConvertAll(VariableOf, variable => values[variable]);

    /// <summary>The mean area of each variable's members.</summary>
    public double[] From(TrussModel model) =>
        [.. Members.Select((members, v) => members.Sum(i => model.Areas[i] * model.Members[i].Length) / Lengths[v])];

    /// <summary>The values times a factor, within the bounds.</summary>
    public double[] Scale(double[] values, double factor) =>
        [
            .. values.Select(
                (value, v) =>
                    Math.Clamp(value * factor > 1e-50 ? Math.Min(value * factor, 1e30) : 0, Lower[v], Upper[v])
            ),
        ];

    /// <summary>
    /// The greatest multiple of the values, up to a limit, that fits the volume once it is within the bounds.
    /// </summary>
    public double[] Fit(double[] values, double volume, double largestFactor)
    {
        // A hair under the volume, so that it holds in whatever order a user adds the members up.
        volume *= 1 - 1e-13;
        double low = 0,
            high = largestFactor;
        if (Volume(Scale(values, high)) <= volume)
            return Scale(values, high);
        for (int step = 0; step < 200 && high - low > 1e-15 * high; step++)
        {
            double middle = 0.5 * (low + high);
            (low, high) = Volume(Scale(values, middle)) <= volume ? (middle, high) : (low, middle);
        }

        return Scale(values, low);
    }

    /// <exception cref="ArgumentException">There are too many variables.</exception>
    public static AreaSpace ForDenseMethod(TrussModel model) =>
        new AreaSpace(model) is { Count: <= MostVariables } space
            ? space
            : throw new ArgumentException(
                FormattableString.Invariant(
                    $"The SQP and the elastic optimizer take at most {MostVariables} independent areas. Put members in groups that share an area."
                )
            );

    /// <summary>The model's own areas. A group takes the mean that keeps its volume.</summary>
    public double[] Of(TrussModel model) => Clamp(From(model));

    public TrussModel Design(double[] x) => Model.WithAreas(Areas(x));

    public double Volume(double[] x) => Simd.Dot(Lengths, x);

    public double MeanArea(double volume) => volume / Lengths.Sum();

    public double[] Clamp(IEnumerable<double> x) => [.. x.Select((area, j) => Math.Clamp(area, Lower[j], Upper[j]))];

    /// <summary>Adds up a value of each member by variable.</summary>
    public double[] Collect(Func<int, double> ofMember)
    {
        double[] sums = new double[Count];
        for (int i = 0; i < VariableOf.Length; i++)
            sums[VariableOf[i]] += ofMember(i);
        return sums;
    }

    /// <summary>
    /// The multiple of a design that, cut off at the bounds, fills a volume as nearly as it can without passing it.
    /// </summary>
    public double[] Fill(double[] x, double volume)
    {
        double[] Scaled(double factor) => Clamp(x.Select(area => area * factor));
        double guess = volume / Volume(x);
        if (!double.IsFinite(guess))
            return Clamp(x);
        if (Scaled(guess * (1 - 1e-15)) is var simple && Volume(simple) / volume is <= 1 and > 1 - 1e-14)
            return simple;

        double low = guess * 1e-30,
            high = guess * 1e30;
        for (int halving = 0; halving < 62; halving++)
        {
            double middle = Math.Sqrt(low) * Math.Sqrt(high);
            (low, high) = Volume(Scaled(middle)) <= volume ? (middle, high) : (low, middle);
        }

        return Scaled(low);
    }

    /// <summary>The design itself if it is within a volume, and otherwise scaled down to it.</summary>
    public double[] Within(double[] x, double volume) => Volume(x) <= volume ? x : Fill(x, volume);
}
