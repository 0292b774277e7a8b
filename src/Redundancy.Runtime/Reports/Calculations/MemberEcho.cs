using Redundancy.Statics;
using static Redundancy.Reports.Listing;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The members as they were checked, with their axial resistances: one by one, or by their kind.</summary>
internal sealed class MemberEcho(TrussModel model, Listing listing)
{
    private readonly ScenarioSections intact = model.SectionsAfter([]);

    public Part Part()
    {
        const string Remark = "Resistances are those of the undamaged structure, after buckling and partial factors.";
        bool oneByOne = listing.ListsEach(model.Members.Count);
        string OfOne(Member[] members, Func<Member, string> cell) => oneByOne ? cell(members[0]) : "";
        Field<Member[]>[] kinds =
        [
            new("Group", members => members[0].Group ?? ""),
            new("Section", members => model.SectionOf(members[0])?.Id ?? ""),
            new("Material", members => model.Materials.Count > 1 ? members[0].Material.Id : ""),
            new("Ends", members => model.Structure.HasBeams ? EndsOf(members[0]) : ""),
            new("Notes", members => string.Join("; ", NotesOn(members[0]))),
        ];
        Field<Member[]>[] texts =
        [
            new("Member", members => OfOne(members, member => member.Id)),
            new("From", members => OfOne(members, member => member.From.Id)),
            new("To", members => OfOne(members, member => member.To.Id)),
            .. kinds,
        ];
        var units = model.Units;
        bool haveSections = model.Members.All(member => model.SectionOf(member) is not null);
        Field<Member[]>[] numbers =
        [
            new("Count", members => oneByOne ? "" : Count(members.Length)),
            new($"Length ({units.LengthSymbol})", members => Values(members, member => member.Length)),
            new($"Area ({units.Area()})", members =>
                haveSections ? "" : Values(members, member => model.Areas[member])
            ),
            new($"Resists tension ({units.ForceSymbol})", members => Values(members, Tension)),
            new($"Resists compression ({units.ForceSymbol})", members => Values(members, Compression)),
        ];
        if (oneByOne)
            return new Part
            {
                Table = Table("Members", model.Members.Select(member => new[] { member }), texts, numbers),
                Remark = Remark,
            };

        string KindOf(Member member) => string.Join('\0', kinds.Select(kind => kind.Cell([member])));
        var alike = model.Members.GroupBy(KindOf, (_, members) => members.ToArray());
        var part = listing.Cut(Table("Members, by kind", alike, texts, numbers));
        string leftOut = $"The {Count(model.Members.Count, "member")} are not listed one by one. {part.LeftOut}";
        return part with { Remark = Remark, LeftOut = leftOut.TrimEnd() };
    }

    private static string Values(Member[] members, Func<Member, double> value) =>
        members is [var only] ? Number(value(only), ShortDigits + 1) : Range(members.Select(value));

    private static string EndsOf(Member member) =>
        member.Ends switch
        {
            MemberEnds.Rigid => "rigid",
            MemberEnds.RigidPinned => "rigid, pinned",
            MemberEnds.PinnedRigid => "pinned, rigid",
            _ => "pinned",
        };

    private double Tension(Member member) => SectionOf(member).Tension(model.Areas[member]);

    private double Compression(Member member) => SectionOf(member).Compression(model.Areas[member]);

    private Section SectionOf(Member member) => intact[model.Structure.Assembly.FirstColumn[member.Index]];

    /// <summary>All else that the member, or its material, states and that bears on the result.</summary>
    private IEnumerable<string> NotesOn(Member member)
    {
        var own = model.Structure.Assembly.Truss.Members[member.Index].Buckling;
        var usual = member.Material.Buckling;
        (string Name, Func<Buckling, double?> Value)[] buckling =
        [
            ("K", each => each.EffectiveLengthFactor),
            ("Ky", each => each.EffectiveLengthFactorY),
            ("Kz", each => each.EffectiveLengthFactorZ),
            ("Ly", each => each.LengthY),
            ("Lz", each => each.LengthZ),
            ("I", each => each.SecondMoment),
            ("I/A²", each => each.ShapeFactor),
        ];
        foreach (var (name, valueOf) in buckling)
        {
            if ((valueOf(own ?? new()) ?? valueOf(usual ?? new())) is { } value)
                yield return $"{name} = {Number(value)}";
        }

        if (own?.Curve is { } curve)
            yield return $"curve {curve.ToString().ToLowerInvariant()}";
        if (member.TensionResistance is { } tension)
            yield return $"tension capped at {Number(tension)}";
        if (member.CompressionResistance is { } compression)
            yield return $"compression capped at {Number(compression)}";
        if (member.Up is { } up)
            yield return $"up {Vector(up, 3)}";
        if (member.Section is { } section && model.SectionOf(member) is null)
            yield return $"scaled from {section.Id}";
        if (member.Protected)
            yield return "protected";
    }
}
