using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Sparse;
using Redundancy.Statics;
using Redundancy.Struts;

namespace Redundancy;

/// <summary>
/// Everything about a truss that stays the same when its areas, α or residuals change. Handles point here.
/// Areas, events and self-weight go by member. Forces, elongations and sections go by column of B.
/// </summary>
internal sealed class Structure
{
    /// <summary>The relative rounding of a coordinate: one unit in the last place of a double, rounded up.</summary>
    private const double CoordinateRounding = 2.3e-16;

    private readonly Lazy<SparseColumns> worstCaseConstraints;
    private readonly Lazy<StrutLines> strutLines;
    private readonly Lazy<CrossSections> crossSections;

    /// <param name="truss">A valid definition.</param>
    /// <param name="source">Where its elements and matrices come from.</param>
    public Structure(TrussDefinition truss, StaticsSource source)
    {
        Dimension = truss.Dimension;
        Source = source;
        Assembly = source.Fibres?.Layout.Assemble()
            ?? new Assembly(source.Scale == LoadScale.Total ? Expansion.AllVariable(truss) : truss, source.Elements);
        Family = source.Family ?? this;
        Lineage = source.Family?.Lineage ?? source.Lineage ?? new();
        truss = Assembly.Truss;
        Equilibrium = source.Equilibrium ?? Assembly.Equilibrium();
        Sections = Assembly.Sections();
        Loadings = [.. truss.LoadCases.Select((_, loadCase) => LoadingOf(loadCase))];
        SpanLoadings = source.Fibres?.Frame.SpanLoadings
            ?? (HasBeams ? [.. truss.LoadCases.Select(loadCase => new SpanLoading(Assembly, loadCase))] : []);
        Materials = new(this, truss.Materials.Select((material, i) => new Material(this, i, material)));
        Nodes = new(this, truss.Nodes.Select((node, i) => new Node(this, i, node)));
        Members = new(this, truss.Members.Select((member, i) => new Member(this, i, member)));
        Actions = new(this, truss.Actions.Select((action, i) => new LoadAction(this, i, action)));
        crossSections = new(() => new CrossSections(this));
        LoadCases = new(this, truss.LoadCases.Select((loadCase, i) => new LoadCase(this, i, loadCase)));
        worstCaseConstraints = new(() => EmittedWorstCaseConstraints() ?? AssembleWorstCaseConstraints(truss));
        strutLines = new(() => new StrutLines(this));
        HasBuckling = Sections.Any(section => section.Buckling is not null);
        DirectionNoise = CoordinateRounding * Members.Max(DistanceFromOriginInLengths);
    }

    public int Dimension { get; }

    public StaticsSource Source { get; }

    /// <summary>
    /// What it shares with the structures that have the same parts in the same order, but other sections or loads. A
    /// handle has the same index in all of them.
    /// </summary>
    public Structure Family { get; }

    /// <summary>What it shares with all of its edited copies. Among those, a handle finds its part by id.</summary>
    public object Lineage { get; }

    /// <summary>The source of an edited copy.</summary>
    public StaticsSource SourceOfEdits => Source.ForChanges() with { Lineage = Lineage };

    public Assembly Assembly { get; }

    public Topology Topology => Assembly.Topology;

    public Freedoms Freedoms => Assembly.Freedoms;

    public Equilibrium Equilibrium { get; }

    /// <summary>B, the equilibrium matrix.</summary>
    public SparseColumns Matrix => Equilibrium.Matrix;

    /// <summary>
    /// The section of each column, undamaged and at its own length. A scenario has its own:
    /// <see cref="TrussModel.SectionsIn"/>.
    /// </summary>
    public Section[] Sections { get; }

    /// <summary>The loads of each load case. A scenario has its own: <see cref="Scenario.Loading"/>.</summary>
    public Loading[] Loadings { get; }

    /// <summary>The loads along the members in each load case; empty without beams.</summary>
    public SpanLoading[] SpanLoadings { get; }

    /// <summary>Whether some member has a rigid end or a load along it.</summary>
    public bool HasBeams => Assembly.HasBeams;

    /// <summary>What users call it: "truss", or "frame" where members bend.</summary>
    public string Noun => HasBeams ? "frame" : "truss";

    public bool HasBuckling { get; }

    /// <summary>Whether any members could buckle as one longer strut.</summary>
    public bool HasStrutJoints => HasBuckling && StrutLines.Joints.Length > 0;

    public StrutLines StrutLines => strutLines.Value;

    public SparseColumns WorstCaseConstraints => worstCaseConstraints.Value;

