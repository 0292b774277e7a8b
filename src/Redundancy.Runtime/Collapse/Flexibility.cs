using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>A load with its response in a truss whose members are all elastic, and all push as well as pull.</summary>
/// <param name="Load">The load over the free degrees of freedom.</param>
/// <param name="Forces">The scaled force of each column; zeros if the load has no path.</param>
/// <param name="Mode">The mechanism that the load drives, if there is one.</param>
internal sealed record ElasticLoad(double[] Load, double[] Forces, double[]? Mode);

/// <summary>The load that comes first, and the one that λ multiplies.</summary>
internal sealed record PathLoads(ElasticLoad Permanent, ElasticLoad Variable);

/// <summary>
/// One factorization, from which every state of a collapse follows. It is thread-safe.
/// </summary>
/// <remarks>
/// Forces are scaled as s = q/√k and strains as √k × elongation. Whatever a member does beside stretching elastically
/// (it yields, hangs slack, is damaged or is gone) is an inelastic strain t of its column. The forces are then
/// s = s₀ − G t, where s₀ answers the load and G = I − AᵀK⁺A projects onto the self-stresses.
/// </remarks>
internal sealed class Flexibility
{
    /// <summary>The memory that the columns of G may take. It holds about 7,000 of them.</summary>
    private const long CacheBytes = 400_000_000;

    private readonly double[]?[] selfStresses;
    private readonly Lazy<PathLoads>[] loads;
    private long cacheLeft = Memory.ForCache(CacheBytes);

    public Flexibility(StiffnessFactor factor)
    {
        Factor = factor;
        Root = Array.ConvertAll(factor.Stiffness, Math.Sqrt);
        InverseRoot = Array.ConvertAll(Root, root => root > 0 ? 1 / root : 0);
        Accuracy = new InfluenceAccuracy(factor, Root);
        Noise = Dense.Largest(Accuracy.StrainErrors);
        selfStresses = new double[Root.Length][];

        double[] areas = Problem.Model.Areas.Values;
        PathLoads LoadsOf(Loading loading) => new(Respond(loading.Permanent(areas)), Respond(loading.Variable(areas)));
        loads = Array.ConvertAll(Problem.Structure.Loadings, loading => new Lazy<PathLoads>(() => LoadsOf(loading)));

        Tension = [.. Root.Select((_, column) => TensionOf(factor.Sections, column))];
        Compression = [.. Root.Select((_, column) => CompressionOf(factor.Sections, column))];
    }

    public StiffnessFactor Factor { get; }

    public ElasticProblem Problem => Factor.Problem;

    public int ColumnCount => Root.Length;

    /// <summary>√k of each column.</summary>
    public double[] Root { get; }

    /// <summary>1/√k; 0 for a column without stiffness.</summary>
    public double[] InverseRoot { get; }

    /// <summary>The scaled resistance in tension of each column of the factorized truss.</summary>
    public double[] Tension { get; }

    /// <summary>The same in compression, as a positive number.</summary>
    public double[] Compression { get; }

    public InfluenceAccuracy Accuracy { get; }

    /// <summary>The error in an entry of G.</summary>
    public double Noise { get; }

    public PathLoads LoadsOf(int loadCase) => loads[loadCase].Value;

    public double TensionOf(ScenarioSections sections, int column) =>
        sections[column].Tension(Problem.ColumnAreas[column]) * InverseRoot[column];

    public double CompressionOf(ScenarioSections sections, int column) =>
        sections[column].Compression(Problem.ColumnAreas[column]) * InverseRoot[column];

    /// <summary>The share of its factorized stiffness that a column keeps in a scenario.</summary>
    public double KeptShare(ScenarioSections sections, int column) =>
        Root[column] > 0 ? sections[column].StiffnessPerArea / Factor.Sections[column].StiffnessPerArea : 1;

    public ElasticLoad Respond(double[] load)
    {
        var state = Factor.AnalyzeLinear(loadCase: 0, load);
        double[] forces = state.Deformation is { } found ? Times(Root, found.Elongations) : new double[ColumnCount];
        return new ElasticLoad(load, forces, state.Mode);
    }

    /// <summary>The true forces of scaled ones.</summary>
    public double[] Unscaled(double[] forces) => Times(Root, forces);

    /// <summary>The scaled forces under the part of a load that drives no mechanism.</summary>
    public double[] ElasticForces(double[] load) => Times(Root, Factor.Solve(load).Elongations);

    /// <summary>u = K⁺(p + A t), the movement under a load and inelastic strains.</summary>
    public double[] Movement(double[] load, double[] strains)
    {
        double[] total = Dense.Sum(load, 1, Problem.Matrix.Multiply(Times(Root, strains)));
        return Accuracy.NeedsRefinement ? Factor.Solve(total).Movement : Factor.SolveOnce(total);
    }

    /// <summary>A column of G: the forces that a unit of inelastic strain takes away. It is shared.</summary>
    public double[] SelfStress(int column)
    {
        if (Volatile.Read(ref selfStresses[column]) is { } known)
            return known;

        // Plain solves go a SIMD block at a time. The blocks are fixed, so no digit depends on who asked first.
        int width = Accuracy.NeedsRefinement ? 1 : BlockSolver.Lanes;
        int first = column - column % width;
        double[][] block = SelfStressesOf([.. Enumerable.Range(first, Math.Min(width, ColumnCount - first))]);
        if (Interlocked.Add(ref cacheLeft, -(long)sizeof(double) * ColumnCount * block.Length) >= 0)
        {
            for (int k = 0; k < block.Length; k++)
                Volatile.Write(ref selfStresses[first + k], block[k]);
        }

        return block[column - first];
    }

    private static double[] Times(double[] a, double[] b)
    {
        double[] product = new double[a.Length];
        for (int k = 0; k < product.Length; k++)
            product[k] = a[k] * b[k];
        return product;
    }

    private double[][] SelfStressesOf(int[] columns)
    {
        var matrix = Problem.Matrix;
        double[] StretchingLoad(int column)
        {
            double[] load = new double[matrix.RowCount];
            matrix.AddColumn(column, Root[column], load);
            return load;
        }

        double[] FromElongations(double[] elongations, int place)
        {
            for (int k = 0; k < elongations.Length; k++)
                elongations[k] *= -Root[k];
            elongations[columns[place]] += 1;
            return elongations;
        }

        var stretching = columns.Select(StretchingLoad);
        var elongations = Accuracy.NeedsRefinement
            ? stretching.Select(load => Factor.Solve(load).Elongations)
            : Factor.SolveOnce(stretching).Select(matrix.MultiplyTransposed);
        return [.. elongations.Select(FromElongations)];
    }
}
