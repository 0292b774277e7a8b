using static Redundancy.Validation.Vectors;

namespace Redundancy.Validation;

/// <summary>
/// Whether a load has a path when some members only pull. It has one exactly when the energy ½ Σ eᵢ² − p·u, in which a
/// shortened cable counts for nothing, has a minimum. Newton's method with an exact line search finds that minimum, or
/// a movement along which the energy falls for ever.
/// </summary>
internal sealed class CableNet(Framework framework, bool[] cable, Budget budget)
{
    private const int MostSteps = 100;

    /// <summary>Finds forces with no cable in compression, or a mechanism in which cables may go slack.</summary>
    /// <exception cref="BudgetSpentException">The iteration did not settle.</exception>
    public Outcome Carry(double[] load, bool[] lost)
    {
        double[] movement = new double[load.Length],
            stretch = new double[cable.Length];
        bool Taut(int i) => !lost[i] && (!cable[i] || stretch[i] >= 0);
        for (int step = 0; step < MostSteps; step++)
        {
            framework.Keep(Taut);
            budget.Spend(40L * cable.Length);
            var outcome = framework.Carry(load);
            double[] direction;
            if (outcome is Carried carried)
            {
                double push = -(1e-10 + 10 * framework.Noise) * Largest(carried.Forces);
                if (!carried.Forces.Where((force, i) => cable[i] && force < push).Any())
                    return carried;
                direction = Plus(carried.Movement, -1, movement);
            }
            else
            {
                var mechanism = (Mechanism)outcome;
                direction = mechanism.Mode;
                if (
                    !Enumerable
                        .Range(0, cable.Length)
                        .Any(i => !lost[i] && !Taut(i) && framework.Matrix.Dot(i, direction) > 100 * framework.Rigid)
                )
                    return mechanism;
            }

            double[] rate = framework.Matrix.MultiplyTransposed(direction);
            if (outcome is Mechanism)
                rate = [.. rate.Select((value, i) => Taut(i) ? 0 : value)];
            double distance = LineSearch(
                stretch,
                rate,
                lost,
                Dot(load, direction),
                outcome is Carried ? 1 : double.MaxValue
            );
            (movement, stretch) = (Plus(movement, distance, direction), Plus(stretch, distance, rate));
        }

        throw new BudgetSpentException();
    }

    /// <summary>
    /// The slope of the energy along a line is piecewise linear, with a kink where a cable tightens or slackens.
    /// Returns its zero.
    /// </summary>
    private double LineSearch(double[] stretch, double[] rate, bool[] lost, double work, double furthest)
    {
        double slope = -work,
            curvature = 0,
            reached = 0;
        var kinks = new List<(double At, int Member)>();
        for (int i = 0; i < stretch.Length; i++)
        {
            if (lost[i])
                continue;
            bool taut = !cable[i] || stretch[i] >= 0;
            if (taut)
                (slope, curvature) = (slope + stretch[i] * rate[i], curvature + rate[i] * rate[i]);
            if (cable[i] && (taut ? rate[i] < 0 : rate[i] > 0))
                kinks.Add((-stretch[i] / rate[i], i));
        }

        foreach (var (at, i) in kinks.OrderBy(kink => kink.At))
        {
            if (at >= furthest || slope + curvature * at >= 0)
                break;
            int sign = Math.Sign(rate[i]);
            (slope, curvature, reached) = (
                slope + sign * stretch[i] * rate[i],
                curvature + sign * rate[i] * rate[i],
                at
            );
        }

        return curvature > 0
            ? Math.Min(furthest, Math.Max(reached, -slope / curvature))
            : Math.Min(furthest, reached + 1);
    }
}
