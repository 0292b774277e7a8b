using Redundancy.Definition;

namespace Redundancy.Statics;

/// <summary>
/// An Euler-Bernoulli beam: a member with a rigid end, or with a load along it. Its columns are its natural modes,
/// which do no work on each other, so that its stiffness is diagonal. They are the axial force, the torque, and about
/// each axis a uniform and an antisymmetric moment. A pinned end is a ball joint: with one, the torque goes and each
/// axis has one moment, which falls to zero there. With two, only the axial force is left.
/// </summary>
/// <remarks>
/// A unit of a column is a moment of one length of the member, so that every column is a force. A load along the member
/// goes half to each node, and bends the member as a simple span on top of the modes. So B q = p holds with the same p
/// whether the member is there or lost.
/// </remarks>
internal sealed class Beam : Element
{
    private readonly Bar bar;
    private readonly Mode[] modes;

    /// <param name="bar">The same member, pinned.</param>
    /// <param name="member">Its definition.</param>
    /// <param name="rigidity">That of its section, scaled to an area of 1.</param>
    /// <param name="dimension">In a plane it bends about its y axis only.</param>
    public Beam(Bar bar, MemberDefinition member, BeamRigidity rigidity, int dimension)
        : base(bar.From, bar.To, bar.Length)
    {
        this.bar = bar;
        IsRigidAtFrom = member.IsRigidAtFrom;
        IsRigidAtTo = member.IsRigidAtTo;
        UnitRigidity = rigidity;
        modes = [.. Modes(dimension)];
    }

    public bool IsRigidAtFrom { get; }

    public bool IsRigidAtTo { get; }

    public bool HasRigidEnd => IsRigidAtFrom || IsRigidAtTo;

    /// <summary>The rigidity at an area of 1. <see cref="BeamRigidity.Scaled"/> gives that at any other.</summary>
    public BeamRigidity UnitRigidity { get; }

    public override MemberAxes Axes => bar.Axes;

    public override EndFreedoms FreedomsAtFrom =>
        IsRigidAtFrom ? EndFreedoms.TranslationsAndRotations : EndFreedoms.Translations;

    public override EndFreedoms FreedomsAtTo =>
        IsRigidAtTo ? EndFreedoms.TranslationsAndRotations : EndFreedoms.Translations;

    public override int ColumnCount => modes.Length;

    public override EndLoads Column(int column) => column == 0 ? bar.Column(0) : Balanced(modes[column].Forces);

    /// <summary>
    /// The modes share one cross-section, so only the axial force has resistances of its own. The others are given the
    /// yield force, which serves only to show what damage has left of them.
    /// </summary>
    public override Section SectionOf(int column)
    {
        var axial = bar.SectionAtFixedDepth();
        if (column == 0)
            return axial;
        return new Section(axial.TensionPerArea, axial.TensionPerArea, modes[column].Stiffness);
    }

    /// <summary>Half goes to each end, as of any load along it.</summary>
    public override EndLoads Weight(TrussVector gravity) => bar.Weight(gravity);

    /// <summary>
    /// The weight that bends it, per length and per area. That of a member with two pinned ends acts at its nodes.
    /// </summary>
    public TrussVector WeightAlong(TrussVector gravity) =>
        Geometry.Scale(bar.Weight(gravity).AtFrom.Force, HasRigidEnd ? 2 / Length : 0);

    /// <summary>The loads on its nodes that some forces balance, apart from those of a load along it.</summary>
    public EndLoads Balanced(in BeamForces forces)
    {
        double shearY = (forces.MzTo - forces.MzFrom) / Length;
        double shearZ = (forces.MyTo - forces.MyFrom) / Length;
        NodalLoad Global(TrussVector force, TrussVector moment) => new(Axes.ToGlobal(force), Axes.ToGlobal(moment));
        return new EndLoads(
            Global(new(-forces.N, shearY, shearZ), new(-forces.T, forces.MyFrom, -forces.MzFrom)),
            Global(new(forces.N, -shearY, -shearZ), new(forces.T, -forces.MyTo, forces.MzTo))
        );
    }

    /// <summary>The forces of one unit of a column.</summary>
    public BeamForces UnitForces(int column) => modes[column].Forces;

    /// <summary>Its forces, from those of the columns. Its own start at an index.</summary>
    public BeamForces ForcesOf(double[] columns, int first)
    {
        BeamForces sum = default;
        for (int column = 0; column < modes.Length; column++)
            sum = sum.Plus(columns[first + column], modes[column].Forces);
        return sum;
    }

    /// <summary>The inverse of <see cref="ForcesOf"/>: how much of one column some forces hold.</summary>
    public double ColumnForce(int column, in BeamForces forces) =>
        Dot(modes[column].Forces, forces) / Dot(modes[column].Forces, modes[column].Forces);

    /// <summary>The forces under a uniform load, in local axes, while its nodes are held still.</summary>
    public BeamForces FixedEndForces(TrussVector load)
    {
        double perLoad = Length * Length / (IsRigidAtFrom && IsRigidAtTo ? 12 : 8);
        double from = IsRigidAtFrom ? perLoad : 0;
        double to = IsRigidAtTo ? perLoad : 0;
        return new BeamForces(0, 0, from * load.Z, to * load.Z, from * load.Y, to * load.Y);
    }

    private static double Dot(in BeamForces a, in BeamForces b) =>
        a.N * b.N + a.T * b.T + a.MyFrom * b.MyFrom + a.MyTo * b.MyTo + a.MzFrom * b.MzFrom + a.MzTo * b.MzTo;

    private IEnumerable<Mode> Modes(int dimension)
    {
        double cube = Length * Length * Length;
        yield return new Mode(new(1, 0, 0, 0, 0, 0), UnitRigidity.Axial / Length);
        if (dimension == 3 && IsRigidAtFrom && IsRigidAtTo)
            yield return new Mode(new(0, Length, 0, 0, 0, 0), UnitRigidity.Torsion / cube);

        // The flexibility of a moment that runs from a·L to b·L is (a² + ab + b²)·L³ / 3EI.
        foreach (var (a, b) in MomentShapes())
        {
            double stiffness = 3 / ((a * a + a * b + b * b) * cube);
            yield return new Mode(new(0, 0, a * Length, b * Length, 0, 0), stiffness * UnitRigidity.BendingY);
            if (dimension == 3)
                yield return new Mode(new(0, 0, 0, 0, a * Length, b * Length), stiffness * UnitRigidity.BendingZ);
        }
    }

    private (double AtFrom, double AtTo)[] MomentShapes() =>
        (IsRigidAtFrom, IsRigidAtTo) switch
        {
            (true, true) => [(1, 1), (-1, 1)],
            (true, false) => [(1, 0)],
            (false, true) => [(0, 1)],
            _ => [],
        };

    /// <summary>The forces of one unit of a column, and its stiffness at an area of 1.</summary>
    private readonly record struct Mode(BeamForces Forces, double Stiffness);
}
