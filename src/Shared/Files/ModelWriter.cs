using System.Globalization;
using System.Text;
using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>
/// Writes a model with one part on each line, so that two designs compare well. Reading it gives the same definition.
/// </summary>
internal static class ModelWriter
{
    private const int SpacesPerLevel = 2;

    public static string Write(TrussDefinition truss)
    {
        string json = Block(
            depth: 1,
            ("format", Number(FileFormat.NeededFor(truss))),
            ("name", Text(truss.Name)),
            ("units", Units(truss.Units)),
            ("materials", Lines(depth: 2, truss.Materials, Material)),
            ("sections", LinesIfAny(depth: 2, truss.Sections, Section)),
            ("nodes", Lines(depth: 2, truss.Nodes, Node)),
            ("members", Lines(depth: 2, truss.Members, Member)),
            ("actions", LinesIfAny(depth: 2, truss.Actions, Action)),
            ("loadCases", Lines(depth: 2, truss.LoadCases, LoadCase)),
            ("damage", Damage(truss.Damage)),
            ("interaction", Interaction(truss.Interaction)),
            ("design", Design(truss))
        );
        return json + "\n";
    }

    private static string? Interaction(Interaction interaction) =>
        interaction == default ? null : Word(ModelKeys.Interactions, (int)interaction);

    private static string Units(Units units) =>
        Line(
            ("length", Text(units.LengthSymbol)),
            ("area", Text(units.AreaSymbol)),
            ("force", Text(units.ForceSymbol)),
            ("stress", Text(units.StressSymbol))
        );

    private static string Material(MaterialDefinition material) =>
        Line(
            ("id", Text(material.Id)),
            ("yieldStress", Number(material.YieldStress)),
            ("compressionYieldStress", Number(material.CompressionYieldStress)),
            ("youngsModulus", Number(material.YoungsModulus)),
            ("shearModulus", Number(material.ShearModulus)),
            ("unitWeight", Number(material.UnitWeight)),
            ("partialFactor", Number(material.PartialFactor)),
            ("buckling", Buckling(material.Buckling)),
            ("afterBuckling", Number(material.AfterBuckling)),
            ("afterYield", Number(material.AfterYield))
        );

    private static string? Buckling(Buckling? buckling) =>
        buckling is null
            ? null
            : Line(
                ("effectiveLengthFactor", Number(buckling.EffectiveLengthFactor)),
                ("secondMoment", Number(buckling.SecondMoment)),
                ("shapeFactor", Number(buckling.ShapeFactor)),
                ("curve", Word(ModelKeys.Curves, (int?)buckling.Curve)),
                ("effectiveLengthFactorY", Number(buckling.EffectiveLengthFactorY)),
                ("effectiveLengthFactorZ", Number(buckling.EffectiveLengthFactorZ)),
                ("lengthY", Number(buckling.LengthY)),
                ("lengthZ", Number(buckling.LengthZ))
            );

    private static string Section(SectionDefinition section) =>
        Line(
            ("id", Text(section.Id)),
            ("shape", Word(ModelKeys.Shapes, (int?)section.Shape)),
            ("diameter", Number(section.Diameter)),
            ("thickness", Number(section.Thickness)),
            ("depth", Number(section.Depth)),
            ("width", Number(section.Width)),
            ("web", Number(section.Web)),
            ("flange", Number(section.Flange)),
            ("radius", Number(section.Radius)),
            ("area", Number(section.Area)),
            ("secondMomentY", Number(section.SecondMomentY)),
            ("secondMomentZ", Number(section.SecondMomentZ)),
            ("torsionConstant", Number(section.TorsionConstant)),
            ("plasticModulusY", Number(section.PlasticModulusY)),
            ("plasticModulusZ", Number(section.PlasticModulusZ)),
            ("torsionModulus", Number(section.TorsionModulus))
        );

    private static string? Word(string[] choices, int? index) => index is { } chosen ? Text(choices[chosen]) : null;

