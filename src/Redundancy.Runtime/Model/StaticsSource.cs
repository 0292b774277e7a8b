using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// Where the elements and matrices of a structure come from. What is null is made from its definition.
/// </summary>
internal sealed record StaticsSource
{
    /// <summary>Gives another element in place of a bar.</summary>
    public Func<Bar, Element>? Elements { get; init; }

    public LoadScale Scale { get; init; }

    /// <summary>The family of an earlier structure with the same parts.</summary>
    public Structure? Family { get; init; }

    /// <summary>The lineage of the structure that was edited.</summary>
    public object? Lineage { get; init; }

    /// <summary>For the fibre model of a frame: the frame's own structure, and how its beams become fibres.</summary>
    public (Structure Frame, FibreLayout Layout)? Fibres { get; init; }

    /// <summary>The matrices that the generator emitted.</summary>
    public Equilibrium? Equilibrium { get; init; }

    /// <summary>The emitted constraints of the worst-case MILP, which for a frame are on its fibres.</summary>
    public Func<SparseColumns>? WorstCaseConstraints { get; init; }

    /// <summary>What carries over to a changed definition, which the emitted matrices do not fit.</summary>
    public StaticsSource ForChanges() => new() { Elements = Elements, Scale = Scale };
}
