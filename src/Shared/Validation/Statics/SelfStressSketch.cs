namespace Redundancy.Validation;

/// <summary>
/// Tells which sets of members cannot be spared, without a factorization. Row i holds the force in member i in a few
/// random self-stresses, and then its force qᵢ under the load. A set S can be lost exactly when some self-stress
/// cancels q[S]. While S has fewer members than there are self-stresses here, the random ones do so whenever any does.
/// </summary>
internal sealed class SelfStressSketch
{
    /// <summary>The forces are refined until they stall, or leave only this share of the load: its rounding.</summary>
    private const double FullPrecision = 1e-15;

    /// <summary>
    /// The random self-stresses are of size 1. A row shorter than this is rounding, grown by the eliminations.
    /// </summary>
    private const double NoSelfStress = 1e-7;

    /// <summary>How much the eliminations can magnify an error in the members' directions.</summary>
    private const double NoiseGrowth = 100;

    /// <summary>A force below this share of the largest counts as none.</summary>
    private const double NoForceShare = 1e-10;

    /// <summary>Seeds 0 and 1 made the blend of the loads and the push on the nodes.</summary>
    private const int FirstSeed = 2;

    /// <summary>The fixed work of trying one set.</summary>
    private const long WorkPerSet = 20;

    /// <summary>The work of sorting, for each row.</summary>
    private const long SortWorkPerRow = 60;

    /// <summary>Sorts a row that vanishes well away from the true cosines, which lie between 0 and 1.</summary>
    private const double CosineOfNoRow = 2;

    /// <summary>A margin that reaches every row, and one that reaches none.</summary>
    private const double ReachesAll = 4;
    private const double ReachesNone = -1;

    /// <summary>No margin of a true cosine may reach <see cref="CosineOfNoRow"/>.</summary>
    private const double WidestMargin = 0.9;

    private readonly int width;
    private readonly double[] rows;
    private readonly double noStress;
    private readonly double noForce;
    private readonly Budget budget;
    private double[] scratch = [];
    private SelfStressSketch? child;

    /// <summary>Set once a loss was not absorbed, after which the sketch can clear nothing.</summary>
    private bool doubtful;

    public SelfStressSketch(LoadPaths paths, int width)
    {
        var framework = paths.Framework;
        int members = framework.Matrix.ColumnCount;
        this.width = width;
        budget = paths.Budget;
        rows = new double[members * (width + 1)];
        framework.Keep(_ => true);
        double[] Forces(double[] load) => framework.Balance(load, FullPrecision * Vectors.Norm(load)).Carried.Forces;
        double[] forces = Forces(paths.Blend);
        for (int j = 0; j <= width; j++)
        {
            // Any forces, less those that balance the same load, are a self-stress.
            double[] random = Vectors.Random(members, seed: FirstSeed + j);
            double[] column = j == width ? forces : Vectors.Plus(random, -1, Forces(framework.Matrix.Multiply(random)));
            for (int i = 0; i < members; i++)
                rows[i * (width + 1) + j] = column[i];
        }

        noStress = Math.Max(NoSelfStress, NoiseGrowth * framework.Noise);
        noForce = Math.Max(NoForceShare, framework.Noise) * Vectors.Largest(forces);
    }

    private SelfStressSketch(SelfStressSketch parent)
    {
        width = parent.width;
        rows = new double[parent.rows.Length];
        noStress = parent.noStress;
        noForce = parent.noForce;
        budget = parent.budget;
    }

    /// <summary>The sketch of the truss that has lost these members. It is valid until the next call.</summary>
    public SelfStressSketch Without(int[] members)
    {
        child ??= new SelfStressSketch(this);
        budget.Spend(rows.Length);
        Array.Copy(rows, child.rows, rows.Length);
        child.doubtful = doubtful || !members.All(i => Absorb(child.rows, i, 0, rows.Length / (width + 1)));
        return child;
    }

