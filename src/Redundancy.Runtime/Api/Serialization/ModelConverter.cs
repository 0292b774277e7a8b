using System.Text.Json;
using System.Text.Json.Serialization;
using Redundancy.Json;

namespace Redundancy;

/// <summary>A model is the object of its model file, with one more key if it scales the whole load.</summary>
internal sealed class ModelConverter : JsonConverter<TrussModel>
{
    private const string ScaleKey = "scale";

    public override void Write(Utf8JsonWriter writer, TrussModel value, JsonSerializerOptions options)
    {
        using var file = JsonDocument.Parse(value.ToJson());
        writer.WriteStartObject();
        foreach (var property in file.RootElement.EnumerateObject())
            property.WriteTo(writer);
        if (value.Scale != LoadScale.Variable)
            writer.Word(ScaleKey, value.Scale);
        writer.WriteEndObject();
    }

    public override TrussModel Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var file = JsonElement.ParseValue(ref reader);
        try
        {
            if (file.ValueKind != JsonValueKind.Object || !file.TryGetProperty(ScaleKey, out var scale))
                return TrussModel.Parse(file.GetRawText());
            var rest = file.EnumerateObject().Where(property => !property.NameEquals(ScaleKey));
            return TrussModel.Parse($"{{{string.Join(',', rest)}}}").WithScale(ScaleOf(scale));
        }
        catch (InvalidModelException invalid)
        {
            // A host answers this type of exception as bad input, and any other as its own fault.
            throw new JsonException(invalid.Message, invalid);
        }
    }

    private static LoadScale ScaleOf(JsonElement word) =>
        word.ToString() switch
        {
            "variable" => LoadScale.Variable,
            "total" => LoadScale.Total,
            _ => throw new JsonException($"The {ScaleKey} of a model must be \"variable\" or \"total\"."),
        };
}
