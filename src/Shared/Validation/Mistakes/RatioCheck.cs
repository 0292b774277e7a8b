using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Requirements whose limit is a ratio, but was written as a stress or a length.</summary>
internal static class RatioCheck
{
    /// <summary>
    /// An accident may be allowed to pass a limit by half, or even twice over, but not by more than this.
    /// </summary>
    private const double LargestRatio = 3;

    /// <summary>
    /// Nobody sets a node's limit and then allows less than this share of it. In metres it is 200 mm.
    /// </summary>
    private const double LeastDisplacementRatio = 0.2;

    /// <summary>A stress below this share of the yield stress is not in the model's unit either.</summary>
    private const double LeastStressRatio = 0.05;

    public static void Run(TrussDefinition truss, Topology topology, ProblemList problems)
    {
        if (truss.Requirements.Count == 0)
            return;
        var materials = topology.Material.Distinct().Select(material => truss.Materials[material]);
        var weakest = materials.OrderBy(material => material.YieldStress).First();
        var nodeLimits = new HashSet<double>(truss.NodeLimits().Select(limit => limit.Part));
        for (int i = 0; i < truss.Requirements.Count; i++)
        {
            var (measure, limit, _) = truss.Requirements[i];
            var place = Places.RequirementAt(i);

            // A limit of 1 is the usual ratio, whatever else it may equal.
            if (limit == 1)
                continue;
            if (measure == Measure.Stress && (limit > LargestRatio || limit == weakest.YieldStress))
                ReportStress(place, limit, weakest, truss.Units, problems);
            bool likeALength = limit > LargestRatio || limit < LeastDisplacementRatio || nodeLimits.Contains(limit);
            if (measure == Measure.Displacement && nodeLimits.Count > 0 && likeALength)
                problems.Add(
                    Rules.LimitIsARatio,
                    place.Key("limit"),
                    $"{place.Subject} allows {limit:G6} times the nodes' displacement limits: where nodes have limits, "
                        + $"the measure is a ratio and not a length; write 1 to keep to them"
                );
        }
    }

    private static void ReportStress(
        Place place,
        double limit,
        MaterialDefinition weakest,
        Units units,
        ProblemList problems
    )
    {
        double ratio = limit / weakest.YieldStress;
        Sentence mend = $"write 1 for the full capacity";
        if (ratio is >= LeastStressRatio and <= LargestRatio)
            mend = $"for {limit:G6} {units.StressSymbol} in material {Names.Quote(weakest.Id)}, write {ratio:G3}";
        problems.Add(
            Rules.LimitIsARatio,
            place.Key("limit"),
            $"{place.Subject} allows {limit:G6} times a member's capacity: the stress measure is a ratio and not a "
                + $"stress; {mend}"
        );
    }
}
