using System.Text.Json;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>A builder is the model that it builds.</summary>
internal sealed class BuilderConverter : JsonConverter<TrussBuilder>
{
    private readonly ModelConverter models = new();

    public override void Write(Utf8JsonWriter writer, TrussBuilder value, JsonSerializerOptions options) =>
        models.Write(writer, value.Build(), options);

    public override TrussBuilder Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        models.Read(ref reader, typeof(TrussModel), options).ToBuilder();
}
