namespace Redundancy;

/// <summary>
/// What an optimizer takes for granted about bracing, so that buckling lengths do not change with the areas that it
/// tries. A model that has these never reaches a user.
/// </summary>
/// <param name="Braces">Whether each member is counted on to brace, however stiff a strut needs it to be.</param>
/// <param name="LeastAreas">The area that each member keeps for that purpose.</param>
internal sealed record DesignAssumptions(bool[] Braces, double[] LeastAreas);
