using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>How the lines of a drawing become members, and what a drawing does not say.</summary>
public sealed record DxfOptions
{
    private readonly IReadOnlyCollection<string>? layers;

    /// <summary>The default settings.</summary>
    public DxfOptions() { }

    /// <summary>For a source-generated serializer, which would zero the settings that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public DxfOptions(bool groupByLayer = true) => GroupByLayer = groupByLayer;

    /// <summary>The drawing's unit of length. Null takes it from the drawing's $INSUNITS.</summary>
    public LengthUnit? Length { get; init; }

    /// <summary>The model's unit of force. Null is kN, or kip for a drawing in inches or feet.</summary>
    public ForceUnit? Force { get; init; }

    /// <summary>Ends that are at most this far apart are one node, in the drawing's unit. Null is 1 mm.</summary>
    public double? Tolerance { get; init; }

    /// <summary>
    /// Whether lines that cross get a node there. By default they pass each other, as crossed braces do.
    /// </summary>
    public bool JoinCrossings { get; init; }

    /// <summary>The names of the layers to read, frozen or not. Null reads all that are shown.</summary>
    public IReadOnlyCollection<string>? Layers
    {
        get => layers;
        init => layers = ListText.Printable(value);
    }

    /// <summary>Whether the members of a layer form a group, with one area when optimized.</summary>
    public bool GroupByLayer { get; init; } = true;

    /// <summary>The standard section of members whose layer is not named after one, such as "CHS 114.3x5".</summary>
    public string? Section { get; init; }

    /// <summary>In MPa, or in ksi for a drawing in inches or feet. Null assumes mild steel, with a warning.</summary>
    public double? YieldStress { get; init; }
}