    /// <summary>
    /// The error in the entries of B that the rounding of the coordinates can cause. It matters far from the origin.
    /// </summary>
    public double DirectionNoise { get; }

    public PartList<Material> Materials { get; }

    public PartList<Node> Nodes { get; }

    public PartList<Member> Members { get; }

    public CrossSections CrossSections => crossSections.Value;

    public PartList<LoadAction> Actions { get; }

    public PartList<LoadCase> LoadCases { get; }

    /// <summary>The sparsity of the factor of B W Bᵀ, where only the given columns have weight.</summary>
    /// <remarks>The inner rows of a member count as one more node, which is linked to both of its own.</remarks>
    public EliminationPattern PatternOfColumns(IEnumerable<int> columns, Work work)
    {
        if (!Freedoms.HasInnerRows)
            return new(Freedoms.Start, columns.Select(EndsOf), work.ThrowIfStopped);
        var links =
            from member in columns.Select(column => Assembly.MemberOf[column]).Distinct()
            let element = Assembly.Elements[member]
            let inner = Nodes.Count + member
            from link in new[] { (element.From, element.To), (element.From, inner), (element.To, inner) }
            select link;
        return new([.. Freedoms.Start, .. Freedoms.InnerStart[1..]], links, work.ThrowIfStopped);
    }

    /// <summary>The two nodes that a column acts on.</summary>
    public (int From, int To) EndsOf(int column)
    {
        var element = Assembly.Elements[Assembly.MemberOf[column]];
        return (element.From, element.To);
    }

    /// <summary>For each column, its member's value, such as its area.</summary>
    public double[] ByColumn(double[] ofMembers) => Array.ConvertAll(Assembly.MemberOf, member => ofMembers[member]);

    /// <summary>The axial force of each member, from the forces of the columns.</summary>
    public MemberValues AxialForces(double[] forces) =>
        new(this, [.. Members.Select(member => forces[Assembly.FirstColumn[member.Index]])]);

    /// <summary>For each member, the greatest of the values of its columns, such as their utilizations.</summary>
    public MemberValues GreatestByMember(double[] ofColumns) =>
        new(this, [.. Members.Select(member => Assembly.ColumnsOf(member.Index).Max(column => ofColumns[column]))]);

    public double Volume(double[] areas) => areas.Select((area, i) => area * Equilibrium.Lengths[i]).Sum();

    /// <summary>A vector over the free degrees of freedom, node by node in global axes.</summary>
    public NodeVectors AtNodes(double[] values) =>
        new(this, [.. Nodes.Select(node => Freedoms.AtNode(node.Index, values))]);

    /// <summary>The rotation of each node in a movement, in radians about the global axes.</summary>
    public NodeVectors RotationsAtNodes(double[] movement) =>
        new(this, [.. Nodes.Select(node => Freedoms.RotationAt(node.Index, movement))]);

    /// <summary>The moment on each node in a load vector, about the global axes.</summary>
    public NodeVectors MomentsAtNodes(double[] load) =>
        new(this, [.. Nodes.Select(node => Freedoms.MomentAt(node.Index, load))]);

    /// <summary>The forces along a member, from those of the columns and the load along it.</summary>
    public SpanForces SpanOf(int member, double[] forces, TrussVector load)
    {
        var element = Assembly.Elements[member];
        int first = Assembly.FirstColumn[member];
        var ofColumns = element is Beam beam ? beam.ForcesOf(forces, first) : new(forces[first], 0, 0, 0, 0, 0);
        return new SpanForces(ofColumns, load, element.Length);
    }

    private static double DistanceFromOriginInLengths(Member member) =>
        Math.Max(member.From.At.Length, member.To.At.Length) / member.Length;

    private Loading LoadingOf(int loadCase) =>
        new(
            Equilibrium.Permanent[loadCase],
            Assembly.SelfWeight(loadCase),
            Equilibrium.Variable[loadCase],
            Assembly.VariableSelfWeight(loadCase)
        );

    /// <summary>
    /// The fibres of a frame depend on its areas, and on the release and the arithmetic that chose them. So its emitted
    /// constraints serve only where they were made from this very B.
    /// </summary>
    private SparseColumns? EmittedWorstCaseConstraints() =>
        Source.WorstCaseConstraints?.Invoke() is { } emitted && (!HasBeams || WorstCaseProgram.AreOf(emitted, Matrix))
            ? emitted
            : null;

    private SparseColumns AssembleWorstCaseConstraints(TrussDefinition truss) =>
        WorstCaseProgram.Constraints(Assembly, Matrix, DamageEvents.Resolve(truss, Topology));
}
