namespace Redundancy;

/// <summary>Lists the sections that an optimizer may choose from.</summary>
/// <param name="group">A group, a member without one, or "*" for all that have no catalogue of their own.</param>
/// <param name="sections">Declared sections as <c>nameof(…)</c>, standard names, and families such as "CHS".</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class CatalogueAttribute(string group, params string[] sections) : Attribute
{
    /// <summary>The group or member that it is for.</summary>
    public string Group { get; } = group;

    /// <summary>The sections and families.</summary>
    public IReadOnlyList<string> Sections { get; } = sections;
}
