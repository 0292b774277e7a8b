using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Redundancy;

// The generator compiles the rest of this type too, and has no serializer.
[JsonConverter(typeof(TrussVectorJsonConverter))]
public readonly partial record struct TrussVector;

/// <summary>
/// Writes a vector as a list of its components, as a model file does. It also reads an object with x, y and perhaps z.
/// It never needs to be registered, and is public for the sake of source-generated serializers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TrussVectorJsonConverter : JsonConverter<TrussVector>
{
    private const string Expected = "A vector must have two or three numbers, such as [0, -10].";

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TrussVector value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStartArray();
        for (int axis = 0; axis < value.Dimension; axis++)
            writer.WriteNumberValue(value[axis]);
        writer.WriteEndArray();
    }

    /// <inheritdoc/>
    public override TrussVector Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var value = JsonElement.ParseValue(ref reader);
        double[] components = value.ValueKind switch
        {
            JsonValueKind.Array => [.. value.EnumerateArray().Select(Number)],
            JsonValueKind.Object => Named(value),
            _ => [],
        };
        return components switch
        {
            [var x, var y] => new(x, y),
            [var x, var y, var z] => new(x, y, z),
            _ => throw new JsonException(Expected),
        };
    }

    /// <summary>Release 1.0 wrote the properties, with a Z of 0 in the plane.</summary>
    private static double[] Named(JsonElement vector)
    {
        double? Find(string name) =>
            vector
                .EnumerateObject()
                .Where(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(property => (double?)Number(property.Value))
                .FirstOrDefault();
        return (Find("x"), Find("y"), Find("z"), Find("dimension")) switch
        {
            ({ } x, { } y, null, null) => [x, y],
            ({ } x, { } y, null or 0, 2) => [x, y],
            ({ } x, { } y, { } z, null or 3) => [x, y, z],
            _ => [],
        };
    }

    private static double Number(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number) && double.IsFinite(number)
            ? number
            : throw new JsonException(Expected);
}
