using System.Text.Json;

namespace Redundancy.Json;

/// <summary>The few shapes from which the JSON output is made.</summary>
internal static class JsonWriting
{
    /// <summary>A number; null where there is no finite one.</summary>
    public static Utf8JsonWriter Number(this Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumber(key, number + 0.0);
        else
            json.WriteNull(key);
        return json;
    }

    public static Utf8JsonWriter Flag(this Utf8JsonWriter json, string key, bool? value)
    {
        if (value is { } known)
            json.WriteBoolean(key, known);
        else
            json.WriteNull(key);
        return json;
    }

    /// <summary>A value of an enumeration, in the form "load-factor".</summary>
    public static Utf8JsonWriter Word<T>(this Utf8JsonWriter json, string key, T value)
        where T : struct, Enum
    {
        json.WriteString(key, JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));
        return json;
    }

    public static Utf8JsonWriter Texts(this Utf8JsonWriter json, string key, IEnumerable<string> texts)
    {
        json.WriteStartArray(key);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
        return json;
    }

    public static Utf8JsonWriter Objects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        return json;
    }

    /// <summary>An object from member id to number; null without values.</summary>
    public static Utf8JsonWriter ByMember(this Utf8JsonWriter json, string key, TrussModel model, MemberValues? values)
    {
        if (values is null)
            return json.Number(key, null);
        json.WriteStartObject(key);
        foreach (var member in model.Members)
            json.Number(member.Id, values[member]);
        json.WriteEndObject();
        return json;
    }

    /// <summary>An object from node id to components; null without vectors.</summary>
    public static Utf8JsonWriter ByNode(
        this Utf8JsonWriter json,
        string key,
        TrussModel model,
        NodeVectors? vectors,
        bool supportsOnly = false,
        int? components = null
    )
    {
        if (vectors is null)
            return json.Number(key, null);
        json.WriteStartObject(key);
        foreach (var node in model.Nodes.Where(node => node.IsSupport || !supportsOnly))
            json.Vector(node.Id, vectors[node], components ?? model.Dimension);
        json.WriteEndObject();
        return json;
    }

    public static Utf8JsonWriter Vector(
        this Utf8JsonWriter json,
        string key,
        TrussVector vector,
        int? components = null
    )
    {
        json.WriteStartArray(key);
        for (int axis = 0; axis < (components ?? vector.Dimension); axis++)
            json.WriteNumberValue(vector[axis] + 0.0);
        json.WriteEndArray();
        return json;
    }
}
