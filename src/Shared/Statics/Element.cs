using Redundancy.Definition;

namespace Redundancy.Statics;

/// <summary>The kinds of freedom that an element needs at one of its nodes.</summary>
internal enum EndFreedoms
{
    /// <summary>The node only moves: a pin.</summary>
    Translations,

    /// <summary>The node also turns: a rigid joint.</summary>
    TranslationsAndRotations,
}

/// <summary>A force and a moment on one node, in global axes.</summary>
internal readonly record struct NodalLoad(TrussVector Force, TrussVector Moment = default)
{
    /// <summary>This and a multiple of another.</summary>
    public NodalLoad Plus(double factor, NodalLoad other) =>
        new(
            Geometry.Sum(Force, Geometry.Scale(other.Force, factor)),
            Geometry.Sum(Moment, Geometry.Scale(other.Moment, factor))
        );
}

/// <summary>A load on each end of an element.</summary>
internal readonly record struct EndLoads(NodalLoad AtFrom, NodalLoad AtTo);

/// <summary>
/// The statics of one member. It owns one or more columns of the equilibrium matrix B. Each column is an independent
/// internal force with its own <see cref="Section"/>. The analyses see only columns, never the kind of element.
/// </summary>
/// <param name="from">The index of its first node.</param>
/// <param name="to">The index of its second node.</param>
/// <param name="length">The distance between them.</param>
internal abstract class Element(int from, int to, double length)
{
    public int From { get; } = from;

    public int To { get; } = to;

    public double Length { get; } = length;

    public abstract MemberAxes Axes { get; }

    public abstract EndFreedoms FreedomsAtFrom { get; }

    public abstract EndFreedoms FreedomsAtTo { get; }

    /// <summary>The number of its columns. The first is the axial force, which results report.</summary>
    public abstract int ColumnCount { get; }

    /// <summary>The number of rows of B that belong to it alone: equations among its own columns.</summary>
    public virtual int InnerRowCount => 0;

    /// <summary>The loads that one unit of a column's force balances.</summary>
    public abstract EndLoads Column(int column);

    /// <summary>The resistances and the stiffness of a column, undamaged.</summary>
    public abstract Section SectionOf(int column);

    /// <summary>The loads that its weight puts on its nodes, per unit of area.</summary>
    /// <param name="gravity">The direction of gravity times the factor on self-weight.</param>
    public abstract EndLoads Weight(TrussVector gravity);

    /// <summary>Whether a column is the axial force at some place, which buckling limits.</summary>
    public virtual bool IsAxial(int column) => column == 0;

    /// <summary>The entries of a column in its inner rows, which ascend from 0.</summary>
    public virtual IEnumerable<(int Row, double Value)> InnerColumn(int column) => [];

    /// <summary>What a load per length, in global axes, puts on each of its inner rows.</summary>
    public virtual double[] InnerLoad(TrussVector distributed) => [];

    /// <summary>The same for its weight, per unit of area.</summary>
    public virtual double[] InnerWeight(TrussVector gravity) => [];
}
