namespace Redundancy;

/// <summary>Holds a node along every axis, and lets it turn.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class PinnedAttribute : Attribute;
