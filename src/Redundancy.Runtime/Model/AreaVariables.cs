namespace Redundancy;

/// <summary>The unknowns of a design: one area for each group, and one for each member outside a group.</summary>
internal sealed class AreaVariables
{
    public AreaVariables(TrussModel model)
    {
        Member[][] groups =
        [
            .. model.Members.GroupBy(member => (object?)member.Group ?? member).Select(group => group.ToArray()),
        ];
        Members = Array.ConvertAll(groups, group => Array.ConvertAll(group, member => member.Index));
        Length = Array.ConvertAll(groups, group => group.Sum(member => member.Length));
        Lower = Array.ConvertAll(groups, group => group.Max(member => member.MinArea));
        Upper = Array.ConvertAll(groups, group => group.Min(member => member.MaxArea));
        Of = new int[model.Members.Count];
        for (int v = 0; v < groups.Length; v++)
            Array.ForEach(Members[v], i => Of[i] = v);
    }

    public int Count => Members.Length;

    public int[][] Members { get; }

    /// <summary>The variable of each member.</summary>
    public int[] Of { get; }

    /// <summary>The volume per unit of area.</summary>
    public double[] Length { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public double Volume(double[] values) => values.Select((value, v) => value * Length[v]).Sum();

    public double[] Areas(double[] values) => Array.ConvertAll(Of, v => values[v]);

    /// <summary>The mean area of each variable's members.</summary>
    public double[] From(TrussModel model) =>
        [.. Members.Select((members, v) => members.Sum(i => model.Areas[i] * model.Members[i].Length) / Length[v])];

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
}
