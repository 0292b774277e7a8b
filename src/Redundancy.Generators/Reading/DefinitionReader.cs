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
        UnitChange Change(BorrowedPart shared) => new(shared.Source.Main.Units, main.Units);
        var sharedMaterials = truss.Borrowed.Materials.Select(shared => Change(shared).Of(Material(shared.Part)));
        var sharedSections = truss.Borrowed.Sections.Select(shared => Change(shared).Of(Section(shared.Part)));
        return new TrussDefinition(main.Text("Name") ?? truss.Type.Name, main.Units)
        {
            Materials = truss.Materials.Select(Material).Concat(sharedMaterials).ToArray(),
            Sections = truss.Sections.Select(Section).Concat(sharedSections).ToArray(),
            Nodes = truss.Nodes.Select(Node).ToArray(),
            Members = truss.Members.Select(member => Member(truss, member)).ToArray(),
            Actions = truss.Actions.Select(action => Action(truss, action)).ToArray(),
            LoadCases = truss.LoadCaseIds.Select((id, index) => LoadCase(truss, id, index)).ToArray(),
            Damage = Damage(truss),
            Interaction = (Interaction)(main.Integer("Interaction") ?? 0),
            MaxVolume = main.Number("MaxVolume"),
            Requirements = truss.Requirements.Select(Requirement).ToArray(),
            Catalogues = truss.Catalogues.Select(catalogue => Catalogue(truss, catalogue)).ToArray(),
        };
    }

    private static Requirement Requirement(Mark mark) =>
        new((Measure)mark.Integer(0), mark.Number(1), mark.Integer("MaxEvents"));

    private static MaterialDefinition Material(DeclaredPart part) =>
        new(part.Id, part.Main.Number("YieldStress") ?? 0)
        {
            CompressionYieldStress = part.Main.Number("CompressionYieldStress"),
            YoungsModulus = part.Main.Number("YoungsModulus"),
            ShearModulus = part.Main.Number("ShearModulus"),
            UnitWeight = part.Main.Number("UnitWeight"),
            PartialFactor = part.Main.Number("PartialFactor"),
            AfterBuckling = part.Main.Number("AfterBuckling"),
            AfterYield = part.Main.Number("AfterYield"),
            Buckling = Buckling(part),
        };

    private static SectionDefinition Section(DeclaredPart part) =>
        new(part.Id)
        {
            Shape = (SectionShape?)part.Main.Integer("Shape"),
            Diameter = part.Main.Number("Diameter"),
            Thickness = part.Main.Number("Thickness"),
            Depth = part.Main.Number("Depth"),
            Width = part.Main.Number("Width"),
            Web = part.Main.Number("Web"),
            Flange = part.Main.Number("Flange"),
            Radius = part.Main.Number("Radius"),
            Area = part.Main.Number("Area"),
            SecondMomentY = part.Main.Number("SecondMomentY"),
            SecondMomentZ = part.Main.Number("SecondMomentZ"),
            TorsionConstant = part.Main.Number("TorsionConstant"),
            PlasticModulusY = part.Main.Number("PlasticModulusY"),
            PlasticModulusZ = part.Main.Number("PlasticModulusZ"),
            TorsionModulus = part.Main.Number("TorsionModulus"),
        };

    private static CatalogueDefinition Catalogue(DeclaredTruss truss, Mark mark)
    {
        // A group is not declared, and its name comes before that of a property.
        string name = mark.Text(0);
        bool isGroup = truss.Members.Any(member => member.Main.Text("Group") == name);
        return new(isGroup ? name : truss.Resolve(name, PartKind.Member), Ids(truss, mark, PartKind.CrossSection));
    }

    private static string[] Ids(DeclaredTruss truss, Mark mark, PartKind kind) =>
        [.. mark.Texts.Select(name => truss.Resolve(name, kind))];

    private static NodeDefinition Node(DeclaredPart part) =>
        new(part.Id, part.Main.Vector)
        {
            Fixed = FixedAxes(part),
            FixedRotation = FixedRotation(part),
            RollerNormal = part.Find(AttributeKind.Roller)?.Vector,
            MaxDisplacement = part.Find(AttributeKind.MaxDisplacement) is { } limits
                ? new(limits.Number("X"), limits.Number("Y"), limits.Number("Z"))
                : null,
        };

    private static Axes FixedAxes(DeclaredPart node)
    {
        if ((node.Find(AttributeKind.Pinned) ?? node.Find(AttributeKind.Clamped)) is not null)
            return Geometry.Translations(node.Main.Vector.Dimension);
        return (Axes)(node.Find(AttributeKind.Fixed)?.Integer(0) ?? 0);
    }

    private static Axes FixedRotation(DeclaredPart node)
    {
        if (node.Find(AttributeKind.Clamped) is not null)
            return Geometry.Rotations(node.Main.Vector.Dimension);
        return (Axes)(node.Find(AttributeKind.FixedRotation)?.Integer(0) ?? 0);
    }

    private static MemberDefinition Member(DeclaredTruss truss, DeclaredPart part)
    {
        var mark = part.Main;
        return new(
            part.Id,
            truss.Resolve(mark.Text(0), PartKind.Node),
            truss.Resolve(mark.Text(1), PartKind.Node),
            mark.Number("Area") ?? double.NaN
        )
        {
            Section = mark.Text("Section") is { } section ? truss.Resolve(section, PartKind.CrossSection) : null,
            TensionResistance = mark.Number("TensionResistance"),
            CompressionResistance = mark.Number("CompressionResistance"),
            Material = truss.MaterialOf(part) is { } material ? truss.Resolve(material, PartKind.Material) : null,
            Group = mark.Text("Group"),
            MinArea = mark.Number("MinArea"),
            MaxArea = mark.Number("MaxArea"),
            Protected = mark.Flag("Protected") ?? false,
            Ends = (MemberEnds)(mark.Integer("Ends") ?? 0),
            Up = part.Find(AttributeKind.Up)?.Vector,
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
                Curve = (BucklingCurve?)mark.Integer("Curve"),
                EffectiveLengthFactorY = mark.Number("EffectiveLengthFactorY"),
                EffectiveLengthFactorZ = mark.Number("EffectiveLengthFactorZ"),
                LengthY = mark.Number("LengthY"),
                LengthZ = mark.Number("LengthZ"),
            };

    private static ActionDefinition Action(DeclaredTruss truss, DeclaredPart part) =>
        new(part.Id) { SelfWeight = part.Find(AttributeKind.SelfWeight)?.Vector, Loads = Loads(truss.LoadsOf(part)) };

    private static LoadCaseDefinition LoadCase(DeclaredTruss truss, string id, int index)
    {
        // The default load case has no property.
        var part = truss.LoadCases.ElementAtOrDefault(index);
        FactoredAction Term(Mark mark) => new(truss.Resolve(mark.Text(0), PartKind.LoadAction), mark.Number(1));
        FactoredAction[] Terms(AttributeKind kind) => [.. (part?.FindAll(kind) ?? []).Select(Term)];
        return new(id)
        {
            MaxEvents = part?.Main.Integer("MaxEvents"),
            SelfWeight = truss.SelfWeightOf(index)?.Vector,
            Permanent = Loads(truss.LoadsOf(id, LoadRole.Permanent)),
            Variable = Loads(truss.LoadsOf(id, LoadRole.Variable)),
            PermanentActions = Terms(AttributeKind.PermanentAction),
            VariableActions = Terms(AttributeKind.VariableAction),
        };
    }

    private static LoadDefinition[] Loads(IEnumerable<DeclaredLoad> loads) => [.. loads.Select(Load)];

    private static LoadDefinition Load(DeclaredLoad load)
    {
        var (part, mark) = load;
        if (mark.Kind.IsMoment())
            return LoadDefinition.OfMoment(part.Id, mark.Moment);
        return mark.Kind.IsDistributedLoad() ? LoadDefinition.Along(part.Id, mark.Vector) : new(part.Id, mark.Vector);
    }

    public static DamageDefinition Damage(DeclaredTruss truss)
    {
        EventDefinition Event(DeclaredPart part) =>
            new(part.Id, Ids(truss, part.Main, PartKind.Member), part.Main.Number("Residual"));
        ZoneDefinition Zone(DeclaredPart part) =>
            new(part.Id, part.Main.Vector, part.Main.Number("Radius") ?? 0, part.Main.Number("Residual"));
        var damage = truss.Find(AttributeKind.Damage);
        return new DamageDefinition
        {
            MaxEvents = damage?.Integer("MaxEvents") ?? 1,
            Residual = damage?.Number("Residual") ?? 0,
            DynamicFactor = damage?.Number("DynamicFactor"),
            EachMember = damage?.Flag("EachMember"),
            Events = IfAny(truss.Events.Select(Event)),
            Zones = IfAny(truss.Zones.Select(Zone)),
            Joints = truss.Find(AttributeKind.DamageJoints) is { } joints
                ? new(IfAny(Ids(truss, joints, PartKind.Node)), joints.Number("Residual"))
                : null,
        };
    }

    private static EquatableArray<T>? IfAny<T>(IEnumerable<T> items) =>
        items.ToArray() is { Length: > 0 } array ? new EquatableArray<T>(array) : default(EquatableArray<T>?);
}
