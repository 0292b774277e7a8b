namespace Redundancy;

/// <summary>One line of a bill of steel: the members of one section and one material.</summary>
public sealed class BillLine
{
    internal BillLine(TrussModel model, CrossSection? section, Member[] members)
    {
        Section = section;
        Material = members[0].Material;
        Members = members;
        Length = members.Sum(member => member.Length);
        Volume = members.Sum(member => model.Areas[member] * member.Length);
        Mass = members.Aggregate((double?)0, (sum, member) => sum + model.MassOf(member, model.Areas[member]));
    }

    /// <summary>
    /// The section; null for the members that have only an area, or another area than their section's.
    /// </summary>
    public CrossSection? Section { get; }

    /// <summary>What they are made of.</summary>
    public Material Material { get; }

    /// <summary>The members, in the model's order.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>Their length together, from node to node.</summary>
    public double Length { get; }

    /// <summary>Their sum of area × length.</summary>
    public double Volume { get; }

    /// <summary>Their mass in kg; null if the material has no unit weight.</summary>
    public double? Mass { get; }

    /// <summary>The count, the section, the material and the length.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Members.Count} × {Section?.Id ?? "no section"} in {Material}, length {Length:G6}"
        );
}
