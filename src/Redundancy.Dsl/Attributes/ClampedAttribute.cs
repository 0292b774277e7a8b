namespace Redundancy;

/// <summary>Holds a node along every axis and keeps it from turning, as at the built-in foot of a column.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class ClampedAttribute : Attribute;