    private static string Node(NodeDefinition node) =>
        Line(
            ("id", Text(node.Id)),
            ("at", Vector(node.At)),
            ("fixed", Fixed(node.Fixed)),
            ("fixedRotation", Fixed(node.FixedRotation)),
            ("rollerNormal", Vector(node.RollerNormal)),
            ("maxDisplacement", Limits(node.MaxDisplacement))
        );

    private static string? Fixed(Axes axes) =>
        axes == Axes.None ? null : Text(string.Concat(ModelKeys.Axes.Where((_, k) => axes.HasFlag((Axes)(1 << k)))));

    private static string? Limits(DisplacementLimits? limits) =>
        limits is { } max ? Line(("x", Number(max.X)), ("y", Number(max.Y)), ("z", Number(max.Z))) : null;

    private static string Member(MemberDefinition member) =>
        Line(
            ("id", Text(member.Id)),
            ("from", Text(member.From)),
            ("to", Text(member.To)),
            ("area", member.Section is null ? Number(member.Area) : null),
            ("section", Text(member.Section)),
            ("ends", Ends(member.Ends)),
            ("up", Vector(member.Up)),
            ("material", Text(member.Material)),
            ("group", Text(member.Group)),
            ("minArea", Number(member.MinArea)),
            ("maxArea", Number(member.MaxArea)),
            ("protected", member.Protected ? "true" : null),
            ("buckling", Buckling(member.Buckling)),
            ("tensionResistance", Number(member.TensionResistance)),
            ("compressionResistance", Number(member.CompressionResistance))
        );

    private static string? Ends(MemberEnds ends) =>
        ends switch
        {
            MemberEnds.Rigid => "\"rigid\"",
            MemberEnds.RigidPinned => "[\"rigid\", \"pinned\"]",
            MemberEnds.PinnedRigid => "[\"pinned\", \"rigid\"]",
            _ => null,
        };

    private static string LoadCase(LoadCaseDefinition loadCase) =>
        Block(
            depth: 3,
            ("id", Text(loadCase.Id)),
            ("maxEvents", Number(loadCase.MaxEvents)),
            ("selfWeight", Vector(loadCase.SelfWeight)),
            ("permanent", Loads(loadCase.Permanent)),
            ("variable", Loads(loadCase.Variable)),
            ("permanentActions", Factors(loadCase.PermanentActions)),
            ("variableActions", Factors(loadCase.VariableActions))
        );

    private static string Action(ActionDefinition action) =>
        Block(
            depth: 3,
            ("id", Text(action.Id)),
            ("selfWeight", Vector(action.SelfWeight)),
            ("loads", Loads(action.Loads))
        );

    private static string? Factors(EquatableArray<FactoredAction> terms) =>
        terms.Count == 0 ? null : Line([.. terms.Select(term => (term.Action, Number(term.Factor)))]);

    private static string? Loads(EquatableArray<LoadDefinition> loads) => LinesIfAny(depth: 4, loads, Load);

    private static string Load(LoadDefinition load) =>
        Line(
            ("node", Text(load.Node)),
            ("force", load.StatesForce ? Vector(load.Force) : null),
            ("moment", Vector(load.Moment)),
            ("member", Text(load.Member)),
            ("distributed", Vector(load.Distributed))
        );

    private static string Damage(DamageDefinition damage) =>
        Block(
            depth: 2,
            ("maxEvents", Number(damage.MaxEvents)),
            ("residual", Number(damage.Residual)),
            ("dynamicFactor", Number(damage.DynamicFactor)),
            ("eachMember", Boolean(damage.EachMember)),
            ("events", damage.Events is { } events ? Lines(depth: 3, events, Event) : null),
            ("zones", damage.Zones is { } zones ? Lines(depth: 3, zones, Zone) : null),
            ("joints", Joints(damage.Joints))
        );

    private static string? Joints(JointsDefinition? joints) =>
        joints is null ? null : Line(("nodes", Ids(joints.Nodes)), ("residual", Number(joints.Residual)));

