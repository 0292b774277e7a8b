using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The steps of a collapse in words.</summary>
internal sealed class CollapseWords(CollapseResult result)
{
    /// <summary>So many members are named in the caption of a step, which has little room.</summary>
    private const int MostNamed = 3;

    /// <summary>A resistance within this share of a limit is that limit.</summary>
    private const double SameLimit = 1e-6;

    private readonly ScenarioSections sections = result.Model.SectionsIn(result.Scenario);

    public static string Assumption(TrussModel model) =>
        (
            model.Scale == LoadScale.Total
                ? "The collapse factor multiplies the whole load. "
                : "The permanent load is applied first, and the collapse factor multiplies the variable load. "
        )
        + "A member is elastic up to its resistance, and then holds a share of it at once: "
        + List(model.Members.Select(member => member.Material).Distinct().Select(SharesOf))
        + ". Large displacements, catenary action and the inertia of a failure are left out.";

    /// <summary>"λ = 10.1", or "40% of the permanent load".</summary>
    public static string Load(CollapseStep step) =>
        step.PermanentShare < 1
            ? $"{Number(100 * step.PermanentShare, ShortDigits)}% of the permanent load"
            : $"λ = {Number(step.LoadFactor)}";

    /// <summary>"Buckles and holds 30%: 'AB' and 'CD'. Unloads: 'EF'."</summary>
    public string Sentence(CollapseStep step)
    {
        if (step.Changes.Count == 0)
            return step == result.Steps[0] ? "No load yet." : "The truss is at rest.";
        string Clause(IGrouping<string, MemberChange> same) =>
            $"{Capital(same.Key)}: {List(same.Select(change => $"'{change.Member.Id}'"), MostNamed)}.";
        var failuresFirst = step.Changes.OrderByDescending(change => change.IsFailure);
        return string.Join(' ', failuresFirst.GroupBy(How).Select(Clause));
    }

    /// <summary>"buckles and holds 30%".</summary>
    public string How(MemberChange change) =>
        change.Kind switch
        {
            MemberChangeKind.Unloads => "unloads",
            MemberChangeKind.Reloads => "is at its limit again",
            MemberChangeKind.Slackens => "goes slack",
            MemberChangeKind.Tightens => "is taut again",
            _ => Failure(change)
                + change.HeldShare switch
                {
                    0 => " and is gone",
                    < 1 and double share => $" and holds {Number(100 * share, ShortDigits)}%",
                    _ => "",
                },
        };

    /// <summary>One row for each thing that happens to a member.</summary>
    public ReportTable Table()
    {
        var units = result.Model.Units;
        string[] Row(CollapseStep step, int number, MemberChange change) =>
            [
                change.Member.Id,
                How(change),
                Count(number),
                step.PermanentShare < 1 ? Load(step) : Number(step.LoadFactor),
                Number(step.Forces[change.Member]),
                Number(step.Displacement),
            ];
        return new(
            "Sequence of failures",
            ["Member", "What happens", "Step", "λ", $"Force ({units.ForceSymbol})", DisplacementLabel(units)],
            textColumns: 2,
            result.Steps.SelectMany((step, number) => step.Changes.Select(change => Row(step, number, change)))
        );
    }

    public static string DisplacementLabel(Units units) => $"Displacement ({units.LengthSymbol})";

    private static string SharesOf(Material material) =>
        $"{Number(100 * material.AfterBuckling)}% in compression and {Number(100 * material.AfterYield)}% in tension "
        + $"for '{material.Id}'";

    private string Failure(MemberChange change)
    {
        var section = sections[result.Model.Structure.Assembly.FirstColumn[change.Member.Index]];
        double area = result.Model.Areas[change.Member];
        if (change.Kind == MemberChangeKind.FailsInTension)
        {
            if (section.TensionCap <= (1 + SameLimit) * section.Tension(area))
                return "reaches its cap in tension";
            return change.HeldShare < 1 ? "breaks in tension" : "yields in tension";
        }

        if (section.CompressionCap <= (1 + SameLimit) * section.Compression(area))
            return "reaches its cap in compression";
        return section.Buckles(area) ? "buckles" : "fails in compression";
    }
}
