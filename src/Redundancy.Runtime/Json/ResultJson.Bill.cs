using System.Text.Json;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    /// <summary>
    /// The section of each member by its id, and the bill. Both are null where no member has a section.
    /// </summary>
    private static Utf8JsonWriter Sections(this Utf8JsonWriter json, TrussModel? model)
    {
        if (model?.BillOfSteel() is not { Count: > 0 } bill)
            return json.Number("sections", null).Number("bill", null);
        var names = bill.SelectMany(line => line.Members, (line, member) => (member, line.Section?.Id)).ToDictionary();
        json.WriteStartObject("sections");
        foreach (var member in model.Members)
            json.WriteString(member.Id, names.GetValueOrDefault(member));
        json.WriteEndObject();
        return json.Objects("bill", bill, line =>
        {
            json.WriteString("section", line.Section?.Id);
            json.WriteString("material", line.Material.Id);
            json.Number("count", line.Members.Count)
                .Number("length", line.Length)
                .Number("volume", line.Volume)
                .Number("mass", line.Mass);
        });
    }
}
