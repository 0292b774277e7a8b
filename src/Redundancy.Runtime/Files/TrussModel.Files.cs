using System.Text.Json.Nodes;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>Reads a model file.</summary>
    public static TrussModel Load(string path)
    {
        var root = JsonNode.Parse(File.ReadAllText(path))!;
        static TrussVector V(JsonNode? n) => n!.AsArray().Count == 2 ? new((double)n[0]!, (double)n[1]!) : new((double)n[0]!, (double)n[1]!, (double)n[2]!);
        static IEnumerable<JsonNode> All(JsonNode? n) => n?.AsArray().OfType<JsonNode>() ?? [];
        int U(string key, string symbols) => Array.IndexOf(symbols.Split(' '), (string)root["units"]![key]!);
        var b = new TrussBuilder(
            new((LengthUnit)U("length", "m cm mm in ft"), (AreaUnit)U("area", "m2 cm2 mm2 in2 ft2"), (ForceUnit)U("force", "N kN MN lbf kip"), (StressUnit)U("stress", "Pa kPa MPa GPa psi ksi")),
            (string?)root["name"]);
        foreach (var m in All(root["materials"]))
            b.AddMaterial((string)m["id"]!, (double)m["yieldStress"]!, (double?)m["compressionYieldStress"], (double?)m["youngsModulus"], (double?)m["unitWeight"]);
        foreach (var n in All(root["nodes"]))
            b.AddNode((string)n["id"]!, V(n["at"]), Enum.Parse<Axes>((string?)n["fixed"] ?? "None", true));
        foreach (var m in All(root["members"]))
            b.AddMember((string)m["id"]!, (string)m["from"]!, (string)m["to"]!, (double)m["area"]!, (string?)m["material"], (string?)m["group"], (double?)m["minArea"], (double?)m["maxArea"], (bool?)m["protected"] ?? false);
        foreach (var c in All(root["loadCases"]))
        {
            b.AddLoadCase((string)c["id"]!, c["selfWeight"] is { } g ? V(g) : (TrussVector?)null);
            foreach (var l in All(c["permanent"]))
                b.AddPermanentLoad((string)c["id"]!, (string)l["node"]!, V(l["force"]));
            foreach (var l in All(c["variable"]))
                b.AddVariableLoad((string)c["id"]!, (string)l["node"]!, V(l["force"]));
        }

        b.SetDamage((int?)root["damage"]?["maxEvents"] ?? 1, (double?)root["damage"]?["residual"] ?? 0);
        foreach (var e in All(root["damage"]?["events"]))
            b.AddEvent((string)e["id"]!, All(e["members"]).Select(m => (string)m!), (double?)e["residual"]);
        if ((double?)root["design"]?["maxVolume"] is { } volume)
            b.SetMaxVolume(volume);
        return b.Build();
    }
}
