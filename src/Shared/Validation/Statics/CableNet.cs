using static Redundancy.Validation.Vectors;

namespace Redundancy.Validation;

/// <summary>
/// Whether a load has a path when some members only pull. It has one exactly when the energy ½ Σ eᵢ² − p·u, in which a
/// shortened cable counts for nothing, has a minimum. Newton's method with an exact line search finds that minimum, or
/// a movement along which the energy falls for ever.
/// </summary>
internal sealed class CableNet(Framework framework, bool[] cable, Budget budget)
{
    /// <summary>Each step changes the set of taut cables, which settles in a few. This many mean a cycle.</summary>
    private const int MostSteps = 100;

    /// <summary>A push in a cable below this share of the largest force is the error of the solve.</summary>
    private const double NoPush = 1e-10;

    /// <summary>The passes over the members in one step, with the sorting of the kinks.</summary>
    private const long WorkPerMember = 40;

    /// <summary>Finds forces with no cable in compression, or a mechanism in which cables may go slack.</summary>
    /// <param name="load">A unit load.</param>
    /// <param name="lost">The members that are gone.</param>
    /// <param name="likelySlack">Cables without which a mechanism is expected. That is tried first.</param>
    /// <exception cref="BudgetSpentException">The iteration did not settle.</exception>
    public Outcome Carry(double[] load, bool[] lost, int[] likelySlack)
    {
        if (likelySlack.Length > 0 && MechanismWithout(likelySlack, load, lost) is { } expected)
            return expected;

        double[] movement = new double[load.Length];
        double[] stretch = new double[cable.Length];
        bool Taut(int i) => !lost[i] && (!cable[i] || stretch[i] >= 0);
        for (int step = 0; step < MostSteps; step++)
        {
            framework.Keep(Taut);
            budget.Spend(WorkPerMember * cable.Length);
            var outcome = framework.Carry(load);
            double[] direction;
            if (outcome is Carried carried)
            {
                if (!PushesACable(carried.Forces))
                    return carried;
                direction = Plus(carried.Movement, -1, movement);
            }
            else
            {
                direction = ((Mechanism)outcome).Mode;
                bool Tightens(int i) => !lost[i] && !Taut(i) && framework.Matrix.Dot(i, direction) > framework.Resisted;
                if (!Enumerable.Range(0, cable.Length).Any(Tightens))
                    return outcome;
            }

            double[] rate = framework.Matrix.MultiplyTransposed(direction);
            if (outcome is Mechanism)
                rate = [.. rate.Select((value, i) => Taut(i) ? 0 : value)];

            // A Newton step ends at its full length, but a mechanism runs on until a cable stops it.
            double furthest = outcome is Carried ? 1 : double.MaxValue;
            double distance = LineSearch(stretch, rate, lost, Dot(load, direction), furthest);
            movement = Plus(movement, distance, direction);
            stretch = Plus(stretch, distance, rate);
        }

        throw new BudgetSpentException();
    }

    /// <summary>
    /// An exact mechanism that the load drives and that tightens none of the cables, if there is one.
    /// </summary>
    private Mechanism? MechanismWithout(int[] slack, double[] load, bool[] lost)
    {
        framework.Keep(i => !lost[i] && !slack.Contains(i));
        if (framework.Carry(load) is not Mechanism { Exact: true } mechanism)
            return null;
        return slack.Any(i => framework.Matrix.Dot(i, mechanism.Mode) > framework.Resisted) ? null : mechanism;
    }

    private bool PushesACable(double[] forces)
    {
        double push = -(NoPush + framework.NoiseWithMargin) * Largest(forces);
        return forces.Where((force, i) => cable[i] && force < push).Any();
    }

    /// <summary>
    /// The slope of the energy along a line is piecewise linear, with a kink where a cable tightens or slackens.
    /// Returns its zero.
    /// </summary>
    private double LineSearch(double[] stretch, double[] rate, bool[] lost, double work, double furthest)
    {
        // At distance t the slope is Σ (eᵢ + t rᵢ) rᵢ − p·d, over the members that are taut there.
        double slope = -work;
        double curvature = 0;
        var kinks = new List<(double At, int Member)>();
        for (int i = 0; i < stretch.Length; i++)
        {
            if (lost[i])
                continue;
            bool taut = !cable[i] || stretch[i] >= 0;
            if (taut)
            {
                slope += stretch[i] * rate[i];
                curvature += rate[i] * rate[i];
            }

            if (cable[i] && (taut ? rate[i] < 0 : rate[i] > 0))
                kinks.Add((-stretch[i] / rate[i], i));
        }

        double reached = 0;
        foreach (var (at, i) in kinks.OrderBy(kink => kink.At))
        {
            if (at >= furthest || slope + curvature * at >= 0)
                break;

            // A cable that tightens joins the sum, and one that slackens leaves it.
            int sign = Math.Sign(rate[i]);
            slope += sign * stretch[i] * rate[i];
            curvature += sign * rate[i] * rate[i];
            reached = at;
        }

        // With no curvature the energy falls for ever, and any step past the last kink will do.
        double zero = curvature > 0 ? Math.Max(reached, -slope / curvature) : reached + 1;
        return Math.Min(furthest, zero);
    }
}
