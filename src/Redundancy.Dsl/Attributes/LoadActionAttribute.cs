namespace Redundancy;

/// <summary>
/// Declares an action on a <c>static partial LoadAction</c> property: loads of one origin, such as snow, which load
/// cases combine with factors. <see cref="ActionLoadAttribute"/> and <see cref="SelfWeightAttribute"/> give its loads.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class LoadActionAttribute : TrussPartAttribute;
