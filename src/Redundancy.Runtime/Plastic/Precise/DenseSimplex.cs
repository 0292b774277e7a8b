using Redundancy.Execution;

namespace Redundancy.Plastic.Precise;

/// <summary>
/// The primal simplex method on a dense tableau of <see cref="DoubleDouble"/>, for A x = 0 with bounds that hold zero.
/// It starts from x = 0, so it needs no first phase. The first basis is one slack for each row, at first fixed at zero.
/// </summary>
internal sealed class DenseSimplex
{
    /// <summary>A run takes about two steps for each unknown. One that takes this many is cycling.</summary>
    private const int MostStepsPerUnknown = 20;

    /// <summary>(The basis)⁻¹ [A I], by rows.</summary>
    private readonly DoubleDouble[][] tableau;

    /// <summary>The basic unknown of each row.</summary>
    private readonly int[] basis;

    private readonly DoubleDouble[] values;
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly int firstSlack;
    private readonly double negligible;

    /// <summary>Every unknown starts fixed at zero.</summary>
    /// <param name="columns">The columns of A, at least one, with entries of about 1.</param>
    /// <param name="negligible">
    /// Entries of the tableau up to this size are the rounding of A, and count as zero.
    /// </param>
    public DenseSimplex(IReadOnlyList<double[]> columns, double negligible)
    {
        this.negligible = negligible;
        int rows = columns[0].Length;
        firstSlack = columns.Count;
        values = new DoubleDouble[firstSlack + rows];
        lower = new double[values.Length];
        upper = new double[values.Length];
        basis = [.. Enumerable.Range(firstSlack, rows)];
        tableau = new DoubleDouble[rows][];
        for (int row = 0; row < rows; row++)
        {
            tableau[row] = new DoubleDouble[values.Length];
            for (int unknown = 0; unknown < firstSlack; unknown++)
                tableau[row][unknown] = columns[unknown][row];
            tableau[row][firstSlack + row] = 1;
        }
    }

    public double ValueOf(int unknown) => values[unknown].High;

    /// <summary>The bounds must hold the unknown's present value. They may be infinite.</summary>
    public void SetBounds(int unknown, double least, double most)
    {
        lower[unknown] = least;
        upper[unknown] = most;
    }

    /// <summary>Lets each row of A x differ from zero by up to this much.</summary>
    public void AllowResiduals(double most)
    {
        lower.AsSpan(firstSlack..).Fill(-most);
        upper.AsSpan(firstSlack..).Fill(most);
    }

    /// <summary>Raises one unknown as far as it goes. Returns false if it is unbounded or the steps run out.</summary>
    public bool Maximize(int objective, Work work)
    {
        for (int step = 0; step < MostStepsPerUnknown * values.Length; step++)
        {
            work.ThrowIfStopped();
            if (Entering(objective) is not var (unknown, direction))
                return true;
            if (!TryMove(unknown, direction))
                return false;
        }

        return false;
    }

    /// <summary>For each row, the rate at which a basic unknown would rise with that row's slack.</summary>
    public double[] Duals(int basic)
    {
        var row = tableau[Array.IndexOf(basis, basic)];
        return Array.ConvertAll(row[firstSlack..], entry => -entry.High);
    }

    /// <summary>The unknown that raises the objective fastest, and which way it must go; null at the optimum.</summary>
    private (int Unknown, int Direction)? Entering(int objective)
    {
        int row = Array.IndexOf(basis, objective);
        if (row < 0)
            return CanMove(objective, 1) ? (objective, 1) : null;

        (int, int)? best = null;
        double bestRate = negligible;
        for (int unknown = 0; unknown < values.Length; unknown++)
        {
            double rate = -tableau[row][unknown].High;
            int direction = rate > 0 ? 1 : -1;
            bool isFixed = lower[unknown] == upper[unknown];
            if (unknown != objective && !isFixed && Math.Abs(rate) > bestRate && CanMove(unknown, direction))
            {
                best = (unknown, direction);
                bestRate = Math.Abs(rate);
            }
        }

        return best;
    }

    private double Bound(int unknown, int direction) => direction > 0 ? upper[unknown] : lower[unknown];

    private bool CanMove(int unknown, int direction) =>
        direction > 0 ? values[unknown].High < upper[unknown] : values[unknown].High > lower[unknown];

    /// <summary>
    /// The length of step at which an unknown that changes at a rate meets a bound; null if it never does.
    /// </summary>
    private DoubleDouble? StepToBound(int unknown, DoubleDouble rate)
    {
        double bound = Bound(unknown, rate.High > 0 ? 1 : -1);
        if (Math.Abs(rate.High) <= negligible || double.IsInfinity(bound))
            return null;
        var step = (bound - values[unknown]) / rate;
        return step.High > 0 ? step : 0;
    }

    /// <summary>Moves an unknown until it or a basic one meets a bound. Returns false if none does.</summary>
    private bool TryMove(int entering, int direction)
    {
        var shortest = StepToBound(entering, direction);
        int leavingRow = -1;
        double pivotSize = 0;
        for (int row = 0; row < basis.Length; row++)
        {
            var rate = tableau[row][entering] * -direction;
            if (StepToBound(basis[row], rate) is not { } step)
                continue;

            // Of equal steps, the one with the largest pivot loses the fewest digits.
            double saving = shortest is { } known ? (known - step).High : double.PositiveInfinity;
            if (saving > 0 || (saving == 0 && Math.Abs(rate.High) > pivotSize))
            {
                shortest = step;
                leavingRow = row;
                pivotSize = Math.Abs(rate.High);
            }
        }

        if (shortest is not { } length)
            return false;
        var change = length * direction;
        values[entering] += change;
        for (int row = 0; row < basis.Length; row++)
            values[basis[row]] -= change * tableau[row][entering];
        if (leavingRow >= 0)
            Pivot(leavingRow, entering);
        return true;
    }

    private void Pivot(int leavingRow, int entering)
    {
        var pivotRow = tableau[leavingRow];
        var pivot = pivotRow[entering];
        int[] nonzeros = [.. Enumerable.Range(0, pivotRow.Length).Where(unknown => pivotRow[unknown].High != 0)];
        foreach (int unknown in nonzeros)
            pivotRow[unknown] /= pivot;
        pivotRow[entering] = 1;

        foreach (var row in tableau)
        {
            var multiple = row[entering];
            if (row == pivotRow || multiple.High == 0)
                continue;
            foreach (int unknown in nonzeros)
                row[unknown] -= multiple * pivotRow[unknown];
            row[entering] = 0;
        }

        basis[leavingRow] = entering;
    }
}
