namespace System.Runtime.CompilerServices;

/// <summary>
/// .NET 8 lacks this attribute, which the compiler knows by name. An overload that takes a section ranks below the one
/// that takes an area, so that a call which fits both, as with <c>default</c>, means the area.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
internal sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
{
    public int Priority { get; } = priority;
}
