using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>
/// The parameters of the derivative-free SQP (Kanno, Algorithm 1), with the paper's values. Sizes are shares of the
/// mean area, volume ÷ total length, so that they mean the same in any units.
/// </summary>
public sealed record SqpOptions
{
    /// <summary>The default settings.</summary>
    public SqpOptions() { }

    /// <summary>For a source-generated serializer, which would zero the settings that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public SqpOptions(
        double stencilRadius = 0.1,
        double minStencilRadius = 1e-7,
        double radiusFactor = 0.75,
        double minStep = 5e-7,
        double armijoShare = 0.01,
        double backtrackFactor = 0.8,
        int maxBacktracks = 50,
        double repairArea = 1e-9,
        double initialHessian = 1,
        bool persist = true,
        int maxIterations = 5000
    )
    {
        StencilRadius = stencilRadius;
        MinStencilRadius = minStencilRadius;
        RadiusFactor = radiusFactor;
        MinStep = minStep;
        ArmijoShare = armijoShare;
        BacktrackFactor = backtrackFactor;
        MaxBacktracks = maxBacktracks;
        RepairArea = repairArea;
        InitialHessian = initialHessian;
        Persist = persist;
        MaxIterations = maxIterations;
    }

    /// <summary>r, the first stencil radius.</summary>
    public double StencilRadius { get; init; } = 0.1;

    /// <summary>r_min, the radius below which it ends.</summary>
    public double MinStencilRadius { get; init; } = 1e-7;

    /// <summary>ρ, the factor on the radius when no sample point is better or the line search fails.</summary>
    public double RadiusFactor { get; init; } = 0.75;

    /// <summary>ϵ, the length of a search direction below which it ends.</summary>
    public double MinStep { get; init; } = 5e-7;

    /// <summary>η, the share of the predicted gain that a step must achieve.</summary>
    public double ArmijoShare { get; init; } = 0.01;

    /// <summary>β, the factor on a step that was not accepted.</summary>
    public double BacktrackFactor { get; init; } = 0.8;

    /// <summary>τ_max, the greatest number of times that a step is shortened.</summary>
    public int MaxBacktracks { get; init; } = 50;

    /// <summary>ε, the area that replaces a negative one in a sample point.</summary>
    public double RepairArea { get; init; } = 1e-9;

    /// <summary>
    /// B₀ as a multiple of the identity, with the mean area scaled to 10 and the starting objective to 10.
    /// </summary>
    public double InitialHessian { get; init; } = 1;

    /// <summary>
    /// Whether a step is tried even when no sample point is better, the Hessian kept until three steps in a row fail,
    /// and the result polished by cutting planes. That gets further where many scenarios tie. False gives the paper's
    /// rules.
    /// </summary>
    public bool Persist { get; init; } = true;

    /// <summary>The greatest number of stencils. Reaching it gives a stopped result.</summary>
    public int MaxIterations { get; init; } = 5000;
}
