using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// Everything about a truss that stays the same when its areas, α or residuals change. Handles point here.
/// </summary>
internal sealed class Structure
{
    private readonly Lazy<SparseColumns> worstCaseConstraints;

    /// <summary>Takes a valid definition, and the matrices if the generator has emitted them.</summary>
    public Structure(
        TrussDefinition truss,
        Equilibrium? equilibrium = null,
        Func<SparseColumns>? worstCaseConstraints = null
    )
    {
        Dimension = truss.Dimension;
        Topology = new Topology(truss);
        Freedoms = new Freedoms(truss);
        Equilibrium = equilibrium ?? Equilibrium.Assemble(truss, Topology, Freedoms);
        SelfWeight =
        [
            .. truss.LoadCases.Select(
                (loadCase, c) =>
                    loadCase.SelfWeight is null ? null : Equilibrium.SelfWeight(truss, Topology, Freedoms, c)
            ),
        ];
        Materials = new(truss.Materials.Select((material, i) => new Material(this, i, material)));
        Nodes = new(truss.Nodes.Select((node, i) => new Node(this, i, node)));
        Members = new(truss.Members.Select((member, i) => new Member(this, i, member)));
        LoadCases = new(truss.LoadCases.Select((loadCase, i) => new LoadCase(this, i, loadCase)));
        Strength = new Strength(truss.Units, Members);
        this.worstCaseConstraints = new(
            worstCaseConstraints ?? (() => WorstCaseProgram.Constraints(Matrix, DamageEvents.Resolve(truss, Topology)))
        );
        DirectionNoise =
            2.3e-16 * Members.Max(member => Math.Max(member.From.At.Length, member.To.At.Length) / member.Length);
    }

    public int Dimension { get; }

    public Topology Topology { get; }

    public Freedoms Freedoms { get; }

    public Equilibrium Equilibrium { get; }

    /// <summary>B, the equilibrium matrix.</summary>
    public SparseColumns Matrix => Equilibrium.Matrix;

    /// <summary>
    /// For each load case, the permanent load per unit area of each member; null without self-weight.
    /// </summary>
    public SparseColumns?[] SelfWeight { get; }

    public Strength Strength { get; }

    public SparseColumns WorstCaseConstraints => worstCaseConstraints.Value;

    /// <summary>
    /// The error in the entries of B that the rounding of the coordinates can cause. It matters far from the origin.
    /// </summary>
    public double DirectionNoise { get; }

    public PartList<Material> Materials { get; }

    public PartList<Node> Nodes { get; }

    public PartList<Member> Members { get; }

    public PartList<LoadCase> LoadCases { get; }

    /// <summary>p_d of a load case: the nodal loads and the self-weight of the given areas.</summary>
    public double[] PermanentLoad(int loadCase, double[] areas)
    {
        double[] load = SelfWeight[loadCase]?.Multiply(areas) ?? new double[Freedoms.Count];
        for (int k = 0; k < load.Length; k++)
            load[k] += Equilibrium.Permanent[loadCase][k];
        return load;
    }

    /// <summary>The sparsity of the factor of B W Bᵀ, where only the given members have weight.</summary>
    public EliminationPattern Pattern(IEnumerable<int> members, Work work) =>
        new(Freedoms.Start, members.Select(i => (Topology.From[i], Topology.To[i])), work.ThrowIfStopped);

    public double Volume(double[] areas) => areas.Select((area, i) => area * Equilibrium.Lengths[i]).Sum();

    /// <summary>A vector over the free degrees of freedom, node by node in global axes.</summary>
    public NodeVectors AtNodes(double[] values) =>
        new(this, [.. Nodes.Select(node => Freedoms.AtNode(node.Index, values))]);
}
