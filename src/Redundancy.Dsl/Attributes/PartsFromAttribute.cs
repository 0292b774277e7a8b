namespace Redundancy;

/// <summary>
/// Lets a truss name the materials and sections of another class, which may lie in another assembly. Those that it
/// names are copied into its model when it is compiled, in its own units.
/// </summary>
/// <param name="source">A class marked <see cref="SharedPartsAttribute"/>, or another truss.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class PartsFromAttribute(Type source) : Attribute
{
    /// <summary>The class that declares the parts.</summary>
    public Type Source { get; } = source;
}
