using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

// Each null vector of an update is a mechanism that the damage has freed. A load that drives one has no equilibrium.
// The others are left out of the displacements.
internal sealed partial class LowRankUpdate
{
    /// <summary>
    /// A stretch or a work counts as none only below this share of its tolerance, so that a new analysis, with other
    /// rounding, would say the same.
    /// </summary>
    private const double ClearlyNone = 0.25;

    /// <summary>A load surely drives a mechanism when its work is this many times what is negligible.</summary>
    private const double ClearlyDriven = 1e5;

    // The new mechanisms as orthonormal components, and the sum of their errors.
    private readonly List<double[]> mechanisms = [];
    private double mechanismError;

    /// <summary>
    /// Makes the value infinite under each load case that drives a new mechanism. False where a small pivot is not
    /// surely a mechanism, or a load neither surely drives it nor surely does not.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private bool TryMarkCollapses(Span<double> values)
    {
        mechanisms.Clear();
        mechanismError = 0;
        for (int which = 0; which < Weakened.NullVectorCount; which++)
        {
            Weakened.TakeNullVector(which);
            Magnitude = Weakened.SumOfAmounts();
            if (OpeningOfMechanism() is not { } opening)
                return false;

            double greatestMovement = Weakened.MovementBound();
            for (int loadCase = 0; loadCase < values.Length; loadCase++)
            {
                if (double.IsInfinity(values[loadCase]))
                    continue;
                if (IsDrivenBy(staticLoads[loadCase]!, opening, greatestMovement) is not { } isDriven)
                    return false;
                if (isDriven)
                    values[loadCase] = double.PositiveInfinity;
            }

            if (components.Length > 0)
                KeepMechanism();
        }

        return true;
    }

    /// <summary>Whether a load drives the mechanism of a null vector; null where that is in doubt.</summary>
    private bool? IsDrivenBy(LoadResponse candidate, double opening, double greatestMovement)
    {
        // Work counts per unit of movement. Beside a nearly flat joint that is far more than the opening, so a load
        // is taken to drive the mechanism only by the upper bound, and not to drive it only by the lower.
        double work = Math.Abs(Weakened.WorkOf(candidate));
        double workError = AmountError * candidate.LargestStrain;
        if (work - workError > ClearlyDriven * candidate.NegligibleWork * greatestMovement)
            return true;
        return work > ClearlyNone * candidate.NegligibleWork * opening ? null : false;
    }

    /// <summary>
    /// The largest elongation that a null vector gives a weakened column; null if it stretches a column that is left.
    /// </summary>
    private double? OpeningOfMechanism()
    {
        Array.Clear(strains);
        Weakened.AddStrains(strains);
        double opening = 0;
        for (int a = 0; a < Weakened.Columns.Length; a++)
        {
            int column = Weakened.Columns[a];
            opening = Math.Max(opening, Math.Abs(strains[column]) * influence.InverseRoot[column]);
            if (Weakened.KeptShares[a] == 0)
                strains[column] = 0;
        }

        foreach (int cable in influence.LeftOut)
        {
            if (cables[cable] != Cable.Taut)
                strains[cable] = 0;
        }

        double stretch = Dense.LargestWeighted(strains, influence.InverseRoot, influence.InverseRoot);
        return stretch < ClearlyNone * influence.Problem.RigidTolerance * opening ? opening : null;
    }

    private void KeepMechanism()
    {
        Array.Clear(components);
        Weakened.AddComponents(components);
        RemoveMechanisms();
        double length = Dense.Norm(components);
        mechanisms.Add(Dense.Scaled(components, 1 / length));
        mechanismError += ComponentError() / length;
    }

    [MethodImpl(Simd.Hot)]
    private void RemoveMechanisms()
    {
        foreach (double[] mechanism in mechanisms)
            Dense.Add(components, -Simd.Dot(mechanism, components), mechanism);
    }
}
