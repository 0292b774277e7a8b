using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>A response of the intact truss in the scaling of the low-rank updates.</summary>
/// <param name="Strain">y = √k × elongation for each member, so that y·y is the compliance.</param>
/// <param name="Components">The displacements by node and axis; empty unless they are measured.</param>
internal sealed record Response(double[] Strain, double[] Components);

/// <summary>
/// How the intact truss answers its loads, and a pair of forces aᵢ = √kᵢ bᵢ on the ends of a member. The strains of the
/// latter are column i of the projector H = AᵀK⁺A. It is thread-safe.
/// </summary>
internal sealed class Influence
{
    private const double CacheBytes = 400e6;

    private readonly StiffnessFactor intact;
    private readonly bool withComponents;
    private readonly bool refine;

    public Influence(ElasticProblem problem, bool withComponents, Work work)
    {
        (Problem, this.withComponents) = (problem, withComponents);
        intact = new StiffnessFactor(problem, problem.Shares([]), work);
        Root = Array.ConvertAll(problem.Stiffness, Math.Sqrt);
        Loads =
        [
            .. problem.Loads.Select(
                (_, c) => intact.Analyze(c).Deformation is { } deformation ? ToResponse(deformation) : null
            ),
        ];

        // One probe, which loads every member at once, shows what a solve without refinement is worth.
        double[] probe = problem.Matrix.Multiply([.. Root.Select((root, i) => root * Math.Sin(1 + (double)i * i))]);
        double[] plain = problem.Matrix.MultiplyTransposed(intact.Factor.Solve(probe));
        double error = Dense.LargestWeighted(Dense.Sum(plain, -1, intact.Solve(probe).Elongations), Root, Root);
        double soft = 1e-2 * Dense.Largest(Root);
        refine = !(error < 1e-11) || intact.Mechanisms.IsDelicate || Root.Any(root => root > 0 && root < soft);
        SafePivot =
            intact.Mechanisms.IsDelicate ? 1e-2
            : refine ? 1e-5
            : Math.Max(1e-5, 1e9 * error);
    }

    public ElasticProblem Problem { get; }

    /// <summary>√k of each member.</summary>
    public double[] Root { get; }

    /// <summary>The response to each load case; null where even the intact truss does not carry it.</summary>
    public Response?[] Loads { get; }

    /// <summary>The least pivot of an update beside which the rounding in H is negligible.</summary>
    public double SafePivot { get; }

    /// <summary>
    /// The columns of every member that an event damages, by member, or null where they would not fit in memory.
    /// </summary>
    public Response?[]? TryAllColumns(Work work)
    {
        int[] members =
        [
            .. Problem.Model.Events.SelectMany(damage => damage.MemberIndices).Distinct().Where(i => Root[i] > 0),
        ];
        if (8.0 * members.Length * (Root.Length + (withComponents ? Problem.ComponentWeights.Length : 0)) > CacheBytes)
            return null;
        var columns = new Response?[Root.Length];
        int[][] chunks = [.. members.Chunk(4 * BlockSolver.Lanes)];
        work.For(chunks.Length, (chunk, _) => Fill(chunks[chunk], columns, work));
        return columns;
    }

    /// <summary>Computes the columns of some members, as many at a time as a SIMD register has lanes.</summary>
    public void Fill(IEnumerable<int> members, Response?[] columns, Work work)
    {
        var solver = new BlockSolver(intact.Factor);
        foreach (int[] block in members.Chunk(BlockSolver.Lanes))
        {
            work.ThrowIfStopped();
            double[][] pairs = Array.ConvertAll(block, Pair);
            var deformations = refine ? pairs.Select(intact.Solve) : solver.Solve(pairs).Select(Shortest);
            foreach (var (member, deformation) in block.Zip(deformations))
                columns[member] = ToResponse(deformation);
        }
    }

    private double[] Pair(int member)
    {
        double[] load = new double[Problem.Matrix.RowCount];
        Problem.Matrix.AddColumn(member, Root[member], load);
        return load;
    }

    private Deformation Shortest(double[] movement)
    {
        intact.Mechanisms.Remove(movement);
        return new Deformation(movement, Problem.Matrix.MultiplyTransposed(movement));
    }

    /// <summary>Takes over the deformation's arrays.</summary>
    private Response ToResponse(Deformation deformation)
    {
        for (int i = 0; i < Root.Length; i++)
            deformation.Elongations[i] *= Root[i];
        return new Response(
            deformation.Elongations,
            withComponents ? Problem.Components.MultiplyTransposed(deformation.Movement) : []
        );
    }
}
