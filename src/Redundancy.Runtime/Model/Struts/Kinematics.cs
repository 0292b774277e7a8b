using System.Collections.Concurrent;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Validation;

namespace Redundancy.Struts;

/// <summary>
/// The mechanisms of a truss of rigid members, intact and after any loss, mostly without a new factorization. It is
/// thread-safe.
/// </summary>
/// <remarks>
/// Losing the columns S opens a mechanism exactly when some gaps v at S do no work on any self-stress. A few random
/// self-stresses stand for them all, so the test is whether their rows at S are linearly dependent. The mechanism is
/// then the movement of the intact truss whose elongations are v, which takes one solve.
/// </remarks>
/// <typeparam name="T">What the caller keeps of a mechanism.</typeparam>
internal sealed class Kinematics<T>
{
    /// <summary>
    /// A gap below this share of the largest is rounding, and its column takes no part in the mechanism.
    /// </summary>
    private const double NoGap = 1e-3;

    /// <summary>
    /// Beside gaps of size 1, a movement below this does not count. It stands well above what the rest of the truss can
    /// stretch in a mechanism that is one only within <see cref="RowSpan.Dependent"/>.
    /// </summary>
    private const double NegligibleBesideGaps = 0.02;

    /// <summary>A movement below this share of the largest in an exact mechanism is rounding.</summary>
    private const double NegligibleShare = 1e-6;

    /// <summary>One random push may by chance hardly move some node that is free. Two will not both.</summary>
    private const int Pushes = 2;

    /// <summary>Iterative refinement goes on until it leaves this share of a load, or stalls.</summary>
    private const double Refined = 1e-12;

    /// <summary>So many answers are remembered. Each is a few short lists.</summary>
    private const int MostRemembered = 100_000;

    private readonly Structure structure;
    private readonly SparseColumns matrix;
    private readonly EliminationPattern pattern;
    private readonly Framework framework;
    private readonly Func<double[], double, T> summarize;
    private readonly double[] selfStresses;
    private readonly ConcurrentDictionary<string, T[]> known = new();

    /// <param name="structure">The truss.</param>
    /// <param name="present">Whether each column is there.</param>
    /// <param name="heldNormal">A direction in which every node is taken to be held.</param>
    /// <param name="summarize">Takes a mechanism, and the size below which a movement in it does not count.</param>
    /// <param name="mostLost">The most columns that will be lost together. Fewer need fewer self-stresses.</param>
    public Kinematics(
        Structure structure,
        bool[] present,
        TrussVector? heldNormal,
        Func<double[], double, T> summarize,
        int mostLost = RowSpan.MostRows
    )
    {
        this.structure = structure;
        this.summarize = summarize;
        Present = present;
        matrix = HeldPlane.Matrix(structure, heldNormal);
        var ends = Enumerable.Range(0, present.Length).Where(column => present[column]).Select(structure.EndsOf);
        pattern = new EliminationPattern(structure.Freedoms.Start, ends);
        framework = Factorized([]);
        Intact = Mechanisms(framework);
        SelfStressCount = Math.Min(mostLost, RowSpan.MostRows) + RowSpan.Spare;
        selfStresses = RandomSelfStresses(SelfStressCount);
    }

    public bool[] Present { get; }

    /// <summary>The number of random self-stresses. The rest of each row is zero.</summary>
    public int SelfStressCount { get; }

    /// <summary>Mechanisms that together move whatever can move with nothing lost.</summary>
    public T[] Intact { get; }

    /// <summary>
    /// Mechanisms that, with <see cref="Intact"/>, move whatever can move once some columns are lost.
    /// </summary>
    /// <param name="lost">Columns that are present, each once.</param>
    public List<T> OpenedBy(IReadOnlyList<int> lost)
    {
        if (lost.Count > RowSpan.MostRows)
            return [.. Remembered(lost, "all ", () => Mechanisms(Factorized([.. lost])))];
        var opened = new List<T>();
        var span = new RowSpan();
        var independent = new List<int>();
        foreach (int column in lost)
        {
            if (span.TryAdd(RowOf(column)))
            {
                independent.Add(column);
                continue;
            }

            // Only the columns that take part name the mechanism, so that other losses share its solve.
            double[] gaps = span.Coefficients(RowOf(column));
            double largest = Math.Max(1, Dense.Largest(gaps));
            int[] cut = [.. independent.Where((_, k) => Math.Abs(gaps[k]) > NoGap * largest), column];
            opened.AddRange(Remembered(cut, "cut ", () => [Opening(cut)]));
        }

        return opened;
    }

    /// <summary>The force of a column in each of the random self-stresses.</summary>
    public ReadOnlySpan<double> RowOf(int column) => selfStresses.AsSpan(column * RowSpan.Width, RowSpan.Width);

    private bool IsThere(int column) => column >= Present.Length || Present[column];

    private Framework Factorized(HashSet<int> lost)
    {
        var factorized = new Framework(matrix, pattern, structure.DirectionNoise, new Budget(long.MaxValue));
        factorized.Keep(column => IsThere(column) && !lost.Contains(column));
        return factorized;
    }

    private T[] Mechanisms(Framework factorized)
    {
        var found = new List<T>();
        for (int push = 0; push < Pushes; push++)
        {
            if (factorized.Loosest(Vectors.Random(matrix.RowCount, seed: push)) is { } mechanism)
                found.Add(summarize(mechanism.Mode, NegligibleShare * Dense.Largest(mechanism.Mode)));
        }

        return [.. found];
    }

    /// <summary>Scaled so that the squared length of a column's row is, on average, its share of self-stress.</summary>
    private double[] RandomSelfStresses(int count)
    {
        // Numbers spread evenly over (−1, 1) have a variance of a third.
        double scale = Math.Sqrt(3.0 / count);
        double[] rows = new double[Present.Length * RowSpan.Width];
        for (int j = 0; j < count; j++)
        {
            // Any forces, less the smallest that balance the same load, are a self-stress.
            double[] forces =
            [
                .. Vectors
                    .Random(matrix.ColumnCount, seed: Pushes + j)
                    .Select((force, column) => IsThere(column) ? force : 0),
            ];
            double[] smallest = Balance(forces).Forces;
            for (int column = 0; column < Present.Length; column++)
                rows[column * RowSpan.Width + j] = scale * (forces[column] - smallest[column]);
        }

        return rows;
    }

    /// <summary>The mechanism of columns of which the last depends on the others.</summary>
    private T Opening(int[] cut)
    {
        var span = new RowSpan();
        int[] others = [.. cut[..^1].Where(column => span.TryAdd(RowOf(column)))];
        double[] coefficients = span.Coefficients(RowOf(cut[^1]));
        double[] gaps = new double[matrix.ColumnCount];
        gaps[cut[^1]] = -1;
        for (int k = 0; k < others.Length; k++)
            gaps[others[k]] = coefficients[k];
        return summarize(Balance(gaps).Movement, NegligibleBesideGaps * Dense.Largest(gaps));
    }

    /// <summary>The movement whose elongations are nearest to the given ones, and those elongations.</summary>
    private Carried Balance(double[] elongations)
    {
        double[] load = matrix.Multiply(elongations);
        return framework.Balance(load, Refined * Vectors.Norm(load)).Carried;
    }

    private T[] Remembered(IEnumerable<int> columns, string kind, Func<T[]> find)
    {
        string key = kind + string.Join(',', columns);
        if (known.TryGetValue(key, out var found))
            return found;
        if (known.Count >= MostRemembered)
            known.Clear();
        return known.GetOrAdd(key, find());
    }
}
