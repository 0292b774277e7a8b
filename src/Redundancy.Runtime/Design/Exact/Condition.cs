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
