using System.Globalization;
using System.Text;
using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>
/// Writes format 1 with one part on each line, so that two designs compare well. Reading it gives the same definition.
/// </summary>
internal static class ModelWriter
{
    public static string Write(TrussDefinition truss)
    {
        var units = truss.Units;
        return Block(
                1,
                ("format", Number(ModelKeys.Format)),
                ("name", Text(truss.Name)),
                (
                    "units",
                    Line(
                        ("length", Text(units.LengthSymbol)),
                        ("area", Text(units.AreaSymbol)),
                        ("force", Text(units.ForceSymbol)),
                        ("stress", Text(units.StressSymbol))
                    )
                ),
                ("materials", Lines(2, truss.Materials, Material)),
                ("nodes", Lines(2, truss.Nodes, Node)),
                ("members", Lines(2, truss.Members, Member)),
                ("loadCases", Lines(2, truss.LoadCases, LoadCase)),
                ("damage", Damage(truss.Damage)),
                ("design", Design(truss))
            ) + "\n";
    }

    private static string Material(MaterialDefinition material) =>
        Line(
            ("id", Text(material.Id)),
            ("yieldStress", Number(material.YieldStress)),
            ("compressionYieldStress", Number(material.CompressionYieldStress)),
            ("youngsModulus", Number(material.YoungsModulus)),
            ("unitWeight", Number(material.UnitWeight)),
            ("buckling", Buckling(material.Buckling))
        );

    private static string? Buckling(Buckling? buckling) =>
        buckling is null
            ? null
            : Line(
                ("effectiveLengthFactor", Number(buckling.EffectiveLengthFactor)),
                ("secondMoment", Number(buckling.SecondMoment)),
                ("shapeFactor", Number(buckling.ShapeFactor))
            );

    private static string Node(NodeDefinition node) =>
        Line(
            ("id", Text(node.Id)),
            ("at", Vector(node.At)),
            (
                "fixed",
                node.Fixed == Axes.None
                    ? null
                    : Text(string.Concat(ModelKeys.Axes.Where((_, k) => node.Fixed.HasFlag((Axes)(1 << k)))))
            ),
            ("rollerNormal", Vector(node.RollerNormal)),
            (
                "maxDisplacement",
                node.MaxDisplacement is { } max
                    ? Line(("x", Number(max.X)), ("y", Number(max.Y)), ("z", Number(max.Z)))
                    : null
            )
        );

    private static string Member(MemberDefinition member) =>
        Line(
            ("id", Text(member.Id)),
            ("from", Text(member.From)),
            ("to", Text(member.To)),
            ("area", Number(member.Area)),
            ("material", Text(member.Material)),
            ("group", Text(member.Group)),
            ("minArea", Number(member.MinArea)),
            ("maxArea", Number(member.MaxArea)),
            ("protected", member.Protected ? "true" : null),
            ("buckling", Buckling(member.Buckling))
        );

    private static string LoadCase(LoadCaseDefinition loadCase) =>
        Block(
            3,
            ("id", Text(loadCase.Id)),
            ("selfWeight", Vector(loadCase.SelfWeight)),
            ("permanent", Loads(loadCase.Permanent)),
            ("variable", Loads(loadCase.Variable))
        );

    private static string? Loads(EquatableArray<LoadDefinition> loads) =>
        loads.Count == 0
            ? null
            : Lines(4, loads, load => Line(("node", Text(load.Node)), ("force", Vector(load.Force))));

    private static string Damage(DamageDefinition damage) =>
        Block(
            2,
            ("maxEvents", Number(damage.MaxEvents)),
            ("residual", Number(damage.Residual)),
            (
                "eachMember",
                damage.EachMember switch
                {
                    true => "true",
                    false => "false",
                    null => null,
                }
            ),
            ("events", damage.Events is { } events ? Lines(3, events, Event) : null),
            ("zones", damage.Zones is { } zones ? Lines(3, zones, Zone) : null),
            (
                "joints",
                damage.Joints is { } joints
                    ? Line(("nodes", Ids(joints.Nodes)), ("residual", Number(joints.Residual)))
                    : null
            )
        );

    private static string Event(EventDefinition listed) =>
        Line(("id", Text(listed.Id)), ("members", Ids(listed.Members)), ("residual", Number(listed.Residual)));

    private static string Zone(ZoneDefinition zone) =>
        Line(
            ("id", Text(zone.Id)),
            ("at", Vector(zone.At)),
            ("radius", Number(zone.Radius)),
            ("residual", Number(zone.Residual))
        );

    private static string? Design(TrussDefinition truss) =>
        truss.MaxVolume is null && truss.Requirements.Count == 0
            ? null
            : Block(
                2,
                ("maxVolume", Number(truss.MaxVolume)),
                ("requirements", truss.Requirements.Count == 0 ? null : Lines(3, truss.Requirements, Requirement))
            );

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

    private static IEnumerable<string> Pairs((string Key, string? Json)[] pairs) =>
        pairs.Where(pair => pair.Json is not null).Select(pair => $"\"{pair.Key}\": {pair.Json}");

    private static string Indented(int depth, IEnumerable<string> lines)
    {
        string lineBreak = "\n" + new string(' ', 2 * depth);
        return lineBreak + string.Join("," + lineBreak, lines) + lineBreak.Remove(lineBreak.Length - 2);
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
        string? digits = number?.ToString("R", CultureInfo.InvariantCulture);
        return
            digits is null
            || (
                double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double back)
                && back == number
            )
            ? digits
            : number?.ToString("G17", CultureInfo.InvariantCulture);
    }

    /// <summary>Letters of every script stay readable. Half a surrogate pair has no UTF-8, so it is escaped.</summary>
    private static string? Text(string? text)
    {
        if (text is null)
            return null;
        var json = new StringBuilder("\"", text.Length + 2);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsSurrogatePair(text, i))
                json.Append(c).Append(text[++i]);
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
