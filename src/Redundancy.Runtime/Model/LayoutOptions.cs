using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>
/// Where a generated girder, building or ground structure stands, how its parts are named, and what its members are.
/// </summary>
public sealed record LayoutOptions
{
    /// <summary>The default settings.</summary>
    public LayoutOptions() { }

    /// <summary>For a source-generated serializer, which would clear a prefix that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public LayoutOptions(string prefix = "") => Prefix = prefix;

    /// <summary>
    /// The position of its first node; by default, zero. With three components, a girder stands in the x–z plane.
    /// </summary>
    public TrussVector? Origin { get; init; }

    /// <summary>
    /// The start of every generated id and group name, which keeps several layouts in one truss apart.
    /// </summary>
    public string Prefix { get; init; } = "";

    /// <summary>The material of its members. It may be left out when there is only one.</summary>
    public string? Material { get; init; }

    /// <summary>The least area that an optimizer may give a member.</summary>
    public double? MinArea { get; init; }

    /// <summary>The greatest area that an optimizer may give a member.</summary>
    public double? MaxArea { get; init; }

    /// <summary>The buckling data of its members, in place of the material's.</summary>
    public Buckling? Buckling { get; init; }
}
