using Redundancy.Definition;
using Redundancy.Elastic;
using Redundancy.Sparse;
using Redundancy.Statics;
using Redundancy.Struts;

namespace Redundancy.Critical;

/// <summary>
/// The numbers that every stability analysis of a model shares. A member of length L and force N has the geometric
/// stiffness (N/L)·c cᵀ for each direction across it, where cᵀu is the movement of one end against the other in that
/// direction. These columns c are called its turns. A beam with a rigid end bends too, so it has a turn at each of some
/// Gauss points in each <see cref="BendingPlane"/>, where cᵀu is L times its slope.
/// </summary>
internal sealed class CriticalProblem
{
    private static readonly TrussVector[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    private readonly Lazy<EliminationPattern> pattern;
    private readonly Lazy<CriticalProblem> finer;

    /// <param name="elastic">The model.</param>
    /// <param name="refinement">The degrees of the beams are so many times the usual ones.</param>
    public CriticalProblem(ElasticProblem elastic, int refinement = 1)
    {
        Elastic = elastic;
        Bending = new BeamBending(elastic, refinement);
        pattern = new(() => IsFrame ? Bending.Pattern() : elastic.Pattern);
        finer = new(() => new CriticalProblem(elastic, 2 * refinement));
        var space = Axes[..Structure.Dimension];
        if (!IsFrame && ExactPlaneNormal() is { } normal)
        {
            IsHeldInPlane = Structure.Nodes.Any(node => CanLeavePlane(node.Index, normal));
            space = Directions.Across(space, normal);
        }

        (Turns, TurnPlaces) = new TurnBuilder(Structure, Bending).Build(space);
        Matrix = IsFrame ? Joined([elastic.Matrix], firstSpring: Structure.Freedoms.Count) : elastic.Matrix;
        AllColumns = Joined([Matrix, Turns], firstSpring: 0);
    }

    public ElasticProblem Elastic { get; }

    public TrussModel Model => Elastic.Model;

    public Structure Structure => Elastic.Structure;

    /// <summary>
    /// Whether it is a plane truss in space, which something outside the model must keep in its plane.
    /// </summary>
    public bool IsHeldInPlane { get; }

    public BeamBending Bending { get; }

    /// <summary>Whether some beam has a rigid end, and so inner degrees of freedom.</summary>
    public bool IsFrame => Bending.Planes.Length > 0;

    /// <summary>The same problem with beams of twice the degree.</summary>
    public CriticalProblem Finer => finer.Value;

    /// <summary>The sparsity of the factor of K + λG.</summary>
    public EliminationPattern Pattern => pattern.Value;

    /// <summary>The columns of K: those of B, and then one for each inner degree of freedom.</summary>
    public SparseColumns Matrix { get; }

    /// <summary>Where each turn is.</summary>
    public TurnPlace[] TurnPlaces { get; }

    /// <summary>The columns c, member by member.</summary>
    public SparseColumns Turns { get; }

    /// <summary>The columns of K, then the turns, and then a unit spring on each degree of freedom.</summary>
    public SparseColumns AllColumns { get; }

    /// <summary>The Euler load of a section, without the partial factor or a curve; infinite if it has none.</summary>
    public static double EulerLoad(Member member, Section section, double area) =>
        section.Buckling?.At(area) * (member.Material.Definition.PartialFactor ?? 1) ?? double.PositiveInfinity;

    public int AxialColumn(int member) => Structure.Assembly.FirstColumn[member];

    /// <summary>
    /// The Euler load of each member between its own ends, after some events. It is infinite for a beam with a rigid
    /// end, whose buckling is part of the sway.
    /// </summary>
    public double[] EulerLoads(DamageEvent[] events)
    {
        var sections = new ScenarioSections(Structure, events);
        double Of(Member member) =>
            Bending.OfMember.Contains(member.Index)
                ? double.PositiveInfinity
                : EulerLoad(member, sections[AxialColumn(member.Index)], Model.Areas[member.Index]);
        return [.. Structure.Members.Select(Of)];
    }

    /// <summary>For each member, the geometric stiffness that a unit of tension gives a movement: Σ (cᵀu)²/L.</summary>
    public double[] TurningOf(double[] movement)
    {
        double[] turning = new double[Structure.Members.Count];
        for (int turn = 0; turn < Turns.ColumnCount; turn++)
        {
            var (member, _, weight) = TurnPlaces[turn];
            double across = Turns.Dot(turn, movement);
            turning[member] += weight * across * across / Structure.Equilibrium.Lengths[member];
        }

        return turning;
    }

    /// <summary>
    /// A shallow truss can snap through, so only one that no normal movement stretches is plane here.
    /// </summary>
    private TrussVector? ExactPlaneNormal()
    {
        if (Directions.PlaneNormal(Structure) is not { } normal)
            return null;
        double Slope(Member member) => Math.Abs(Geometry.Dot(Directions.AwayFrom(member.From.Index, member), normal));
        return Structure.Members.Max(Slope) <= Elastic.RigidTolerance ? normal : (TrussVector?)null;
    }

    private bool CanLeavePlane(int node, TrussVector normal) =>
        Directions.Free(Structure, node, normal).Length < Directions.Free(Structure, node, null).Length;

    /// <summary>The columns of some matrices, and then a unit spring on each degree of freedom from one on.</summary>
    private SparseColumns Joined(SparseColumns[] parts, int firstSpring)
    {
        var all = new SparseColumnsBuilder();
        foreach (var part in parts)
        {
            for (int column = 0; column < part.ColumnCount; column++)
            {
                for (int entry = part.Start[column]; entry < part.Start[column + 1]; entry++)
                    all.Add(part.Row[entry], part.Value[entry]);
                all.EndColumn();
            }
        }

        for (int freedom = firstSpring; freedom < Bending.FreedomCount; freedom++)
        {
            all.Add(freedom, 1);
            all.EndColumn();
        }

        return all.Build(Bending.FreedomCount);
    }
}
