namespace Redundancy;

/// <summary>
/// A performance that a design must keep in every scenario of at most <paramref name="MaxEvents"/> damage events.
/// </summary>
/// <param name="Measure">What is measured.</param>
/// <param name="Limit">The least value of a factor, or the greatest compliance, displacement or stress.</param>
/// <param name="MaxEvents">α for this requirement; null takes the model's.</param>
public sealed record Requirement(Measure Measure, double Limit, int? MaxEvents = null);
