using System.Text.Json;

namespace Redundancy.Cli;

/// <summary>The key <c>snap</c> of the JSON output.</summary>
internal static class SnapJson
{
    public static void Snap(this Utf8JsonWriter json, SnapResult snap)
    {
        json.WriteStartObject("snap");
        json.Number("distance", snap.Distance);
        json.Objects("moves", snap.Moves, move =>
        {
            json.WriteString("node", move.Node.Id);
            json.Position("from", move.From);
            json.Position("to", move.Node.At);
            json.Number("distance", move.Distance).Flag("support", move.Node.IsSupport);
        });
        json.Texts("inexactNodes", snap.InexactNodes.Select(node => node.Id));
        json.WriteEndObject();
    }

    private static void Position(this Utf8JsonWriter json, string key, TrussVector at)
    {
        json.WriteStartArray(key);
        for (int axis = 0; axis < at.Dimension; axis++)
            json.WriteNumberValue(at[axis]);
        json.WriteEndArray();
    }
}
