using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The steps of a collapse in words.</summary>
internal sealed class CollapseWords(CollapseResult result)
{
    /// <summary>So many members are named in the caption of a step, which has little room.</summary>
    private const int MostNamed = 3;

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

    public MemberLimit LimitOf(Member member, bool isTension) =>
        sections[result.Model.Structure.Assembly.FirstColumn[member.Index]]
            .LimitOf(result.Model.Areas[member], isTension);

    public static string DisplacementLabel(Units units) => $"Displacement ({units.LengthSymbol})";

    private static string SharesOf(Material material) =>
        $"{Number(100 * material.AfterBuckling)}% in compression and {Number(100 * material.AfterYield)}% in tension "
        + $"for '{material.Id}'";

    private string Failure(MemberChange change)
    {
        bool isTension = change.Kind == MemberChangeKind.FailsInTension;
        return LimitOf(change.Member, isTension) switch
        {
            MemberLimit.Cap => $"reaches its cap in {(isTension ? "tension" : "compression")}",
            MemberLimit.Buckling => "buckles",
            _ when !isTension => "fails in compression",
            _ => change.HeldShare < 1 ? "breaks in tension" : "yields in tension",
        };
    }
}
