using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>How far a design may be from the optimum.</summary>
internal static class RelativeGap
{
    /// <summary>
    /// The distance from an objective to its bound, as a share of whichever should be the smaller. It is negative where
    /// the objective passes the bound, and infinite where the smaller is zero.
    /// </summary>
    public static double Between(double objective, double bound, Sense sense)
    {
        if (objective == bound)
            return 0;
        bool maximizes = sense == Sense.GreaterIsBetter;
        double smaller = maximizes ? objective : bound;
        double greater = maximizes ? bound : objective;
        return (greater - smaller) / (smaller > 0 ? smaller : 0);
    }
}
