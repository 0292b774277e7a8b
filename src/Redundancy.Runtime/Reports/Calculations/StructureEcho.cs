using static Redundancy.Reports.Listing;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The input that describes the structure: nodes, supports, materials, sections and damage events.</summary>
internal sealed class StructureEcho(TrussModel model, Listing listing)
{
    /// <summary>A coordinate is echoed as it was typed, however far it is from the origin.</summary>
    private const int CoordinateDigits = 12;

    private readonly Units units = model.Units;

    public IEnumerable<Part> Parts() =>
        [Nodes(), Supports(), Materials(), .. Sections(), new MemberEcho(model, listing).Part(), .. Events()];

    private static string Letters(Axes axes) =>
        string.Join(", ", Enumerable.Range(0, 3).Where(k => axes.HasFlag((Axes)(1 << k))).Select(k => "xyz"[k]));

    private Part Nodes()
    {
        var axes = Enumerable.Range(0, model.Dimension);
        string Heading(int axis) => $"{"xyz"[axis]} ({units.LengthSymbol})";
        string Limits(Node node) =>
            node.MaxDisplacement is { } most
                ? string.Join(", ", new[] { most.X, most.Y, most.Z }.Take(model.Dimension).Select(each => Number(each)))
                : "";
        Field<Node>[] texts = [new("Node", node => node.Id), new($"May move ({units.LengthSymbol})", Limits)];
        Field<Node> Coordinate(int axis) => new(Heading(axis), node => Number(node.At[axis], CoordinateDigits));
        if (listing.ListsEach(model.Nodes.Count))
            return new Part { Table = Table("Nodes", model.Nodes, texts, [.. axes.Select(Coordinate)]) };

        Field<int> End(string name, Func<IEnumerable<double>, double> pick) =>
            new(name, axis => Number(pick(model.Nodes.Select(node => node.At[axis])), CoordinateDigits));
        int limited = model.Nodes.Count(node => node.MaxDisplacement is not null);
        return new Part
        {
            Table = Table(
                "Extent of the nodes",
                axes,
                [new("Axis", Heading)],
                [End("From", Enumerable.Min), End("To", Enumerable.Max)]
            ),
            LeftOut =
                $"The coordinates of the {Count(model.Nodes.Count, "node")} are left out"
                + (limited > 0 ? $", and the limits on the displacement of {Count(limited)} of them." : "."),
        };
    }

    private Part Supports()
    {
        var alike = model
            .Nodes.Where(node => node.IsSupport)
            .GroupBy(node => (node.Fixed, node.FixedRotation, node.RollerNormal), (_, nodes) => nodes.ToArray());
        Field<Node[]>[] texts =
        [
            new("Nodes", nodes => listing.Ids(nodes.Select(node => node.Id))),
            new("Held along", nodes => Letters(nodes[0].Fixed)),
            new("Held along the normal", nodes =>
                nodes[0].RollerNormal is { } normal ? Vector(normal, model.Dimension) : ""
            ),
            new("Held about", nodes => Letters(nodes[0].FixedRotation)),
        ];
        return listing.Cut(Table("Supports", alike, texts, [new("Count", nodes => Count(nodes.Length))]));
    }

    private Part Materials()
    {
        string stress = units.StressSymbol;
        static string Share(double share) => share < 1 ? Percent(share) : "";
        Field<Material>[] texts =
        [
            new("Material", each => each.Id),
            new("Buckling curve", each => each.Buckling?.Curve?.ToString().ToLowerInvariant() ?? ""),
        ];
        Field<Material>[] numbers =
        [
            new($"Strength in tension ({stress})", each => Number(each.YieldStress)),
            new($"In compression ({stress})", each => Number(each.CompressionYieldStress)),
            new($"E ({stress})", each => Cell(each.YoungsModulus)),
            new($"G ({stress})", each => model.Structure.HasBeams ? Cell(each.Definition.ShearModulusOrDefault) : ""),
            new($"Unit weight ({units.ForceSymbol}/{units.LengthSymbol}³)", each => Cell(each.UnitWeight)),
            new("Partial factor", each => Number(each.PartialFactor)),
            new("Holds after buckling", each => Share(each.AfterBuckling)),
            new("Holds after yield", each => Share(each.AfterYield)),
        ];
        return listing.Cut(Table("Materials", model.Materials, texts, numbers));
    }

    private IEnumerable<Part> Sections()
    {
        CrossSection[] used = [.. model.Members.Select(model.SectionOf).OfType<CrossSection>().Distinct()];
        if (used.Length == 0)
            yield break;
        string length = units.AreaSymbol.TrimEnd('2');
        string IfBent(double? value) => model.Structure.HasBeams ? Cell(value) : "";
        Field<CrossSection>[] numbers =
        [
            new($"A ({length}²)", section => Number(section.Area)),
            new($"Iy ({length}⁴)", section => Cell(section.SecondMomentY)),
            new($"Iz ({length}⁴)", section => Cell(section.SecondMomentZ)),
            new($"J ({length}⁴)", section => IfBent(section.TorsionConstant)),
            new($"Wpl,y ({length}³)", section => IfBent(section.PlasticModulusY)),
            new($"Wpl,z ({length}³)", section => IfBent(section.PlasticModulusZ)),
            new($"Wt ({length}³)", section => IfBent(section.TorsionModulus)),
        ];
        Field<CrossSection>[] texts = [new("Section", section => section.Id), new($"Shape ({length})", ShapeOf)];
        yield return listing.Cut(Table("Sections", used.OrderBy(section => section.Area), texts, numbers));
    }

    /// <summary>
    /// The shape and the dimensions of a section of the model's own. A standard name says them itself.
    /// </summary>
    private string ShapeOf(CrossSection section)
    {
        if (model.Structure.Assembly.Truss.Sections.FirstOrDefault(each => each.Id == section.Id) is not { } stated)
            return "";
        (string Name, double? Size)[] sizes =
        [
            ("diameter", stated.Diameter),
            ("depth", stated.Depth),
            ("width", stated.Width),
            ("thickness", stated.Thickness),
            ("web", stated.Web),
            ("flange", stated.Flange),
            ("radius", stated.Radius),
        ];
        var given = sizes.Where(each => each.Size is not null).Select(each => $"{each.Name} {Number(each.Size)}");
        return stated.Shape is { } shape ? $"{shape.ToString().ToUpperInvariant()}: {string.Join(", ", given)}" : "";
    }

    /// <summary>An event that is the loss of one member, under its name, needs no row.</summary>
    private IEnumerable<Part> Events()
    {
        bool isEven = model.Events.DistinctBy(each => each.Residual).Count() <= 1;
        DamageEvent[] named =
        [
            .. model.Events.Where(each => !isEven || each.Members is not [var only] || only.Id != each.Id),
        ];
        if (named.Length < model.Events.Count)
        {
            int count = model.Events.Count - named.Length;
            yield return Part.Saying(
                $"Each of {Count(count, "member")} can be damaged alone, in an event that has its id."
            );
        }

        Field<DamageEvent>[] texts =
        [
            new("Event", each => each.Id),
            new("Members", each => listing.Ids(each.Members.Select(member => member.Id))),
        ];
        if (named.Length > 0)
            yield return listing.Cut(
                Table("Damage events", named, texts, [new("Left", each => Percent(each.Residual))])
            );
    }
}
