namespace Redundancy;

/// <summary>
/// The greatest allowed size of a node's displacement along each axis, in the length unit. Null means no limit.
/// </summary>
/// <param name="X">The limit along x.</param>
/// <param name="Y">The limit along y.</param>
/// <param name="Z">The limit along z.</param>
public sealed record DisplacementLimits(double? X = null, double? Y = null, double? Z = null);
