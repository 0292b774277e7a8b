using Redundancy.Definition;
using Redundancy.Elastic;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy.Critical;

/// <summary>
/// The <see cref="BendingPlane"/>s of all beams with a rigid end. Their inner degrees of freedom follow those of the
/// nodes. A model without such beams has none.
/// </summary>
/// <remarks>
/// The degree that a beam needs grows with kL = L·√(|N|/EI) at the critical factor. In compression that is about 2π at
/// most. In tension it has no limit: a slender tie bends only within L/kL of a rigid end.
/// </remarks>
internal sealed class BeamBending
{
    /// <summary>This gives the buckling load of a column fixed at both ends, the hardest, to six digits.</summary>
    private const int LeastDegree = 9;

    /// <summary>The work grows with the cube of the degree. This one suits kL up to 200.</summary>
    private const int GreatestDegree = 32;

    /// <summary>A degree whose square is this many times kL gives the stiffness of a tie's end to about 0.1%.</summary>
    private const double SquaredDegreePerWave = 5;

    /// <summary>Few frames strain a member by more before they buckle, so the first degrees suit this.</summary>
    private const double UsualStrain = 0.01;

    private readonly TrussModel model;

    /// <param name="problem">The frame.</param>
    /// <param name="refinement">The degrees are so many times the usual ones.</param>
    public BeamBending(ElasticProblem problem, int refinement)
    {
        model = problem.Model;
        FreedomCount = model.Structure.Freedoms.Count;
        List<BendingPlane> planes = [];
        foreach (var member in problem.Beams)
        {
            var beam = (Beam)model.Structure.Assembly.Elements[member.Index];
            var rigidity = beam.UnitRigidity.Scaled(model.Areas[member], share: 1);
            double[] bending = [rigidity.BendingY, rigidity.BendingZ];
            for (int plane = 0; beam.HasRigidEnd && plane < model.Dimension - 1; plane++)
            {
                double usual = DegreeFor(UsualStrain * rigidity.Axial, bending[plane], beam.Length);
                int degree = (int)Math.Min(GreatestDegree, refinement * usual);
                planes.Add(new BendingPlane(model.Structure, member.Index, isAboutY: plane == 0, degree, FreedomCount));
                FreedomCount += planes[^1].FreedomCount;
            }
        }

        Planes = [.. planes];
        OfMember = Planes.ToLookup(plane => plane.Member);
    }

    public BendingPlane[] Planes { get; }

    public ILookup<int, BendingPlane> OfMember { get; }

    /// <summary>The number of degrees of freedom, with those of the nodes.</summary>
    public int FreedomCount { get; }

    /// <summary>The sparsity of the factor, where each plane is one more node, linked to its beam's ends.</summary>
    public EliminationPattern Pattern()
    {
        var structure = model.Structure;
        int[] start = [.. structure.Freedoms.Start, .. Planes.Select(plane => plane.FirstFreedom + plane.FreedomCount)];
        var members = structure.Assembly.Elements.Where((_, member) => model.Areas[member] > 0);
        var links = members.Select(element => (element.From, element.To)).ToList();
        for (int k = 0; k < Planes.Length; k++)
        {
            links.Add((Planes[k].Beam.From, structure.Nodes.Count + k));
            links.Add((Planes[k].Beam.To, structure.Nodes.Count + k));
        }

        return new EliminationPattern(start, links);
    }

    /// <summary>The stiffness of each inner degree of freedom in a scenario.</summary>
    public IEnumerable<double> InnerStiffness(ScenarioSections sections) =>
        Planes.SelectMany(plane => plane.InnerStiffness(RigidityOf(plane, sections)));

    /// <summary>Whether a finer problem would give a plane a higher degree.</summary>
    public static bool CanRefine(BendingPlane plane) => plane.Degree < GreatestDegree;

    /// <summary>The planes whose degree is too low where each member has at most some force, of either sign.</summary>
    public BendingPlane[] Unresolved(ScenarioSections sections, Func<int, double> force) =>
        Array.FindAll(Planes, plane =>
            plane.Degree < DegreeFor(force(plane.Member), RigidityOf(plane, sections), plane.Beam.Length)
        );

    /// <summary>For a member and a place, how far a movement takes it from the chord, in local axes.</summary>
    public Func<int, double, TrussVector> BowsIn(double[] movement, ScenarioSections sections)
    {
        var bows = Planes
            .Where(plane => KeptShare(plane, sections) > 0)
            .ToLookup(
                plane => plane.Member,
                plane => (Across: plane.Beam.Axes.ToLocal(plane.Across), At: plane.BowIn(movement))
            );
        return (member, place) =>
            bows[member]
                .Select(bow => Geometry.Scale(bow.Across, bow.At(place)))
                .Aggregate(default(TrussVector), Geometry.Sum);
    }

    private static double DegreeFor(double force, double rigidity, double length)
    {
        double waves = length * Math.Sqrt(force / rigidity);
        return Math.Max(LeastDegree, Math.Ceiling(Math.Sqrt(SquaredDegreePerWave * waves)));
    }

    private double KeptShare(BendingPlane plane, ScenarioSections sections) =>
        sections.KeptShare(model.Structure.Assembly.FirstColumn[plane.Member]);

    /// <summary>The inside of a lost beam touches nothing. It keeps its stiffness, so as to be no mechanism.</summary>
    private double RigidityOf(BendingPlane plane, ScenarioSections sections) =>
        plane.Rigidity(model.Areas[plane.Member]) * (KeptShare(plane, sections) is > 0 and var share ? share : 1);
}
