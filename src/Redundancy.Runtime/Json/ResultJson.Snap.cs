using System.Text.Json;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    public static void Snap(this Utf8JsonWriter json, SnapResult snap)
    {
        json.Number("distance", snap.Distance);
        json.Objects("moves", snap.Moves, move =>
        {
            json.WriteString("node", move.Node.Id);
            json.Vector("from", move.From).Vector("to", move.Node.At);
            json.Number("distance", move.Distance).Flag("support", move.Node.IsSupport);
        });
        json.Texts("inexactNodes", snap.InexactNodes.Select(node => node.Id));
    }
}
