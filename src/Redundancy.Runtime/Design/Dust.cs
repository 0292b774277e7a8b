namespace Redundancy.Design;

/// <summary>
/// Areas so small that they only stand for zero, which an interior point or a relative step never quite reaches. Each
/// method sets them to zero, sizes the rest again, and keeps the result if that stays within the gap.
/// </summary>
/// <param name="Space">The variables.</param>
/// <param name="Area">The largest area that is dust.</param>
internal readonly record struct Dust(AreaSpace Space, double Area)
{
    /// <summary>An area above this share of the largest is a real member, however rough the design.</summary>
    public const double LargestShare = 1e-3;

    /// <summary>The areas up to a share of the largest in a design.</summary>
    public static Dust Of(AreaSpace space, double[] values, double share) =>
        new(space, Math.Min(LargestShare, share) * values.Max());

    /// <summary>A stricter rule, with a share of this one's area.</summary>
    public Dust Finer(double share) => this with { Area = share * Area };

    /// <summary>Whether a variable is dust. One that may not be zero never is.</summary>
    public bool Includes(int variable, double[] values) => !(values[variable] > Area) && Space.Lower[variable] == 0;
}
