using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>A response of the intact truss in the scaling of the low-rank updates.</summary>
/// <param name="Strains">The scaled strain y = √k × elongation of each column, so that y·y is the compliance.</param>
/// <param name="Components">Its <see cref="DisplacementComponents"/>; empty unless they are measured.</param>
/// <param name="Length">The length of its movement.</param>
internal sealed record Response(double[] Strains, double[] Components, double Length)
{
    public double LargestStrain { get; } = Dense.Largest(Strains);
}

/// <summary>The intact truss's response to a load case, with the sizes that every update of it needs.</summary>
internal sealed record LoadResponse(Response Response, double Compliance, double LargestStrain, double NegligibleWork)
{
    /// <summary>The loads along the beams of the damaged state that this load stands for, if any.</summary>
    public SpanLoads? Spans { get; init; }
}

/// <summary>
/// How the intact truss answers its loads, and the load aᵢ = √kᵢ bᵢ that stretches column i of B. The strains of the
/// latter are column i of the projector H = AᵀK⁺A. It may leave out some cables, and the others push as well as
/// pull. It is thread-safe.
/// </summary>
internal sealed class Influence
{
    /// <summary>The memory that the responses to all damaged columns may take. It holds about 7,000 columns.</summary>
    private const long CacheBytes = 400_000_000;

    /// <summary>A thread takes this many SIMD blocks at a time, which pays for its scratch space.</summary>
    private const int BlocksPerTask = 4;

    private readonly bool withComponents;

    public Influence(ElasticProblem problem, bool withComponents, Work work)
        : this(new StiffnessFactor(problem, problem.SectionsAfter([]), work), withComponents) { }

    public Influence(StiffnessFactor intact, bool withComponents)
    {
        var problem = intact.Problem;
        Problem = problem;
        this.withComponents = withComponents;
        Intact = intact;
        LeftOut = Array.FindAll(problem.Cables, cable => !Includes(cable));
        Root = Array.ConvertAll(problem.Stiffness, Math.Sqrt);
        InverseRoot = Array.ConvertAll(Root, root => root > 0 ? 1 / root : 0);
        Weakenings = [.. problem.Model.Events.Select(WeakeningsOf)];
        Loads = [.. Enumerable.Range(0, problem.Loads.Length).Select(ResponseToLoad)];
        Accuracy = new InfluenceAccuracy(Intact, Root);
    }

    public ElasticProblem Problem { get; }

    public StiffnessFactor Intact { get; }

    /// <summary>√k of each column.</summary>
    public double[] Root { get; }

    /// <summary>1/√k, which turns a scaled strain into an elongation; 0 for a column without stiffness.</summary>
    public double[] InverseRoot { get; }

    /// <summary>The response to each load case; null where even the intact truss does not carry it.</summary>
    public LoadResponse?[] Loads { get; }

    /// <summary>The columns of the cables that K leaves out. They have strains, but no force.</summary>
    public int[] LeftOut { get; }

    /// <summary>For each event on its own, the columns of K that it weakens, and the share that each keeps.</summary>
    public (int Column, double Share)[][] Weakenings { get; }

    public InfluenceAccuracy Accuracy { get; }

    /// <summary>The number of components in each response.</summary>
    public int ComponentCount => withComponents ? Problem.Components.Count : 0;

    /// <summary>Whether a column has stiffness in K.</summary>
    public bool Includes(int column) => Intact.Stiffness[column] > 0;

    /// <summary>
    /// By column, the response to each cable and each column that an event damages; null where they would not fit in
    /// memory.
    /// </summary>
    /// <param name="work">The threads and the clock.</param>
    /// <param name="sharers">The number of influences that share that memory.</param>
    public Response?[]? TryAllResponses(Work work, int sharers = 1)
    {
        var damaged = Problem.Model.Events.SelectMany(damage => damage.Columns);
        int[] columns = [.. damaged.Union(Problem.Cables).Where(column => Root[column] > 0)];
        double bytes = (double)sizeof(double) * columns.Length * (Root.Length + ComponentCount);
        if (sharers * bytes > Memory.ForCache(CacheBytes))
            return null;

        var responses = new Response?[Root.Length];
        int[][] tasks = [.. columns.Chunk(BlocksPerTask * BlockSolver.Lanes)];
        work.For(tasks.Length, (task, _) => Fill(tasks[task], responses, work));
        return responses;
    }

    /// <summary>Computes the responses to some columns.</summary>
    public void Fill(int[] columns, Response?[] responses, Work work)
    {
        var loads = columns.Select(StretchingLoad);
        var deformations = Accuracy.NeedsRefinement
            ? loads.Select(Intact.Solve)
            : Intact.SolveOnce(loads).Select(DeformationOf);
        foreach (var (column, deformation) in columns.Zip(deformations))
        {
            work.ThrowIfStopped();
            responses[column] = ToResponse(deformation);
        }
    }

    /// <summary>The share of its stiffness that a column keeps in a scenario.</summary>
    public double KeptShare(ScenarioSections sections, int column) =>
        sections[column].StiffnessPerArea / Problem.Structure.Sections[column].StiffnessPerArea;

    /// <summary>aᵢ.</summary>
    public double[] StretchingLoad(int column)
    {
        double[] load = new double[Problem.Matrix.RowCount];
        Problem.Matrix.AddColumn(column, Root[column], load);
        return load;
    }

    private (int Column, double Share)[] WeakeningsOf(DamageEvent damage)
    {
        var sections = new ScenarioSections(Problem.Structure, [damage]);
        var shares = damage.Columns.Where(Includes).Select(column => (column, share: KeptShare(sections, column)));
        return [.. shares.Where(each => each.share != 1)];
    }

    private Deformation DeformationOf(double[] movement) => new(movement, Problem.Matrix.MultiplyTransposed(movement));

    private LoadResponse? ResponseToLoad(int loadCase)
    {
        var state = Intact.AnalyzeLinear(loadCase);
        if (state.Deformation is not { } deformation)
            return null;
        double[] forces = Intact.Forces(deformation);
        double compliance = Simd.Dot(forces, deformation.Elongations);
        var response = ToResponse(deformation);
        return new LoadResponse(
            response,
            compliance,
            response.LargestStrain,
            Problem.NegligibleWork(Dense.Largest(state.Load), Dense.Largest(forces))
        );
    }

    /// <summary>Takes over the deformation's arrays.</summary>
    private Response ToResponse(Deformation deformation)
    {
        double[] strains = deformation.Elongations;
        for (int column = 0; column < strains.Length; column++)
            strains[column] *= Root[column];
        double[] components = withComponents ? Problem.Components.Of(deformation.Movement) : [];
        return new Response(strains, components, Dense.Norm(deformation.Movement));
    }
}
