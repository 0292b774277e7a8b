using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>Terms·y ≥ Least, where y is 1 for each option that is chosen and 0 for the others.</summary>
internal sealed record Inequality(double[] Terms, double Least)
{
    /// <summary>Two inequalities of size 1 that differ by less than this say the same, for any purpose here.</summary>
    private const double Same = 1e-7;

    /// <summary>By how much a choice, given as one option for each group, passes it.</summary>
    public double Slack(int[] choice) => choice.Sum(option => Terms[option]) - Least;

    /// <summary>The same for a point, which may share a group among its options.</summary>
    public double Slack(double[] point) => Simd.Dot(Terms, point) - Least;

    public bool IsSame(Inequality other) =>
        Math.Abs(Least - other.Least) < Same && Dense.Largest(Dense.Sum(Terms, -1, other.Terms)) < Same;
}
