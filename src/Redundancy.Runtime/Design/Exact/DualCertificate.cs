using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact;

/// <summary>
/// The bound that some modes prove. Every design that carries their conditions meets the sum of their work equations,
/// Gain·x ≥ demand + λ·work, and the best design for that one inequality is a <see cref="Knapsack"/>. This holds for
/// any modes at all, so the bound is proved however roughly they were found, and covers members and scenarios that the
/// solver never saw.
/// </summary>
internal sealed class DualCertificate
{
    /// <summary>The modes are added in so many parts, whatever the threads, so that those change no digit.</summary>
    private const int Parts = 8;

    /// <summary>
    /// A demand counts as out of reach only if it is missed by this share of its terms, far above rounding.
    /// </summary>
    private const double ClearShortfall = 1e-9;

    private readonly DesignProblem problem;
    private readonly WorkEquation sum;

    public DualCertificate(DesignProblem problem, IReadOnlyList<ConditionMode> modes, Work work)
    {
        this.problem = problem;
        var parts = new WorkEquation[Math.Min(Parts, modes.Count)];
        void AddUp(int part, int worker)
        {
            parts[part] = new WorkEquation(problem);
            for (int mode = part; mode < modes.Count; mode += parts.Length)
            {
                work.ThrowIfStopped();
                parts[part].Add(modes[mode]);
            }
        }

        work.For(parts.Length, AddUp);
        sum = new WorkEquation(problem);
        foreach (var part in parts)
            sum.Add(part);
        Gain = [.. sum.Gain.Zip(sum.GainRounding, (gain, rounding) => Math.Abs(gain) <= rounding ? 0 : gain)];
        Bound = Over(_ => true).Bound;
    }

    /// <summary>Dissipation less the work of self-weight, per unit of each variable.</summary>
    public double[] Gain { get; }

    /// <summary>
    /// Above the load factor, or below the volume, of every design. Infinite on the far side when no design exists.
    /// </summary>
    public double Bound { get; }

    /// <summary>The bound for designs that use only some variables, and the gain per volume at the margin.</summary>
    public (double Bound, double Price) Over(Func<int, bool> usable)
    {
        var variables = problem.Variables;
        bool isFinite = double.IsFinite(Simd.Dot(Gain, variables.Lower) + sum.Demand + sum.VariableWork);
        if (!isFinite)
            return (problem.MaximizesLoad ? double.PositiveInfinity : variables.LeastVolume, 0);

        var knapsack = new Knapsack(variables, Gain, usable);
        var best = problem.MaximizesLoad ? knapsack.MostGain(problem.MaxVolume) : knapsack.LeastVolume(sum.Demand);
        double gainTerms = Gain.Zip(variables.Lower, (gain, lower) => Math.Abs(gain) * lower).Sum();
        bool fallsShort = best.Gain < sum.Demand - ClearShortfall * (sum.DemandTerms + gainTerms);
        if (problem.MaximizesLoad)
            return (LoadFactorBound(best.Gain, fallsShort), best.Price);
        return (fallsShort ? double.PositiveInfinity : best.Volume, best.Price);
    }

    /// <summary>The greatest λ ≥ 0 with gain ≥ demand + λ·work.</summary>
    private double LoadFactorBound(double gain, bool fallsShort)
    {
        if (fallsShort && sum.VariableWork >= 0)
            return double.NegativeInfinity;
        return sum.VariableWork > 0 ? Math.Max(0, gain - sum.Demand) / sum.VariableWork : double.PositiveInfinity;
    }
}
