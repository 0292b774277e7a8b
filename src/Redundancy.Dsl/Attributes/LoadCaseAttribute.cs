namespace Redundancy;

/// <summary>
/// Declares a load case on a <c>static partial LoadCase</c> property. A truss that declares none has one, named
/// "default".
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class LoadCaseAttribute : TrussPartAttribute;
