using Redundancy.Definition;

namespace Redundancy.Files;

internal sealed partial class ModelReader
{
    private MaterialDefinition Material(FileValue value) =>
        new(read.Id(value), read.Number(value, "yieldStress"))
        {
            CompressionYieldStress = read.Number(value.Find("compressionYieldStress")),
            YoungsModulus = read.Number(value.Find("youngsModulus")),
            ShearModulus = read.Number(value.Find("shearModulus")),
            UnitWeight = read.Number(value.Find("unitWeight")),
            PartialFactor = read.Number(value.Find("partialFactor")),
            AfterBuckling = read.Number(value.Find("afterBuckling")),
            AfterYield = read.Number(value.Find("afterYield")),
            Buckling = Buckling(value.Find("buckling")),
        };

    private Buckling? Buckling(FileValue? value)
    {
        if (!read.Open(value, ModelKeys.Buckling))
            return null;
        return new()
        {
            EffectiveLengthFactor = read.Number(value!.Find("effectiveLengthFactor")),
            SecondMoment = read.Number(value.Find("secondMoment")),
            ShapeFactor = read.Number(value.Find("shapeFactor")),
            Curve = (BucklingCurve?)OptionalChoice(value, "curve", ModelKeys.Curves, "buckling curve"),
            EffectiveLengthFactorY = read.Number(value.Find("effectiveLengthFactorY")),
            EffectiveLengthFactorZ = read.Number(value.Find("effectiveLengthFactorZ")),
            LengthY = read.Number(value.Find("lengthY")),
            LengthZ = read.Number(value.Find("lengthZ")),
        };
    }

    /// <summary>An unknown word stands as -1, so that it is not judged as if it were one of the choices.</summary>
    private int? OptionalChoice(FileValue owner, string key, string[] choices, string what) =>
        owner.Find(key) is null ? null : read.Choice(owner, key, choices, what);

    private SectionDefinition Section(FileValue value) =>
        new(read.Id(value))
        {
            Shape = (SectionShape?)OptionalChoice(value, "shape", ModelKeys.Shapes, "shape"),
            Diameter = read.Number(value.Find("diameter")),
            Thickness = read.Number(value.Find("thickness")),
            Depth = read.Number(value.Find("depth")),
            Width = read.Number(value.Find("width")),
            Web = read.Number(value.Find("web")),
            Flange = read.Number(value.Find("flange")),
            Radius = read.Number(value.Find("radius")),
            Area = read.Number(value.Find("area")),
            SecondMomentY = read.Number(value.Find("secondMomentY")),
            SecondMomentZ = read.Number(value.Find("secondMomentZ")),
            TorsionConstant = read.Number(value.Find("torsionConstant")),
            PlasticModulusY = read.Number(value.Find("plasticModulusY")),
            PlasticModulusZ = read.Number(value.Find("plasticModulusZ")),
            TorsionModulus = read.Number(value.Find("torsionModulus")),
        };

    private CatalogueDefinition Catalogue(FileValue value) => new(value.Key!, read.Ids(value));

    private NodeDefinition Node(FileValue value) =>
        new(read.Id(value), read.Vector(value, "at"))
        {
            Fixed = Fixed(value.Find("fixed"), standIn: Axes.XY),
            FixedRotation = Fixed(value.Find("fixedRotation"), standIn: Axes.Z),
            RollerNormal = read.Vector(value.Find("rollerNormal")),
            MaxDisplacement = Limits(value.Find("maxDisplacement")),
        };

    private Axes Fixed(FileValue? value, Axes standIn)
    {
        if (value is null)
            return Axes.None;
        var axes = Axes.None;
        foreach (char c in value.Text ?? "?")
        {
            var axis = c switch
            {
                'x' or 'X' => Axes.X,
                'y' or 'Y' => Axes.Y,
                'z' or 'Z' => Axes.Z,
                _ => Axes.None,
            };
            if (axis != Axes.None && !axes.HasFlag(axis))
            {
                axes |= axis;
            }
            else if (c != ',' && !char.IsWhiteSpace(c))
            {
                read.Wrong(value, "the axes that are held, each once, such as \"xy\" or \"z\"");
                return standIn;
            }
        }

        return axes;
    }

