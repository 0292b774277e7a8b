using Redundancy.Definition;

namespace Redundancy.Generators.Reading;

/// <summary>
/// Turns the attributes of a class into the definition that the builder and the file reader also produce.
/// </summary>
internal static class DefinitionReader
{
    public static TrussDefinition Read(DeclaredTruss truss)
    {
        var main = truss.Main;
        var units = new Units(
            (LengthUnit)main.Integer(0),
            (AreaUnit)main.Integer(1),
            (ForceUnit)main.Integer(2),
            (StressUnit)main.Integer(3)
        );
        return new TrussDefinition(main.Text("Name") ?? truss.Type.Name, units)
        {
            Materials = truss.Materials.Select(Material).ToArray(),
            Nodes = truss.Nodes.Select(Node).ToArray(),
            Members = truss.Members.Select(member => Member(truss, member)).ToArray(),
            LoadCases = truss.LoadCaseIds.Select((id, index) => LoadCase(truss, id, index)).ToArray(),
            Damage = Damage(truss),
            MaxVolume = main.Number("MaxVolume"),
            Requirements = truss.Requirements.Select(Requirement).ToArray(),
        };
    }

    private static Requirement Requirement(Mark mark) =>
        new((Measure)mark.Integer(0), mark.Number(1), mark.Integer("MaxEvents"));

    private static MaterialDefinition Material(DeclaredPart part) =>
        new(part.Id, part.Main.Number("YieldStress") ?? 0)
        {
            CompressionYieldStress = part.Main.Number("CompressionYieldStress"),
            YoungsModulus = part.Main.Number("YoungsModulus"),
            UnitWeight = part.Main.Number("UnitWeight"),
            Buckling = Buckling(part),
        };

    private static NodeDefinition Node(DeclaredPart part) =>
        new(part.Id, part.Main.Vector)
        {
            Fixed = FixedAxes(part),
            RollerNormal = part.Find(AttributeKind.Roller)?.Vector,
            MaxDisplacement = part.Find(AttributeKind.MaxDisplacement) is { } limits
                ? new(limits.Number("X"), limits.Number("Y"), limits.Number("Z"))
                : null,
        };

    private static Axes FixedAxes(DeclaredPart node)
    {
        if (node.Find(AttributeKind.Pinned) is not null)
            return node.Main.Vector.Dimension == 3 ? Axes.XYZ : Axes.XY;
        return (Axes)(node.Find(AttributeKind.Fixed)?.Integer(0) ?? 0);
    }

    private static MemberDefinition Member(DeclaredTruss truss, DeclaredPart part)
    {
        var mark = part.Main;
        return new(
            part.Id,
            truss.Resolve(mark.Text(0), PartKind.Node),
            truss.Resolve(mark.Text(1), PartKind.Node),
            mark.Number("Area") ?? 0
        )
        {
            Material = mark.Text("Material") is { } material ? truss.Resolve(material, PartKind.Material) : null,
            Group = mark.Text("Group"),
            MinArea = mark.Number("MinArea"),
            MaxArea = mark.Number("MaxArea"),
            Protected = mark.Flag("Protected") ?? false,
            Buckling = Buckling(part),
        };
    }

    private static Buckling? Buckling(DeclaredPart part) =>
        part.Find(AttributeKind.Buckling) is not { } mark
            ? null
            : new()
            {
                EffectiveLengthFactor = mark.Number("EffectiveLengthFactor"),
                SecondMoment = mark.Number("SecondMoment"),
                ShapeFactor = mark.Number("ShapeFactor"),
            };

    private static LoadCaseDefinition LoadCase(DeclaredTruss truss, string id, int index)
    {
        LoadDefinition[] Loads(AttributeKind kind) =>
            [.. truss.LoadsOf(id, kind).Select(load => new LoadDefinition(load.Node.Id, load.Mark.Vector))];
        return new(id)
        {
            SelfWeight = truss.SelfWeightOf(index)?.Vector,
            Permanent = Loads(AttributeKind.PermanentLoad),
            Variable = Loads(AttributeKind.VariableLoad),
        };
    }

    private static DamageDefinition Damage(DeclaredTruss truss)
    {
        string[] Ids(Mark mark, PartKind kind) => [.. mark.Texts.Select(name => truss.Resolve(name, kind))];
        EventDefinition Event(DeclaredPart part) =>
            new(part.Id, Ids(part.Main, PartKind.Member), part.Main.Number("Residual"));
        ZoneDefinition Zone(DeclaredPart part) =>
            new(part.Id, part.Main.Vector, part.Main.Number("Radius") ?? 0, part.Main.Number("Residual"));
        var damage = truss.Find(AttributeKind.Damage);
        return new DamageDefinition
        {
            MaxEvents = damage?.Integer("MaxEvents") ?? 1,
            Residual = damage?.Number("Residual") ?? 0,
            EachMember = damage?.Flag("EachMember"),
            Events = IfAny(truss.Events.Select(Event)),
            Zones = IfAny(truss.Zones.Select(Zone)),
            Joints = truss.Find(AttributeKind.DamageJoints) is { } joints
                ? new(IfAny(Ids(joints, PartKind.Node)), joints.Number("Residual"))
                : null,
        };
    }

    private static EquatableArray<T>? IfAny<T>(IEnumerable<T> items) =>
        items.ToArray() is { Length: > 0 } array ? new EquatableArray<T>(array) : default(EquatableArray<T>?);
}
