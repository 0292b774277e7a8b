using System.Text.Json;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>Writes something that only a model can give as one JSON object, and refuses to read it.</summary>
internal sealed class ObjectConverter<T>(Action<Utf8JsonWriter, T> writeKeys) : JsonConverter<T>
{
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writeKeys(writer, value);
        writer.WriteEndObject();
    }

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException(
            $"A {typeof(T).Name} cannot be read from JSON, which does not hold its model. Read it as a JsonElement or "
                + "into a type of your own, or keep the model and ask it again."
        );
}