    /// <summary>Whether losing these members seems to leave the load without a path.</summary>
    public bool Suspects(int[] members)
    {
        int stride = width + 1;
        budget.Spend(members.Length * stride + WorkPerSet);
        if (scratch.Length < members.Length * stride)
            scratch = new double[members.Length * stride];
        for (int k = 0; k < members.Length; k++)
            Array.Copy(rows, members[k] * stride, scratch, k * stride, stride);
        for (int k = 0; k < members.Length; k++)
        {
            if (!Absorb(scratch, k, k + 1, members.Length))
                return true;
        }

        return doubtful;
    }

    /// <summary>
    /// The suspect pairs among some members, as positions in the list. Two members that can each be spared fail
    /// together only if their rows are parallel, and sorting the rows by one direction cosine brings those side by
    /// side.
    /// </summary>
    public IEnumerable<(int First, int Second)> SuspectPairs(int[] members)
    {
        budget.Spend(members.Length * (width + SortWorkPerRow));
        int count = members.Length;
        var (cosine, margin) = Cosines(members);
        int[] order = [.. Enumerable.Range(0, count)];
        double[] sorted = [.. cosine];
        Array.Sort(sorted, order);
        int[] rank = new int[count];
        for (int k = 0; k < count; k++)
            rank[order[k]] = k;

        var near = new List<int>();
        for (int k = 0; k < count; k++)
        {
            near.Clear();
            bool IsNear(int p) => Math.Abs(sorted[p] - cosine[k]) <= margin[k];
            for (int p = rank[k] - 1; p >= 0 && IsNear(p); p--)
                near.Add(order[p]);
            for (int p = rank[k] + 1; p < count && IsNear(p); p++)
                near.Add(order[p]);
            if (near.Count == 0)
                continue;
            budget.Spend(WorkPerSet * near.Count);
            near.Sort();

            // Each pair is tried once, by its row with the wider margin. That is the shorter row, so it is eliminated
            // last.
            foreach (int other in near)
            {
                bool triedHere = margin[other] < margin[k] || (margin[other] == margin[k] && other > k);
                if (triedHere && Suspects([members[other], members[k]]))
                    yield return (Math.Min(k, other), Math.Max(k, other));
            }
        }
    }

    /// <summary>The first direction cosine of each member's row, and the error that it may have.</summary>
    private (double[] Cosine, double[] Margin) Cosines(int[] members)
    {
        double[] cosine = new double[members.Length];
        double[] margin = new double[members.Length];
        for (int k = 0; k < members.Length; k++)
        {
            int at = members[k] * (width + 1);
            double size = Math.Sqrt(Product(rows, at, at));
            bool vanishes = size <= noStress;
            cosine[k] = vanishes ? CosineOfNoRow : Math.Abs(rows[at]) / size;

            // A row that is suspect by itself is tried with all the others, and one that vanishes harmlessly with none.
            // Otherwise each row of a pair can be turned by noStress / size.
            if (doubtful || (vanishes && Math.Abs(rows[at + width]) > noForce))
                margin[k] = ReachesAll;
            else if (vanishes)
                margin[k] = ReachesNone;
            else
                margin[k] = Math.Min(WidestMargin, 2 * noStress / size);
        }

        return (cosine, margin);
    }

    /// <summary>
    /// Adds to the forces the self-stress that frees one member, and keeps the self-stresses that spare it. False if
    /// there is none.
    /// </summary>
    private bool Absorb(double[] table, int member, int first, int end)
    {
        int stride = width + 1;
        int pivot = member * stride;
        double square = Product(table, pivot, pivot);
        if (square <= noStress * noStress)
            return Math.Abs(table[pivot + width]) <= noForce;
        budget.Spend(2L * stride * (end - first + 1));
        for (int at = first * stride; at < end * stride; at += stride)
        {
            if (at == pivot)
                continue;
            double share = Product(table, at, pivot) / square;
            for (int j = 0; j < stride; j++)
                table[at + j] -= share * table[pivot + j];
        }

        Array.Clear(table, pivot, stride);
        return true;
    }

    private double Product(double[] table, int a, int b)
    {
        double sum = 0;
        for (int j = 0; j < width; j++)
            sum += table[a + j] * table[b + j];
        return sum;
    }
}
