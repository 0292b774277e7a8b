using System.Text.Json;

namespace Redundancy.Json;

// The keys that only a model with beams has. Moments and rotations have three components, in a plane too.
internal static partial class ResultJson
{
    private const int Space = 3;

    /// <summary>A shape is given at every tenth of each member, which is enough to draw it.</summary>
    private const int ShapeSteps = 10;

    /// <summary>For each member's id, the movements at places along it.</summary>
    public static void Shape(this Utf8JsonWriter json, DeflectedShape shape)
    {
        var places = Enumerable.Range(0, ShapeSteps + 1).Select(step => (double)step / ShapeSteps);
        foreach (var member in shape.Members)
            json.Objects(member.Id, places, place =>
                json.Number("place", place).Vector("movement", shape.At(member, place))
            );
    }

    /// <summary>The section forces and the reaction moments; nothing where there are none.</summary>
    private static Utf8JsonWriter Frame(
        this Utf8JsonWriter json,
        TrussModel model,
        FrameForces? forces,
        NodeVectors? reactionMoments
    )
    {
        if (forces is null)
            return json;
        json.WriteStartObject("memberForces");
        foreach (var each in forces)
        {
            json.WriteStartObject(each.Member.Id);
            json.Section("from", each, place: 0).Section("to", each, place: 1);
            json.Section("greatestMy", each, each.PlaceOfGreatestMy)
                .Section("greatestMz", each, each.PlaceOfGreatestMz);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        return json.AboutAxes("reactionMoments", model, reactionMoments, supportsOnly: true);
    }

    /// <summary>The hinges of a frame's collapse mode; nothing where there is no such mode.</summary>
    private static Utf8JsonWriter Hinges(this Utf8JsonWriter json, LimitResult result) =>
        result.CollapseShape is null ? json : json.Objects("hinges", result.Hinges, hinge =>
            {
                json.WriteString("member", hinge.Member.Id);
                json.Number("place", hinge.Place)
                    .Number("rotationY", hinge.RotationY)
                    .Number("rotationZ", hinge.RotationZ);
                json.Number("twist", hinge.Twist).Number("extension", hinge.Extension);
                if (result.MemberForces is { } forces)
                    json.Section("forces", forces[hinge.Member], hinge.Place);
            });

    /// <summary>Moments or rotations by node; nothing where there are none.</summary>
    private static Utf8JsonWriter AboutAxes(
        this Utf8JsonWriter json,
        string key,
        TrussModel model,
        NodeVectors? vectors,
        bool supportsOnly = false
    ) => vectors is null ? json : json.ByNode(key, model, vectors, supportsOnly, Space);

    private static Utf8JsonWriter SpanDisplacement(this Utf8JsonWriter json, double? value) =>
        value is null ? json : json.Number("spanDisplacement", value);

    private static Utf8JsonWriter Section(this Utf8JsonWriter json, string key, MemberForces member, double place)
    {
        var forces = member.At(place);
        json.WriteStartObject(key);
        json.Number("place", place).Number("n", forces.N).Number("vy", forces.Vy).Number("vz", forces.Vz);
        json.Number("t", forces.T).Number("my", forces.My).Number("mz", forces.Mz).WriteEndObject();
        return json;
    }

    private static Utf8JsonWriter Section(
        this Utf8JsonWriter json,
        string key,
        SectionEnvelope? ranges,
        TrussModel model
    )
    {
        if (ranges is null)
            return json;
        json.WriteStartObject(key);
        json.Range("n", ranges.N, model).Range("vy", ranges.Vy, model).Range("vz", ranges.Vz, model);
        json.Range("t", ranges.T, model).Range("my", ranges.My, model).Range("mz", ranges.Mz, model).WriteEndObject();
        return json;
    }

    private static void ReactionEnvelope(this Utf8JsonWriter json, EnvelopeResult result)
    {
        if (result.Reactions.Count == 0)
            return;
        var model = result.Model;
        json.WriteStartObject("reactionEnvelope");
        foreach (var each in result.Reactions)
        {
            json.WriteStartObject(each.Node.Id);
            json.Range("fx", each.Fx, model).Range("fy", each.Fy, model).Range("fz", each.Fz, model);
            json.Range("mx", each.Mx, model).Range("my", each.My, model).Range("mz", each.Mz, model).WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static Utf8JsonWriter Range(this Utf8JsonWriter json, string key, ForceRange range, TrussModel model)
    {
        json.WriteStartObject(key);
        foreach (var (end, extreme) in new[] { ("least", range.Least), ("greatest", range.Greatest) })
        {
            json.WriteStartObject(end);
            json.Number("value", extreme.Value).Cause(extreme.Scenario, model, extreme.IsSudden).WriteEndObject();
        }

        json.WriteEndObject();
        return json;
    }
}
