using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// Lagrange's bound. For any multipliers μ ≥ 0, a choice that meets the rows costs at least Σ μ + Σ (cost − μ·a), and
/// the second sum is least where each group takes its lowest price. Every claim about a program rests on this sum.
/// </summary>
internal sealed class PriceBound
{
    /// <summary>The rounding of the sums, as a share of the size of their terms.</summary>
    private const double Rounding = 1e-13;

    /// <summary>How much dearer each option is than the cheapest allowed one of its group.</summary>
    private readonly double[] surcharges;

    [MethodImpl(Simd.Hot)]
    public PriceBound(ChoiceMatrix matrix, double[] cost, List<int> rows, ReadOnlySpan<double> weights, bool[] allowed)
    {
        matrix.Effort.Spend((rows.Count + Effort.Scattered) * cost.Length);
        surcharges = [.. cost];
        double size = 0;
        for (int place = 0; place < rows.Count; place++)
        {
            if (!(weights[place] > 0))
                continue;
            Simd.AddScaled(surcharges, -weights[place], matrix.Rows[rows[place]]);
            Value += weights[place];
            size += weights[place];
        }

        int[] start = matrix.Program.Start;
        for (int group = 0; group + 1 < start.Length; group++)
        {
            double lowest = double.PositiveInfinity;
            for (int option = start[group]; option < start[group + 1]; option++)
                lowest = allowed[option] && surcharges[option] < lowest ? surcharges[option] : lowest;
            for (int option = start[group]; option < start[group + 1]; option++)
                surcharges[option] -= lowest;
            Value += lowest;
            size += Math.Abs(lowest);
        }

        Value -= Rounding * size;
    }

    /// <summary>No allowed choice that meets the rows costs less.</summary>
    public double Value { get; }

    /// <summary>The same for the choices that include an option.</summary>
    public double With(int option) => Value + surcharges[option];
}
