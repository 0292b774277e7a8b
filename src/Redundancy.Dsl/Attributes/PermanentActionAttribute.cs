namespace Redundancy;

/// <summary>
/// Adds an action, times a factor, to the permanent load of a load case.
/// </summary>
/// <param name="action">The action, as <c>nameof(…)</c>.</param>
/// <param name="factor">The factor on its loads and its self-weight.</param>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class PermanentActionAttribute(string action, double factor = 1) : Attribute
{
    /// <summary>The action.</summary>
    public string Action { get; } = action;

    /// <summary>The factor on its loads and its self-weight.</summary>
    public double Factor { get; } = factor;
}
