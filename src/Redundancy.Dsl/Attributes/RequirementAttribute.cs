namespace Redundancy;

/// <summary>
/// States a performance that a design must keep in every scenario of at most <see cref="MaxEvents"/> damage events.
/// </summary>
/// <param name="measure">What is measured.</param>
/// <param name="limit">The least value of a factor, or the greatest compliance, displacement or stress.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class RequirementAttribute(Measure measure, double limit) : Attribute
{
    /// <summary>What is measured.</summary>
    public Measure Measure { get; } = measure;

    /// <summary>The least value of a factor, or the greatest compliance, displacement or stress.</summary>
    public double Limit { get; } = limit;

    /// <summary>α for this requirement. The default is the model's.</summary>
    public int MaxEvents { get; set; }
}
