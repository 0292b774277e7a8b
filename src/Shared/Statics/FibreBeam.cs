using Redundancy.Sections;

namespace Redundancy.Statics;

/// <summary>
/// A beam for limit analysis. Its first columns are those of the elastic <see cref="Beam"/>, and only they act on the
/// nodes. Each section that is checked adds a column for each fibre, and inner rows which say that the fibres add up to
/// the forces there. So the interaction of the forces needs no other limit than the box of each column.
/// </summary>
/// <remarks>
/// A load along the beam goes half to each node, and its forces in a simple span are the load on the inner rows. An
/// inner row of a moment is divided by the length. Every capacity is linear in the area, with the fibres where they
/// are: that is a section whose walls change and whose depth stays.
/// </remarks>
internal sealed class FibreBeam : Element
{
    /// <summary>
    /// The fibres limit the end moments. Their own columns need some box too, and get this many times as much, so that
    /// they never yield.
    /// </summary>
    private const double EndMomentRoom = 2;

    private readonly int rowsPerSection;

    /// <summary>The forces at its ends that have a column and a row for limits of their own.</summary>
    private readonly (EndForce Force, int End)[] endChecks;

    /// <summary>What a fibre's effect on each force is multiplied by in the inner rows.</summary>
    private readonly Resultants levers;

    /// <param name="beam">The elastic beam.</param>
    /// <param name="surface">The yield surface of its section.</param>
    /// <param name="area">The area of that section.</param>
    /// <param name="cuts">Where it is checked between its ends; null if no load acts across it.</param>
    /// <param name="isLoadedAlong">Whether a load acts along its axis.</param>
    /// <param name="dimension">That of the model.</param>
    /// <param name="limitsShear">Whether the shear is kept within the resistances of the surface.</param>
    public FibreBeam(
        Beam beam,
        YieldSurface surface,
        double area,
        SpanCuts? cuts,
        bool isLoadedAlong,
        int dimension,
        bool limitsShear
    )
        : base(beam.From, beam.To, beam.Length)
    {
        Beam = beam;
        Surface = surface;
        Area = area;
        Cuts = cuts;
        IsLoaded = cuts is not null || isLoadedAlong;
        rowsPerSection = dimension;
        HingeSection[] AtEnd(bool isRigid, double place) => isRigid ? [new(place)] : [];
        Sections = [.. AtEnd(beam.IsRigidAtFrom, 0), .. cuts?.Sections ?? [], .. AtEnd(beam.IsRigidAtTo, 1)];

        // The section at a rigid end already limits the axial force there to yield.
        bool hasOwnLimit = beam.SectionOf(0) is not { Buckling: null, TensionCap: null, CompressionCap: null };
        bool checksAxial = isLoadedAlong && (hasOwnLimit || !beam.IsRigidAtFrom || !beam.IsRigidAtTo);
        EndForce[] shears = dimension == 2 ? [EndForce.ShearZ] : [EndForce.ShearY, EndForce.ShearZ];
        EndForce[] forces = [.. checksAxial ? [EndForce.Axial] : Array.Empty<EndForce>(), .. limitsShear ? shears : []];
        endChecks = [.. forces.SelectMany(force => new[] { (force, 0), (force, 1) })];
        var (n, my, mz) = surface.Resistances;
        levers = new Resultants(1, my / n / Length, mz / n / Length);
    }

    private enum EndForce
    {
        Axial,
        ShearY,
        ShearZ,
    }

    public Beam Beam { get; }

    /// <summary>The yield surface at <see cref="Area"/>.</summary>
    public YieldSurface Surface { get; }

    public double Area { get; }

    public SpanCuts? Cuts { get; }

    /// <summary>Whether some load case has a load on its inner rows.</summary>
    public bool IsLoaded { get; }

    public HingeSection[] Sections { get; }

    public override MemberAxes Axes => Beam.Axes;

    public override EndFreedoms FreedomsAtFrom => Beam.FreedomsAtFrom;

    public override EndFreedoms FreedomsAtTo => Beam.FreedomsAtTo;

    public override int ColumnCount => FirstFibre + Sections.Length * Fibres.Length;

    public override int InnerRowCount => FirstEndRow + endChecks.Length;

    private Fibre[] Fibres => Surface.Fibres.Fibres;

    private int FirstFibre => Beam.ColumnCount + endChecks.Length;

    private int FirstEndRow => Sections.Length * rowsPerSection;

    public override bool IsAxial(int column) => column == 0 || EndForceOf(column) == EndForce.Axial;

    public override EndLoads Column(int column) => column < Beam.ColumnCount ? Beam.Column(column) : default;

    public override EndLoads Weight(TrussVector gravity) => Beam.Weight(gravity);

