namespace Redundancy.Validation;

/// <summary>How far from a line or plane a joint may be, and still have been meant to lie in it.</summary>
/// <param name="at">The positions of the nodes.</param>
/// <param name="widestAngle">No residual above this is near, whatever the allowance.</param>
/// <param name="allowance">The residual that can be explained in a condition.</param>
internal sealed class JointTolerance(TrussVector[] at, double widestAngle, Func<Coplanarity, double> allowance)
{
    /// <summary>
    /// An offset of one whole step from a line along an axis just reaches the allowance, but no rounding gives it.
    /// This keeps it out, whichever way the last bit falls.
    /// </summary>
    private const double JustInside = 0.999;

    public double WidestAngle => widestAngle;

    /// <param name="condition">The condition.</param>
    /// <param name="factor">Widens the allowance.</param>
    public bool Admits(Coplanarity condition, double factor = 1)
    {
        double residual = Math.Abs(condition.Residual(at));
        if (residual > widestAngle)
            return false;
        return condition.IsExact(at) || residual <= JustInside * factor * allowance(condition);
    }

    public bool AdmitsAll(IEnumerable<Coplanarity> conditions, double factor = 1) =>
        conditions.All(condition => Admits(condition, factor));
}
