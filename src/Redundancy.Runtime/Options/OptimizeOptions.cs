using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>Settings of an optimization of the areas.</summary>
public sealed record OptimizeOptions : SolveOptions
{
    /// <summary>The default settings.</summary>
    public OptimizeOptions() { }

    /// <summary>For a source-generated serializer, which would zero the settings that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public OptimizeOptions(double gap = DefaultGap, SqpOptions? sqp = null)
    {
        Gap = gap;
        Sqp = sqp ?? new();
    }

    /// <summary>The optimizer.</summary>
    public OptimizeMethod Method { get; init; }

    /// <summary>
    /// The measure whose worst case is made best within the volume. A least-volume design takes its requirements
    /// instead.
    /// </summary>
    public Measure Measure { get; init; }

    /// <summary>The relative distance between the design and its bound at which the optimizer stops.</summary>
    public double Gap { get; init; } = DefaultGap;

    /// <summary>Whether to leave the model's catalogues aside, and find continuous areas.</summary>
    public bool Continuous { get; init; }

    /// <summary>A user's own measure, in place of <see cref="Measure"/>. It is always optimized by the SQP.</summary>
    public CustomMeasure? CustomMeasure { get; init; }

    /// <summary>The parameters of <see cref="OptimizeMethod.Sqp"/>.</summary>
    public SqpOptions Sqp { get; init; } = new();
}

/// <summary>A way to optimize the areas.</summary>
public enum OptimizeMethod
{
    /// <summary>The default, which proves a bound wherever the problem is convex.</summary>
    Exact,

    /// <summary>The paper's derivative-free SQP, which proves nothing.</summary>
    Sqp,
}
