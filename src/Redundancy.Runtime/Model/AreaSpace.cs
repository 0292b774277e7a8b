using Redundancy.Numerics;

namespace Redundancy;

/// <summary>
/// The variables of a design: one area for each group, and one for each member outside a group. "Values" go by
/// variable, and "areas" by member.
/// </summary>
internal sealed class AreaSpace
{
    /// <summary>A dense method holds several square matrices of this size, and a step costs its cube.</summary>
    private const int MostDenseVariables = 3000;

    /// <summary>A model refuses areas far outside this range, so a smaller one is taken as zero.</summary>
    private const double SmallestArea = 1e-50;

    private const double LargestArea = 1e30;

    /// <summary>Aiming this share under a volume keeps the rounding of the sum from passing it.</summary>
    private const double SumRounding = 1e-15;

    /// <summary>A volume that is missed by no more than this share, a few roundings, is filled.</summary>
    private const double Full = 1e-14;

    /// <summary>
    /// The factor that fills a volume is sought this far either side of the guess: beyond any real need.
    /// </summary>
    private const double FactorRange = 1e30;

    /// <summary>So many bisections narrow that range to the last digit.</summary>
    private const int Halvings = 62;

    public AreaSpace(TrussModel model)
    {
        Model = model;
        var byGroup = model.Members.GroupBy(member => (object?)member.Group ?? member);
        Member[][] groups = [.. byGroup.Select(group => group.ToArray())];
        Members = Array.ConvertAll(groups, group => Array.ConvertAll(group, member => member.Index));
        Lengths = Array.ConvertAll(groups, group => group.Sum(member => member.Length));
        Upper = Array.ConvertAll(groups, group => group.Min(member => member.MaxArea));
        double Least(Member[] group, int variable)
        {
            double forBracing = group.Max(member => model.Assumptions?.LeastAreas[member.Index] ?? 0);
            return Math.Max(group.Max(member => member.MinArea), Math.Min(forBracing, Upper[variable]));
        }

        Lower = [.. groups.Select(Least)];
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

    /// <summary>The volume with every variable at its lower bound.</summary>
    public double LeastVolume => Volume(Lower);

    /// <summary>The columns of B whose area is a variable.</summary>
    public int[] ColumnsOf(int variable) => Model.Structure.Assembly.ColumnsOf(Members[variable]);

    /// <summary>The variables of a method that holds dense matrices.</summary>
    /// <exception cref="ArgumentException">There are too many.</exception>
    public static AreaSpace ForDenseMethod(TrussModel model)
    {
        var space = new AreaSpace(model);
        if (space.Count <= MostDenseVariables)
            return space;
        throw new ArgumentException(
            $"The SQP and the elastic optimizer take at most {MostDenseVariables} independent areas"
                + (model.LossesAreSudden ? ", and so does any design for a sudden loss. " : ". ")
                + "Put members in groups that share an area."
        );
    }

    /// <summary>
    /// The values of a model's areas, within the bounds. A group takes the mean that keeps its volume.
    /// </summary>
    public double[] Of(TrussModel model)
    {
        double[] volumes = Collect(member => model.Areas[member] * model.Members[member].Length);
        return Clamp(volumes.Select((volume, variable) => volume / Lengths[variable]));
    }

    /// <summary>The area of each member.</summary>
    public double[] Areas(double[] values) => Array.ConvertAll(VariableOf, variable => values[variable]);

    public TrussModel Design(double[] values) => Model.WithAreas(Areas(values));

    public double Volume(double[] values) => Simd.Dot(Lengths, values);

    /// <summary>The area that spreads a volume evenly over all the members.</summary>
    public double MeanArea(double volume) => volume / Lengths.Sum();

    /// <summary>Adds up a value of each member by variable.</summary>
    public double[] Collect(Func<int, double> ofMember)
    {
        double[] sums = new double[Count];
        for (int member = 0; member < VariableOf.Length; member++)
            sums[VariableOf[member]] += ofMember(member);
        return sums;
    }

    /// <summary>The nearest values that are within the bounds, and that a model accepts as areas.</summary>
    public double[] Clamp(IEnumerable<double> values) =>
        [.. values.Select((value, variable) => Math.Clamp(Acceptable(value), Lower[variable], Upper[variable]))];

    /// <summary>The values times a factor, clamped.</summary>
    public double[] Scale(double[] values, double factor) => Clamp(values.Select(value => value * factor));

    /// <summary>The values scaled up or down, to fill a volume as nearly as they can without passing it.</summary>
    public double[] Fill(double[] values, double volume)
    {
        double guess = volume / Volume(values);
        if (!double.IsFinite(guess) || guess < 0)
            return Scale(values, 0);

        // The guess is right unless a bound cuts a value off.
        double[] proportional = Scale(values, guess * (1 - SumRounding));
        if (Volume(proportional) / volume is <= 1 and > 1 - Full)
            return proportional;

        // The volume rises with the factor, so bisect its logarithm.
        double low = guess * (1 / FactorRange);
        double high = guess * FactorRange;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = Math.Sqrt(low) * Math.Sqrt(high);
            if (Volume(Scale(values, middle)) <= volume)
                low = middle;
            else
                high = middle;
        }

        return Scale(values, low);
    }

    /// <summary>The values scaled by a factor, or by less where that would pass a volume.</summary>
    public double[] Within(double[] values, double volume, double factor = 1)
    {
        double[] scaled = Scale(values, factor);
        return Volume(scaled) <= volume ? scaled : Fill(values, volume);
    }

    private static double Acceptable(double area) => area > SmallestArea ? Math.Min(area, LargestArea) : 0;
}
