namespace Redundancy.Design.Exact;

/// <summary>
/// A scenario that a design must carry at a load factor. Each one brings its own member forces into the LP.
/// </summary>
/// <param name="Events">Ascending event indices.</param>
/// <param name="LoadCase">The load case.</param>
/// <param name="Level">The load factor: 0 for the permanent load alone, and null for the one being maximized.</param>
internal sealed record Condition(int[] Events, int LoadCase, double? Level)
{
    public bool Equals(Condition? other) =>
        other is not null
        && LoadCase == other.LoadCase
        && Level == other.Level
        && Events.AsSpan().SequenceEqual(other.Events);

    public override int GetHashCode() => Events.Aggregate(HashCode.Combine(LoadCase, Level), HashCode.Combine);
}

/// <summary>A virtual movement for one condition.</summary>
/// <param name="Condition">The condition.</param>
/// <param name="Movement">The movement of each degree of freedom.</param>
/// <param name="Charges">The parts of the elongations that work against other limits than yield.</param>
internal sealed record ConditionMode(Condition Condition, double[] Movement, IReadOnlyList<Charge>? Charges = null);

/// <summary>A part of a column's elongation or shortening, which works against one of its limits.</summary>
/// <param name="Column">The column of B.</param>
/// <param name="Limit">The limit.</param>
/// <param name="Amount">The size of that part, which is the limit's dual value.</param>
internal readonly record struct Charge(int Column, ForceLimit Limit, double Amount);
