using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Displacement limits that are lengths, but not in the model's length unit.</summary>
internal static class DisplacementLimitCheck
{
    /// <summary>Beyond this share of the truss's size, an analysis by small displacements means nothing.</summary>
    private const double LargestShare = 0.1;

    /// <summary>A limit of this many metres or more is met with only on long spans.</summary>
    private const double LargeMetres = 1;

    /// <summary>The share of a long span that such a limit can be: codes allow a hundredth at the most.</summary>
    private const double LargestShareOfLongSpan = 0.02;

    /// <summary>
    /// The strictest codes ask for about 1/2,000. The mildest limit, 1/50, is this when a thousand times too small.
    /// </summary>
    private const double LeastShare = 1 / 50_000.0;

    public static void Run(TrussDefinition truss, Sizes sizes, ProblemList problems)
    {
        string unit = truss.Units.LengthSymbol;
        bool IsSuspect(double limit)
        {
            double largest = limit * truss.Units.Metres() >= LargeMetres ? LargestShareOfLongSpan : LargestShare;
            return limit > largest * sizes.Diagonal || limit < LeastShare * sizes.Diagonal;
        }

        var suspects = truss.NodeLimits().Where(limit => IsSuspect(limit.Part)).ToList();
        if (suspects.Count > 0)
        {
            var (node, limit) = suspects[0];
            problems.Add(
                Rules.DisplacementUnit,
                node.Key("maxDisplacement"),
                $"{node.Subject} may move {limit:G6} {unit} in a {truss.Noun()} that is {sizes.Diagonal:G6} {unit} "
                    + $"across; write displacement limits in {unit}"
                    + $"{Names.Also(suspects.Select(other => other.Place.Id!))}"
            );
        }

        // Where nodes have limits, the limit of a requirement is a ratio.
        if (truss.NodeLimits().Any())
            return;
        for (int i = 0; i < truss.Requirements.Count; i++)
        {
            var (measure, limit, _) = truss.Requirements[i];
            var place = Places.RequirementAt(i);
            if (measure == Measure.Displacement && IsSuspect(limit))
                problems.Add(
                    Rules.DisplacementUnit,
                    place.Key("limit"),
                    $"{place.Subject} allows a displacement of {limit:G6} {unit} in a {truss.Noun()} that is "
                        + $"{sizes.Diagonal:G6} {unit} across; write it in {unit}, "
                        + $"as it is a ratio only where nodes have limits"
                );
        }
    }
}
