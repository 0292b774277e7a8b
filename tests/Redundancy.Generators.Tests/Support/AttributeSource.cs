#nullable disable
using System.Text;
using System.Text.Json.Nodes;

namespace Redundancy.Generators.Tests;

/// <summary>
/// Writes a model file as a class marked [Truss]. It knows the keys that the files in tests/cases use, in metric units.
/// </summary>
internal static class AttributeSource
{
    public static string From(string json, string className)
    {
        var root = JsonNode.Parse(json);
        var source = new StringBuilder("using Redundancy;\n");
        var names = new Dictionary<(string Type, string Id), string>();
        foreach (
            var (type, list) in new[]
            {
                ("Material", "materials"),
                ("Node", "nodes"),
                ("Member", "members"),
                ("LoadCase", "loadCases"),
            }
        )
        {
            foreach (var part in All(root[list]))
                names[(type, (string)part["id"])] = type + names.Count;
        }

        string Refer(string type, JsonNode id) =>
            names.TryGetValue((type, (string)id), out string name) ? $"nameof({name})" : id.ToJsonString();
        void Declare(string type, JsonNode part, params IEnumerable<string> attributes)
        {
            string name = names.GetValueOrDefault((type, (string)part["id"]), type + source.Length);
            source.AppendJoin(
                "",
                "    [",
                string.Join(", ", attributes.OfType<string>()),
                $"] public static partial {type} {name} {{ get; }}\n"
            );
        }

        string[] units =
        [
            "LengthUnit.Metre",
            "AreaUnit.SquareMillimetre",
            "ForceUnit.Kilonewton",
            "StressUnit.Megapascal",
        ];
        source.AppendJoin(
            "",
            "[",
            Mark("Truss", [.. units, .. Named(root, "name"), .. Named(root["design"], "maxVolume")]),
            "]\n"
        );
        source.AppendJoin(
            "",
            "[",
            Mark("Damage", Named(root["damage"], "maxEvents", "residual")),
            $"]\npublic partial class {className}\n{{\n"
        );
        foreach (var material in All(root["materials"]))
            Declare(
                "Material",
                material,
                Mark(
                    "Material",
                    Named(material, "id", "yieldStress", "compressionYieldStress", "youngsModulus", "unitWeight")
                )
            );
        foreach (var loadCase in All(root["loadCases"]))
            Declare(
                "LoadCase",
                loadCase,
                Mark("LoadCase", Named(loadCase, "id")),
                loadCase["selfWeight"] is { } g ? Mark("SelfWeight", Vector(g)) : null
            );

        var loads = (
            from loadCase in All(root["loadCases"])
            from kind in "permanent variable".Split(' ')
            from load in All(loadCase[kind])
            select (
                Node: (string)load["node"],
                Mark: Mark(
                    Capital(kind) + "Load",
                    [.. Vector(load["force"]), "LoadCase = " + Refer("LoadCase", loadCase["id"])]
                )
            )
        ).ToLookup(load => load.Node, load => load.Mark);
        foreach (var node in All(root["nodes"]))
        {
            string support = node["fixed"] is { } axes ? $"Fixed(Axes.{((string)axes).ToUpperInvariant()})" : null;
            Declare(
                "Node",
                node,
                [Mark("Node", [.. Vector(node["at"]), .. Named(node, "id")]), support, .. loads[(string)node["id"]]]
            );
        }

        foreach (var member in All(root["members"]))
        {
            var named = Named(member, "id", "area", "material", "group", "minArea", "maxArea", "protected");
            Declare(
                "Member",
                member,
                Mark("Member", [Refer("Node", member["from"]), Refer("Node", member["to"]), .. named])
            );
        }

        foreach (var listed in All(root["damage"]?["events"]))
            Declare(
                "DamageEvent",
                listed,
                Mark(
                    "DamageEvent",
                    [.. All(listed["members"]).Select(id => Refer("Member", id)), .. Named(listed, "id", "residual")]
                )
            );
        return source.Append("}\n").ToString();
    }

    public static IEnumerable<JsonNode> All(JsonNode list) => list?.AsArray() ?? [];

    private static string Mark(string name, IEnumerable<string> arguments) => $"{name}({string.Join(", ", arguments)})";

    private static IEnumerable<string> Vector(JsonNode vector) =>
        All(vector).Select(component => component.ToJsonString());

    private static IEnumerable<string> Named(JsonNode part, params string[] keys) =>
        keys.Where(key => part?[key] is not null).Select(key => $"{Capital(key)} = {part[key].ToJsonString()}");

    private static string Capital(string key) => char.ToUpperInvariant(key[0]) + key[1..];
}