    public override Section SectionOf(int column)
    {
        if (IsAxial(column))
            return Beam.SectionOf(0);
        if (column >= FirstFibre)
        {
            var fibre = Fibres[(column - FirstFibre) % Fibres.Length];
            double stress = Surface.Resistances.N / Area;
            return new Section(fibre.Tension * stress, fibre.Compression * stress, StiffnessPerArea: 0);
        }

        double limit = EndForceOf(column) switch
        {
            EndForce.ShearY => Surface.Shear.Y,
            EndForce.ShearZ => Surface.Shear.Z,
            _ => LimitOfMoment(Beam.UnitForces(column)) / Length,
        };
        return new Section(limit / Area, limit / Area, StiffnessPerArea: 0);
    }

    public override IEnumerable<(int Row, double Value)> InnerColumn(int column)
    {
        if (column < Beam.ColumnCount)
            return InnerForces(Beam.UnitForces(column), default).Select((value, row) => (row, -value));
        if (column < FirstFibre)
            return [(FirstEndRow + column - Beam.ColumnCount, 1)];
        int section = Math.DivRem(column - FirstFibre, Fibres.Length, out int fibre);
        return Enumerable
            .Range(0, rowsPerSection)
            .Select(k => (section * rowsPerSection + k, Fibres[fibre].Effect[k] * levers[k]));
    }

    public override double[] InnerLoad(TrussVector distributed) => InnerForces(default, Axes.ToLocal(distributed));

    public override double[] InnerWeight(TrussVector gravity) => InnerLoad(Beam.WeightAlong(gravity));

    /// <summary>The forces that a section is checked for, under a load in local axes.</summary>
    public Resultants ForcesAt(HingeSection section, in BeamForces forces, TrussVector load)
    {
        double place = section.Place;
        double simpleSpan = -(place * (1 - place) / 2 + section.Margin) * Length * Length;
        return new Resultants(
            forces.N - load.X * (place - 0.5) * Length,
            (1 - place) * forces.MyFrom + place * forces.MyTo + load.Z * simpleSpan,
            (1 - place) * forces.MzFrom + place * forces.MzTo + load.Y * simpleSpan
        );
    }

    /// <summary>
    /// The extension and the two rotations of a section in a mode, whose inner rows start at an index.
    /// </summary>
    public Resultants StrainOf(int section, double[] mode, int firstRow)
    {
        int row = firstRow + section * rowsPerSection;
        return new Resultants(mode[row], mode[row + 1] / Length, rowsPerSection == 3 ? mode[row + 2] / Length : 0);
    }

    /// <summary>Forces of all its columns that go with those of the elastic beam, and a load in local axes.</summary>
    public IEnumerable<double> Spread(BeamForces forces, TrussVector load)
    {
        double[] inner = InnerForces(forces, load);
        double Unscaled(int section, int k) =>
            k < rowsPerSection && levers[k] > 0 ? inner[section * rowsPerSection + k] / levers[k] : 0;
        return Enumerable
            .Range(0, Beam.ColumnCount)
            .Select(column => Beam.ColumnForce(column, forces))
            .Concat(inner.Skip(FirstEndRow))
            .Concat(
                Sections.SelectMany(
                    (_, s) => Surface.Fibres.ElasticForces(new(Unscaled(s, 0), Unscaled(s, 1), Unscaled(s, 2)))
                )
            );
    }

    private EndForce? EndForceOf(int column) =>
        column >= Beam.ColumnCount && column < FirstFibre ? endChecks[column - Beam.ColumnCount].Force : null;

    private double LimitOfMoment(in BeamForces unit)
    {
        if (unit.T != 0)
            return Surface.Torque;
        bool isAboutY = unit.MyFrom != 0 || unit.MyTo != 0;
        double resistance = isAboutY ? Surface.Resistances.My : Surface.Resistances.Mz;
        return EndMomentRoom * resistance * Surface.Fibres.Dissipation(isAboutY ? new(0, 1, 0) : new(0, 0, 1));
    }

    /// <summary>What the fibres and the end columns must add up to in each inner row.</summary>
    private double[] InnerForces(in BeamForces forces, TrussVector load)
    {
        double[] rows = new double[InnerRowCount];
        for (int section = 0; section < Sections.Length; section++)
        {
            var there = ForcesAt(Sections[section], forces, load);
            for (int k = 0; k < rowsPerSection; k++)
                rows[section * rowsPerSection + k] = k == 0 ? there.N : there[k] / Length;
        }

        for (int check = 0; check < endChecks.Length; check++)
        {
            double fromMiddle = (endChecks[check].End - 0.5) * Length;
            rows[FirstEndRow + check] = endChecks[check].Force switch
            {
                EndForce.ShearY => (forces.MzTo - forces.MzFrom) / Length + load.Y * fromMiddle,
                EndForce.ShearZ => (forces.MyTo - forces.MyFrom) / Length + load.Z * fromMiddle,
                _ => forces.N - load.X * fromMiddle,
            };
        }

        return rows;
    }
}
