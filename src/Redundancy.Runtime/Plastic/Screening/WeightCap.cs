using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Limits the weights of an interior point, which grow without bound in the columns that do not yield. Under too high a
/// cap their rounding unbalances the forces, and too low a cap slows the last steps. So it follows how well the steps
/// balance.
/// </summary>
internal sealed class WeightCap
{
    /// <summary>This leaves six of a double's digits to the softest columns, which one refinement doubles.</summary>
    private const double Usual = 1e10;

    /// <summary>Below this the method no longer converges, so a worse balance has to do.</summary>
    private const double Least = 1e8;

    /// <summary>About the factor by which the barrier falls in a step.</summary>
    private const double Change = 10;

    /// <summary>The cap, as a multiple of a column's width squared over the dissipation.</summary>
    private double multiple = Usual;

    /// <summary>Whether it has lowered any weight of the present step.</summary>
    private bool governs;

    [MethodImpl(Simd.Hot)]
    public void Apply(InteriorPoint point)
    {
        double[] slacks = point.Slacks;
        double[] duals = point.Duals;
        double[] weights = point.Weights;
        double dissipation = 0;
        double elongation = 0;
        for (int k = 0; k < slacks.Length; k += 2)
        {
            dissipation += (slacks[k] + slacks[k + 1]) * (duals[k] + duals[k + 1]);
            elongation += duals[k] + duals[k + 1];
        }

        // No column counts as wider than those that yield, or strong idle members would set the rounding.
        double yieldingWidth = dissipation / elongation;
        double perSquaredWidth = multiple / dissipation;
        governs = false;
        for (int column = 0; column < weights.Length; column++)
        {
            double width = Math.Min(slacks[2 * column] + slacks[2 * column + 1], yieldingWidth);
            double cap = perSquaredWidth * width * width;
            if (weights[column] <= cap)
                continue;
            weights[column] = cap;
            governs = true;
        }
    }

    /// <summary>After a step that balanced easily.</summary>
    public void Raise()
    {
        if (governs)
            multiple *= Change;
    }

    /// <summary>After a step that refinement could not balance.</summary>
    public void Lower()
    {
        if (governs)
            multiple = Math.Max(Least, multiple / Change);
    }
}
