namespace Redundancy;

/// <summary>The base of the attributes that make a static partial property a part of its truss.</summary>
public abstract class TrussPartAttribute : Attribute
{
    private protected TrussPartAttribute() { }

    /// <summary>The part's id in results and files. The default is the name of the property.</summary>
    public string? Id { get; set; }
}
