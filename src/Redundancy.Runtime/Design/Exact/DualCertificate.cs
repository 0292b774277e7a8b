using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;

namespace Redundancy.Design.Exact;

/// <summary>
/// A virtual movement for one condition, and the part of each column's shortening that is charged to its Euler line.
/// </summary>
internal sealed record ConditionMode(Condition Condition, double[] Movement, double[]? Buckling = null);

/// <summary>
/// The sum of the work equations of some modes: every design that carries their conditions has
/// Gain·x ≥ demand + λ·work. That holds for any modes at all, so the bound that follows is proved however roughly
/// they were found, and covers members and scenarios that the solver never saw.
/// </summary>
internal sealed class DualCertificate
{
    private readonly DesignProblem problem;
    private readonly double demand,
        work,
        size;

    public DualCertificate(DesignProblem problem, IReadOnlyList<ConditionMode> modes, Work clock)
    {
        this.problem = problem;
        var parts = new Sums[Math.Min(8, modes.Count)];
        clock.For(parts.Length, (part, _) =>
        {
            parts[part] = new Sums(problem);
            for (int s = part; s < modes.Count; s += parts.Length)
            {
                clock.ThrowIfStopped();
                parts[part].Add(modes[s]);
            }
        });
        Gain = new double[problem.Variables.Count];
        foreach (var part in parts)
        {
            Simd.AddScaled(Gain, 1, part.Gain);
            (demand, work, size) = (demand + part.Demand, work + part.Work, size + part.Size);
        }

        for (int v = 0; v < Gain.Length; v++)
            Gain[v] = Math.Abs(Gain[v]) <= parts.Sum(part => part.GainNoise[v]) ? 0 : Gain[v];
        (Bound, _) = Over(_ => true);
    }

    /// <summary>Dissipation less the work of self-weight, per unit of each variable.</summary>
    public double[] Gain { get; }

    /// <summary>
    /// Above the load factor, or below the volume, of every design. Infinite on the far side when no design exists.
    /// </summary>
    public double Bound { get; }

    /// <summary>
    /// The bound for designs that use only some variables: a knapsack, filled in order of gain per volume. The price is
    /// that gain at the margin.
    /// </summary>
    public (double Bound, double Price) Over(Func<int, bool> usable)
    {
        var variables = problem.Variables;
        double volume = variables.Volume(variables.Lower),
            gain = Simd.Dot(Gain, variables.Lower),
            price = 0;
        double rounding = 1e-9 * (size + Gain.Select((g, v) => Math.Abs(g) * variables.Lower[v]).Sum());
        if (!double.IsFinite(gain + demand + work))
            return (problem.MaximizesLoad ? double.PositiveInfinity : volume, 0);

        foreach (
            int v in Enumerable
                .Range(0, Gain.Length)
                .Where(v => Gain[v] > 0 && usable(v))
                .OrderByDescending(v => Gain[v] / variables.Lengths[v])
        )
        {
            double wanted = problem.MaximizesLoad
                ? (problem.MaxVolume - volume) / variables.Lengths[v]
                : (demand - gain) / Gain[v];
            double taken = Math.Clamp(wanted, 0, variables.Upper[v] - variables.Lower[v]);
            (volume, gain) = (volume + taken * variables.Lengths[v], gain + taken * Gain[v]);
            if (taken >= wanted)
            {
                price = Gain[v] / variables.Lengths[v];
                break;
            }
        }

        bool fallsShort = gain < demand - rounding;
        if (!problem.MaximizesLoad)
            return (fallsShort ? double.PositiveInfinity : volume, price);
        return (
            fallsShort && work >= 0 ? double.NegativeInfinity
            : work > 0 ? Math.Max(0, gain - demand) / work
            : double.PositiveInfinity,
            price
        );
    }

    private sealed class Sums(DesignProblem problem)
    {
        private const double Visible = 1e-3;

        public double[] Gain { get; } = new double[problem.Variables.Count];

        /// <summary>
        /// The rounding in the work of self-weight, which must not pass for a gain that a vast area could exploit.
        /// </summary>
        public double[] GainNoise { get; } = new double[problem.Variables.Count];

        public double Demand { get; private set; }

        public double Work { get; private set; }

        /// <summary>The size of the terms of <see cref="Demand"/>, by which its rounding is judged.</summary>
        public double Size { get; private set; }

        public void Add(ConditionMode mode)
        {
            var (structure, condition, u) = (problem.Structure, mode.Condition, mode.Movement);
            var scenario = problem.Scenario(condition);
            var sections = scenario.Sections();
            double[] load = problem.FixedLoad(condition),
                variable = scenario.Loading.Variable;
            double largest = Dense.Largest(u),
                fixedWork = Simd.Dot(load, u),
                variableWork = condition.Level is null ? Simd.Dot(variable, u) : 0;
            var weights = scenario.Loading.SelfWeight;

            // Rounding may be cleared from a mode only if its size is that of the loaded nodes, and not of some idle
            // mechanism.
            bool driven =
                fixedWork > Visible * largest * Dense.Largest(load)
                || variableWork > Visible * largest * Dense.Largest(variable)
                || (
                    weights is not null
                    && Dense.Largest(weights.MultiplyTransposed(u)) > Visible * largest * Dense.Largest(weights.Value)
                );
            double noise = driven ? LimitCheck.Noise(structure) * largest : 0;
            double Cleared(double done, double[] force) => Math.Abs(done) > noise * Dense.Largest(force) ? done : 0;
            for (int i = 0; i < sections.Count; i++)
            {
                double stretch = structure.Matrix.Dot(i, u),
                    gain = 0;
                if (mode.Buckling?[i] is > 0 and double buckling)
                {
                    var (slope, offset) = problem.BucklingLine(i, sections[i]);
                    (stretch, gain) = (stretch + buckling, gain + slope * buckling);
                    (Demand, Size) = (Demand - offset * buckling, Size + Math.Abs(offset * buckling));
                }

                if (!(Math.Abs(stretch) <= noise))
                    gain += (stretch > 0 ? sections[i].TensionPerArea : -sections[i].CompressionPerArea) * stretch;
                Gain[problem.Variables.VariableOfColumn[i]] += gain;
            }

            for (int i = 0; weights is not null && i < weights.ColumnCount; i++)
            {
                Gain[problem.Variables.VariableOf[i]] -= weights.Dot(i, u);
                GainNoise[problem.Variables.VariableOf[i]] +=
                    noise * Dense.Largest(weights.Value.AsSpan(weights.Start[i]..weights.Start[i + 1]));
            }

            Demand += Cleared(fixedWork, load);
            Work += Cleared(variableWork, variable);
            Size += Math.Abs(fixedWork) + 1e-5 * Dense.Largest(load) * largest;
        }
    }
}
