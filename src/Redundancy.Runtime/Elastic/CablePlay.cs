using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// Finds the shortest movement within the play that cables without force leave. With z the amounts of the idle
/// mechanisms, it minimizes |z| such that no cable is stretched, by an active-set method from a valid movement.
/// </summary>
internal sealed class CablePlay
{
    /// <summary>A step or a multiplier below this share of the first movement's length is rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>A cable seldom holds and lets go more than once. So many steps for each end a cycle.</summary>
    private const int StepsPerCable = 20;

    private readonly int[] cables;
    private readonly Work work;
    private readonly double rigid;
    private readonly double negligible;

    /// <summary>g: for each cable, its elongation in each mechanism.</summary>
    private readonly double[][] stretches;

    /// <summary>For each cable, its elongation at z = 0.</summary>
    private readonly double[] elongations;

    /// <summary>z.</summary>
    private readonly double[] amounts;

    // The cables that hold, by their place in the list, and an orthonormal basis of their g in the same order.
    private readonly List<int> holding = [];
    private readonly List<double[]> basis = [];

    /// <param name="free">The equilibrium without the cables.</param>
    /// <param name="cables">The columns of the cables without force.</param>
    /// <param name="validMovement">A movement with the same forces that stretches none of them.</param>
    /// <param name="work">The clock.</param>
    public CablePlay(ElasticState free, int[] cables, double[] validMovement, Work work)
    {
        this.cables = cables;
        this.work = work;
        var matrix = free.Problem.Matrix;
        var mechanisms = free.Solver.Mechanisms.Basis;
        double[] ElongationsIn(SparseVector mechanism)
        {
            double[] movement = new double[matrix.RowCount];
            mechanism.AddTo(movement, 1);
            return matrix.MultiplyTransposed(movement);
        }

        double[][] byMechanism = [.. mechanisms.Select(ElongationsIn)];
        stretches = Array.ConvertAll(cables, cable => Array.ConvertAll(byMechanism, each => each[cable]));
        elongations = Array.ConvertAll(cables, cable => free.Deformation!.Elongations[cable]);
        amounts = [.. mechanisms.Select(mechanism => mechanism.Dot(validMovement))];
        rigid = free.Problem.RigidTolerance;
        negligible = Rounding * Dense.Norm(validMovement);
    }

    /// <summary>The columns of the cables that are just straight in the shortest movement, and determine it.</summary>
    public int[] HoldingCables()
    {
        for (int step = 0; step < StepsPerCable * cables.Length; step++)
        {
            work.ThrowIfStopped();
            if (StepTowardsZero() is { } stopping)
                Hold(stopping);
            else if (FirstThatPushes() is { } pushing)
                LetGo(pushing);
            else
                break;
        }

        return [.. holding.Select(cable => cables[cable])];
    }

    /// <summary>Shortens z as far as the holding cables allow. Returns a cable that stops it earlier.</summary>
    private int? StepTowardsZero()
    {
        double[] direction = Dense.Scaled(OutsideBasis(amounts), -1);
        double length = Dense.Norm(direction);
        if (length <= negligible)
            return null;

        double step = 1;
        int? stopping = null;
        for (int cable = 0; cable < cables.Length; cable++)
        {
            double rate = Simd.Dot(stretches[cable], direction);
            double slack = Math.Max(0, -elongations[cable] - Simd.Dot(stretches[cable], amounts));
            if (rate > rigid * length && slack < step * rate)
            {
                step = slack / rate;
                stopping = cable;
            }
        }

        Dense.Add(amounts, step, direction);
        return stopping;
    }

    /// <summary>Solves z + Σ λ g = 0 by back substitution, and returns the first cable whose λ is negative.</summary>
    private int? FirstThatPushes()
    {
        double[] rest = [.. amounts];
        var pushing = new List<int>();
        for (int place = holding.Count - 1; place >= 0; place--)
        {
            double[] stretch = stretches[holding[place]];
            double multiplier = -Simd.Dot(basis[place], rest) / Simd.Dot(basis[place], stretch);
            Dense.Add(rest, multiplier, stretch);
            if (multiplier < -negligible)
                pushing.Add(holding[place]);
        }

        return pushing.Count > 0 ? pushing.Min() : null;
    }

    private void Hold(int cable)
    {
        double[] outside = OutsideBasis(stretches[cable]);
        holding.Add(cable);
        basis.Add(Dense.Scaled(outside, 1 / Dense.Norm(outside)));
    }

    private void LetGo(int cable)
    {
        var others = holding.FindAll(other => other != cable);
        holding.Clear();
        basis.Clear();
        others.ForEach(Hold);
    }

    /// <summary>
    /// The part of a vector at right angles to the basis. A second pass removes the first's rounding.
    /// </summary>
    private double[] OutsideBasis(double[] vector)
    {
        double[] outside = [.. vector];
        foreach (double[] unit in basis.Concat(basis))
            Dense.Add(outside, -Simd.Dot(unit, outside), unit);
        return outside;
    }
}
