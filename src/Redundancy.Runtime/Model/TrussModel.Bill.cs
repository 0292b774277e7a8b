namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// The bill of steel: a line for each section and material, by ascending area, and then one for each material's
    /// members without a section. It is empty if no member has a section. A member of zero area is left out.
    /// </summary>
    public IReadOnlyList<BillLine> BillOfSteel() => Members.All(member => SectionOf(member) is null) ? [] : BillLines();

    /// <summary>The same with the lines of members that have only areas, even if all do.</summary>
    internal IReadOnlyList<BillLine> BillLines()
    {
        var alike = Members
            .Where(member => Areas[member] > 0)
            .GroupBy(member => (Section: SectionOf(member), member.Material));
        var lines = alike.Select(members => new BillLine(this, members.Key.Section, [.. members]));
        return [.. lines.OrderBy(line => line.Section?.Area ?? double.PositiveInfinity)];
    }

    /// <summary>
    /// The section that a member has in this model: the one that it names, unless its area was changed.
    /// </summary>
    internal CrossSection? SectionOf(Member member) =>
        Members[member.Index].Section is { } section && section.Area == Areas[member] ? section : null;
}
