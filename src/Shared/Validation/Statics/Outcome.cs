namespace Redundancy.Validation;

/// <summary>Whether a load has a path. Both clear answers come with their proof.</summary>
internal abstract record Outcome;

/// <summary>
/// The forces balance the load. They are the elongations of the movement, as if every member had unit stiffness.
/// </summary>
internal sealed record Carried(double[] Forces, double[] Movement) : Outcome;

/// <summary>
/// The load does work on this unit movement, which strains no member, or next to none if it is not
/// <paramref name="Exact"/>.
/// </summary>
internal sealed record Mechanism(double[] Mode, bool Exact) : Outcome;
