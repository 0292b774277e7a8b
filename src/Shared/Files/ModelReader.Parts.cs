using Redundancy.Definition;

namespace Redundancy.Files;

internal sealed partial class ModelReader
{
    private MaterialDefinition Material(FileValue value) =>
        new(read.Id(value), read.Number(value, "yieldStress"))
        {
            CompressionYieldStress = read.Number(value.Find("compressionYieldStress")),
            YoungsModulus = read.Number(value.Find("youngsModulus")),
            UnitWeight = read.Number(value.Find("unitWeight")),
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
        };
    }

    private NodeDefinition Node(FileValue value) =>
        new(read.Id(value), read.Vector(value, "at"))
        {
            Fixed = Fixed(value.Find("fixed")),
            RollerNormal = read.Vector(value.Find("rollerNormal")),
            MaxDisplacement = Limits(value.Find("maxDisplacement")),
        };

    private Axes Fixed(FileValue? value)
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
                return Axes.XY;
            }
        }

        return axes;
    }

    private DisplacementLimits? Limits(FileValue? value) =>
        read.Open(value, ModelKeys.Axes)
            ? new(read.Number(value!.Find("x")), read.Number(value.Find("y")), read.Number(value.Find("z")))
            : null;

    private MemberDefinition Member(FileValue value) =>
        new(read.Id(value), Reference(value, "from"), Reference(value, "to"), read.Number(value, "area"))
        {
            Material = read.Text(value.Find("material")),
            Group = read.Text(value.Find("group")),
            MinArea = read.Number(value.Find("minArea")),
            MaxArea = read.Number(value.Find("maxArea")),
            Protected = read.Boolean(value.Find("protected")) ?? false,
            Buckling = Buckling(value.Find("buckling")),
        };

    private string Reference(FileValue owner, string key) => read.Text(read.Required(owner, key)) ?? "";

    private LoadCaseDefinition LoadCase(FileValue value) =>
        new(read.Id(value))
        {
            SelfWeight = read.Vector(value.Find("selfWeight")),
            Permanent = Parts(NoTable(value.Find("permanent")), ModelKeys.Load, Load),
            Variable = Parts(NoTable(value.Find("variable")), ModelKeys.Load, Load),
        };

    private LoadDefinition Load(FileValue value) => new(Reference(value, "node"), read.Vector(value, "force"));

    private DamageDefinition Damage(FileValue? value)
    {
        if (!read.Open(value, ModelKeys.Damage))
            return new();
        return new()
        {
            MaxEvents = read.Integer(value!.Find("maxEvents")) ?? 1,
            Residual = read.Number(value.Find("residual")) ?? 0,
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
