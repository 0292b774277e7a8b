using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>
/// Settings of a rating. Here <see cref="SolveOptions.MaxEvents"/> is the greatest α to try; by default there is no
/// such limit, whatever the model's α.
/// </summary>
public sealed record RateOptions : SolveOptions
{
    /// <summary>The default settings.</summary>
    public RateOptions() { }

    /// <summary>For a source-generated serializer, which would zero the settings that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public RateOptions(double gap = DefaultGap) => Gap = gap;

    /// <summary>
    /// The gap of each optimization when redundancy is maximized. It is narrowed where it leaves an α undecided.
    /// </summary>
    public double Gap { get; init; } = DefaultGap;

    /// <inheritdoc cref="OptimizeOptions.Continuous"/>
    public bool Continuous { get; init; }
}
