using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Sections;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy.Design.Catalogue;

/// <summary>The work of one load on a mechanism.</summary>
/// <param name="Fixed">The part that does not follow the areas.</param>
/// <param name="Gross">The sum of the sizes of its terms.</param>
/// <param name="PerArea">For each member, the work of its weight per unit of area.</param>
internal sealed record LoadWork(double Fixed, double Gross, double[] PerArea);

/// <summary>
/// A true mechanism of a frame, as the strains of its sections and the work of its loads. Neither depends on the
/// sections that it was found with, so its work equation holds for every choice.
/// </summary>
internal sealed class FrameMechanism
{
    private readonly Assembly frame;

    /// <summary>The elongations that work against the limits on the axial force.</summary>
    private readonly List<(int Member, double Elongation)> stretches = [];

    /// <summary>The extension and the rotations of each section that yields.</summary>
    private readonly List<(int Member, Resultants Strain)> hinges = [];

    private readonly List<(int Member, double Angle)> twists = [];

    /// <param name="problem">The problem of a fibre model whose sections are all true ones.</param>
    /// <param name="hit">One of its scenarios, with a mode.</param>
    public FrameMechanism(LimitProblem problem, Hit hit)
    {
        var structure = problem.Structure;
        double[] mode = hit.State.Mode!;
        frame = problem.Model.Frame.Structure.Assembly;
        for (int member = 0; member < structure.Members.Count; member++)
            AddMember(structure, member, mode);

        var loading = hit.In(problem.Model).Loading;
        Permanent = WorkOf(loading.Nodal, loading.SelfWeight, mode);
        Variable = WorkOf(loading.VariableNodal, loading.VariableWeight, mode);
        if (!hit.State.IsSudden)
            return;
        var sudden = problem.CheckOf(hit);
        double[] areas = problem.Model.Areas.Values;
        Released = new(
            Simd.Dot(sudden.FixedLoad, mode) - Simd.Dot(loading.Permanent(areas), mode),
            Simd.Dot(sudden.GrowingLoad, mode) - Simd.Dot(loading.Variable(areas), mode)
        );
    }

    public LoadWork Permanent { get; }

    public LoadWork Variable { get; }

    /// <summary>The work that a sudden loss adds to each load. It holds for the design that it came from.</summary>
    public (double Permanent, double Variable) Released { get; }

    /// <summary>The work that members do in it, by rank of their sections. A member may come more than once.</summary>
    public IEnumerable<(int Member, double[] ByRank)> PlasticWork(SectionChoices choices, Weakening weakening)
    {
        (int, double[]) OfSurfaces(int member, Func<YieldSurface, double> work)
        {
            double left = weakening.Left(frame.FirstColumn[member]);
            return (member, choices.Surfaces[member]?.Select(surface => left * work(surface)).ToArray() ?? [0]);
        }

        foreach (var (member, elongation) in stretches)
        {
            double[] resistances = weakening.Resistances(frame.FirstColumn[member], inTension: elongation > 0);
            yield return (member, Dense.Scaled(resistances, Math.Abs(elongation)));
        }

        foreach (var (member, strain) in hinges)
            yield return OfSurfaces(member, surface => surface.Dissipation(strain));
        foreach (var (member, angle) in twists)
            yield return OfSurfaces(member, surface => surface.Torque * Math.Abs(angle));
    }

    private LoadWork WorkOf(double[] nodal, SparseColumns? weights, double[] mode) =>
        new(
            Simd.Dot(nodal, mode),
            nodal.Zip(mode, (load, movement) => Math.Abs(load * movement)).Sum(),
            [.. frame.Elements.Select((_, member) => weights?.Dot(member, mode) ?? 0)]
        );

    private void AddMember(Structure structure, int member, double[] mode)
    {
        var element = structure.Assembly.Elements[member];
        int first = structure.Assembly.FirstColumn[member];
        double ElongationOf(int column) => structure.Matrix.Dot(first + column, mode);
        var axial = Enumerable.Range(0, element.ColumnCount).Where(element.IsAxial).Select(ElongationOf);
        stretches.AddRange(axial.Where(elongation => elongation != 0).Select(elongation => (member, elongation)));
        if (element is not FibreBeam beam)
            return;

        for (int section = 0; section < beam.Sections.Length; section++)
            AddHinge(member, beam.StrainOf(section, mode, structure.Freedoms.InnerStart[member]));

        // What a mode leaves in the columns of the end moments is more rotation at the ends.
        for (int column = 1; column < beam.Beam.ColumnCount; column++)
        {
            var unit = beam.Beam.UnitForces(column);
            double angle = ElongationOf(column) / beam.Length;
            if (unit.T != 0 && angle != 0)
                twists.Add((member, angle));
            if (unit.T == 0)
                AddEndRotations(member, beam, unit, angle);
        }
    }

    /// <summary>A column of two end moments is their mean, so each end takes its share of the angle.</summary>
    private void AddEndRotations(int member, FibreBeam beam, BeamForces unit, double angle)
    {
        int ends = beam.Beam.IsRigidAtFrom && beam.Beam.IsRigidAtTo ? 2 : 1;
        double share = angle / ends / beam.Length;
        AddHinge(member, new Resultants(0, share * unit.MyFrom, share * unit.MzFrom));
        AddHinge(member, new Resultants(0, share * unit.MyTo, share * unit.MzTo));
    }

    private void AddHinge(int member, Resultants strain)
    {
        if (strain.Size > 0)
            hinges.Add((member, strain));
    }
}
