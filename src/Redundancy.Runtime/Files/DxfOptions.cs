namespace Redundancy;

/// <summary>How the lines of a drawing become members, and what a drawing does not say.</summary>
public sealed record DxfOptions
{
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
    public IReadOnlyCollection<string>? Layers { get; init; }

    /// <summary>Whether the members of a layer form a group, with one area when optimized.</summary>
    public bool GroupByLayer { get; init; } = true;

    /// <summary>The standard section of members whose layer is not named after one, such as "CHS 114.3x5".</summary>
    public string? Section { get; init; }

    /// <summary>In MPa, or in ksi for a drawing in inches or feet. Null assumes mild steel, with a warning.</summary>
    public double? YieldStress { get; init; }
}