    private static string? Boolean(bool? value) =>
        value switch
        {
            true => "true",
            false => "false",
            null => null,
        };

    private static string Event(EventDefinition listed) =>
        Line(("id", Text(listed.Id)), ("members", Ids(listed.Members)), ("residual", Number(listed.Residual)));

    private static string Zone(ZoneDefinition zone) =>
        Line(
            ("id", Text(zone.Id)),
            ("at", Vector(zone.At)),
            ("radius", Number(zone.Radius)),
            ("residual", Number(zone.Residual))
        );

    private static string? Design(TrussDefinition truss)
    {
        string? maxVolume = Number(truss.MaxVolume);
        string? requirements = LinesIfAny(depth: 3, truss.Requirements, Requirement);
        string? catalogues = Catalogues(truss.Catalogues);
        if ((maxVolume ?? requirements ?? catalogues) is null)
            return null;
        return Block(depth: 2, ("maxVolume", maxVolume), ("requirements", requirements), ("catalogues", catalogues));
    }

    private static string? Catalogues(EquatableArray<CatalogueDefinition> catalogues)
    {
        if (catalogues.Count == 0)
            return null;
        return Block(depth: 3, [.. catalogues.Select(catalogue => (catalogue.Group, Ids(catalogue.Sections)))]);
    }

    private static string Requirement(Requirement requirement) =>
        Line(
            ("measure", Text(ModelKeys.Measures[(int)requirement.Measure])),
            ("limit", Number(requirement.Limit)),
            ("maxEvents", Number(requirement.MaxEvents))
        );

    private static string Line(params (string Key, string? Json)[] pairs) =>
        "{" + string.Join(", ", Pairs(pairs)) + "}";

    private static string Block(int depth, params (string Key, string? Json)[] pairs) =>
        "{" + Indented(depth, Pairs(pairs)) + "}";

    private static string Lines<T>(int depth, EquatableArray<T> parts, Func<T, string> write) =>
        parts.Count == 0 ? "[]" : "[" + Indented(depth, parts.Select(write)) + "]";

    private static string? LinesIfAny<T>(int depth, EquatableArray<T> parts, Func<T, string> write) =>
        parts.Count == 0 ? null : Lines(depth, parts, write);

    private static IEnumerable<string> Pairs((string Key, string? Json)[] pairs) =>
        pairs.Where(pair => pair.Json is not null).Select(pair => $"{Text(pair.Key)}: {pair.Json}");

    private static string Indented(int depth, IEnumerable<string> lines)
    {
        string inner = "\n" + new string(' ', SpacesPerLevel * depth);
        string outer = "\n" + new string(' ', SpacesPerLevel * (depth - 1));
        return inner + string.Join("," + inner, lines) + outer;
    }

    private static string? Ids(EquatableArray<string>? ids) =>
        ids is { } list ? "[" + string.Join(", ", list.Select(Text)) + "]" : null;

    private static string? Vector(TrussVector? vector) =>
        vector is { } v
            ? "[" + string.Join(", ", Enumerable.Range(0, v.Dimension).Select(axis => Number(v[axis]))) + "]"
            : null;

    /// <summary>
    /// The shortest digits that read back to the same double. On .NET Framework, which may host the generator, "R" can
    /// miss.
    /// </summary>
    private static string? Number(double? number)
    {
        if (number is not { } value)
            return null;
        string digits = value.ToString("R", CultureInfo.InvariantCulture);
        bool parsed = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double back);
        return parsed && back == value ? digits : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    /// <summary>Letters of every script stay readable. Half a surrogate pair has no UTF-8, so it is escaped.</summary>
    public static string? Text(string? text)
    {
        if (text is null)
            return null;
        var json = new StringBuilder("\"", text.Length + 2);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            bool inPair = char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1));
            if (inPair)
                json.Append(c);
            else if (c is '"' or '\\')
                json.Append('\\').Append(c);
            else if (char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' or '\uFEFF')
                json.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            else
                json.Append(c);
        }

        return json.Append('"').ToString();
    }
}
