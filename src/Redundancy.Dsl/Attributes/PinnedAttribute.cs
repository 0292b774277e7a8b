namespace Redundancy;

/// <summary>Holds a node along every axis.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class PinnedAttribute : Attribute;