    private DisplacementLimits? Limits(FileValue? value) =>
        read.Open(value, ModelKeys.Axes)
            ? new(read.Number(value!.Find("x")), read.Number(value.Find("y")), read.Number(value.Find("z")))
            : null;

    private MemberDefinition Member(FileValue value) =>
        new(read.Id(value), Reference(value, "from"), Reference(value, "to"), Area(value))
        {
            Section = read.Text(value.Find("section")),
            TensionResistance = read.Number(value.Find("tensionResistance")),
            CompressionResistance = read.Number(value.Find("compressionResistance")),
            Material = read.Text(value.Find("material")),
            Group = read.Text(value.Find("group")),
            MinArea = read.Number(value.Find("minArea")),
            MaxArea = read.Number(value.Find("maxArea")),
            Protected = read.Boolean(value.Find("protected")) ?? false,
            Ends = Ends(value.Find("ends")),
            Up = read.Vector(value.Find("up")),
            Buckling = Buckling(value.Find("buckling")),
        };

    private double Area(FileValue member) =>
        member.Find("section") is null ? read.Number(member, "area") : read.Number(member.Find("area")) ?? double.NaN;

    private string Reference(FileValue owner, string key) => read.Text(read.Required(owner, key)) ?? "";

    private LoadCaseDefinition LoadCase(FileValue value) =>
        new(read.Id(value))
        {
            SelfWeight = read.Vector(value.Find("selfWeight")),
            Permanent = Parts(NoTable(value.Find("permanent")), ModelKeys.Load, Load),
            Variable = Parts(NoTable(value.Find("variable")), ModelKeys.Load, Load),
            MaxEvents = read.Integer(value.Find("maxEvents")),
            PermanentActions = Entries(value.Find("permanentActions"), FactoredAction),
            VariableActions = Entries(value.Find("variableActions"), FactoredAction),
        };

    private ActionDefinition Action(FileValue value) =>
        new(read.Id(value))
        {
            SelfWeight = read.Vector(value.Find("selfWeight")),
            Loads = Parts(NoTable(value.Find("loads")), ModelKeys.Load, Load),
        };

    private FactoredAction FactoredAction(FileValue value) => new(value.Key!, read.Number(value)!.Value);

    private DamageDefinition Damage(FileValue? value)
    {
        if (!read.Open(value, ModelKeys.Damage))
            return new();
        return new()
        {
            MaxEvents = read.Integer(value!.Find("maxEvents")) ?? 1,
            Residual = read.Number(value.Find("residual")) ?? 0,
            DynamicFactor = read.Number(value.Find("dynamicFactor")),
            EachMember = read.Boolean(value.Find("eachMember")),
            Events = PartsIfListed(value.Find("events"), ModelKeys.Event, Event),
            Zones = PartsIfListed(value.Find("zones"), ModelKeys.Zone, Zone),
            Joints = Joints(value.Find("joints")),
        };
    }

    /// <summary>A list that is left out means something else than an empty one.</summary>
    private EquatableArray<T>? PartsIfListed<T>(FileValue? list, string[] keys, Func<FileValue, T> part)
        where T : class => list is null ? default(EquatableArray<T>?) : Parts(list, keys, part);

    private EventDefinition Event(FileValue value) =>
        new(read.Id(value), read.Ids(read.Required(value, "members")), read.Number(value.Find("residual")));

    private ZoneDefinition Zone(FileValue value) =>
        new(
            read.Id(value),
            read.Vector(value, "at"),
            read.Number(value, "radius"),
            read.Number(value.Find("residual"))
        );

    private JointsDefinition? Joints(FileValue? value)
    {
        if (!read.Open(value, ModelKeys.Joints))
            return null;
        var nodes = value!.Find("nodes") is { } listed ? read.Ids(listed) : default(EquatableArray<string>?);
        return new(nodes, read.Number(value.Find("residual")));
    }

    private Requirement Requirement(FileValue value) =>
        new(
            (Measure)Math.Max(0, read.Choice(value, "measure", ModelKeys.Measures, "measure")),
            read.Number(value, "limit"),
            read.Integer(value.Find("maxEvents"))
        );
}
