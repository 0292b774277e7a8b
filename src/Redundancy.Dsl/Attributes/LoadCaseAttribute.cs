namespace Redundancy;

/// <summary>
/// Declares a load case on a <c>static partial LoadCase</c> property. A truss that declares none has one, named
/// "default".
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class LoadCaseAttribute : TrussPartAttribute
{
    /// <summary>A cap on α for this case. With 0, it is checked on the intact structure only.</summary>
    public int MaxEvents { get; set; }
}
