using Redundancy.Definition;
using Redundancy.Elastic;
using Redundancy.Sparse;
using Redundancy.Statics;
using Redundancy.Struts;

namespace Redundancy.Critical;

/// <summary>
/// The numbers that every stability analysis of a model shares. A member of length L and force N has the geometric
/// stiffness (N/L)·c cᵀ for each direction across it, where cᵀu is the movement of one end against the other in that
/// direction. These columns c are called its turns.
/// </summary>
internal sealed class CriticalProblem
{
    private static readonly TrussVector[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    public CriticalProblem(ElasticProblem elastic)
    {
        elastic.Structure.RefuseBeams("The critical factor");
        Elastic = elastic;
        var space = Axes[..Structure.Dimension];
        if (ExactPlaneNormal() is { } normal)
        {
            IsHeldInPlane = Structure.Nodes.Any(node => CanLeavePlane(node.Index, normal));
            space = Directions.Across(space, normal);
        }

        TurnsPerMember = space.Length - 1;
        Turns = TurnsWithin(space);
        AllColumns = JoinColumns();
    }

    public ElasticProblem Elastic { get; }

    public TrussModel Model => Elastic.Model;

    public Structure Structure => Elastic.Structure;

    /// <summary>
    /// Whether it is a plane truss in space, which something outside the model must keep in its plane.
    /// </summary>
    public bool IsHeldInPlane { get; }

    public int TurnsPerMember { get; }

    /// <summary>The columns c, member by member.</summary>
    public SparseColumns Turns { get; }

    /// <summary>The columns of B, then the turns, and then a unit spring on each degree of freedom.</summary>
    public SparseColumns AllColumns { get; }

    /// <summary>The Euler load of a section, without the partial factor or a curve; infinite if it has none.</summary>
    public static double EulerLoad(Member member, Section section, double area) =>
        section.Buckling?.At(area) * (member.Material.Definition.PartialFactor ?? 1) ?? double.PositiveInfinity;

    public int AxialColumn(int member) => Structure.Assembly.FirstColumn[member];

    /// <summary>The Euler load of each member between its own ends, after some events.</summary>
    public double[] EulerLoads(DamageEvent[] events)
    {
        var sections = new ScenarioSections(Structure, events);
        double Of(Member member) => EulerLoad(member, sections[AxialColumn(member.Index)], Model.Areas[member.Index]);
        return [.. Structure.Members.Select(Of)];
    }

    /// <summary>For each member, the geometric stiffness that a unit of tension gives a movement: Σ (cᵀu)²/L.</summary>
    public double[] TurningOf(double[] movement)
    {
        double[] turning = new double[Structure.Members.Count];
        for (int turn = 0; turn < Turns.ColumnCount; turn++)
        {
            int member = turn / TurnsPerMember;
            double across = Turns.Dot(turn, movement);
            turning[member] += across * across / Structure.Equilibrium.Lengths[member];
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

    private SparseColumns TurnsWithin(TrussVector[] space)
    {
        var freedoms = Structure.Freedoms;
        var turns = new SparseColumnsBuilder();
        void AddEnd(Node node, TrussVector across, int sign)
        {
            for (int freedom = freedoms.Start[node.Index]; freedom < freedoms.RotationStart[node.Index]; freedom++)
                turns.Add(freedom, sign * freedoms.Component(freedom, across));
        }

        foreach (var member in Structure.Members)
        {
            foreach (var across in Directions.Across(space, Directions.AwayFrom(member.From.Index, member)))
            {
                AddEnd(member.From, across, -1);
                AddEnd(member.To, across, 1);
                turns.EndColumn();
            }
        }

        return turns.Build(freedoms.Count);
    }

    private SparseColumns JoinColumns()
    {
        var all = new SparseColumnsBuilder();
        foreach (var part in new[] { Elastic.Matrix, Turns })
        {
            for (int column = 0; column < part.ColumnCount; column++)
            {
                for (int entry = part.Start[column]; entry < part.Start[column + 1]; entry++)
                    all.Add(part.Row[entry], part.Value[entry]);
                all.EndColumn();
            }
        }

        for (int freedom = 0; freedom < Turns.RowCount; freedom++)
        {
            all.Add(freedom, 1);
            all.EndColumn();
        }

        return all.Build(Turns.RowCount);
    }
}
