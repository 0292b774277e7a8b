namespace Redundancy;

/// <summary>The web of a girder.</summary>
public enum GirderKind
{
    /// <summary>A post at every panel point, and in each bay one diagonal that falls towards midspan.</summary>
    Pratt,

    /// <summary>
    /// Diagonals that zigzag between the chords, with a top node over the middle of each bay and no posts.
    /// </summary>
    Warren,

    /// <summary>
    /// A post at every panel point, and both diagonals in each bay. They are not joined where they cross.
    /// </summary>
    CrossBraced,

    /// <summary>A post at every panel point, rigid joints and no diagonals. Its members need sections.</summary>
    Vierendeel,
}
