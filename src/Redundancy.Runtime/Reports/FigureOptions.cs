using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>How a view is drawn as SVG.</summary>
public sealed record FigureOptions
{
    /// <summary>The default settings.</summary>
    public FigureOptions() { }

    /// <summary>For a source-generated serializer, which would zero the settings that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public FigureOptions(bool showMovement = true, bool showDimensions = true, bool showMoments = true)
    {
        ShowMovement = showMovement;
        ShowDimensions = showDimensions;
        ShowMoments = showMoments;
    }

    /// <summary>
    /// The turn of a space truss about the vertical, in degrees: 0 looks at its front, 90 at its side. Null chooses
    /// one.
    /// </summary>
    public double? Azimuth { get; init; }

    /// <summary>
    /// The height of the eye over a space truss, in degrees from -90 to 90: 90 gives the plan. Null chooses one.
    /// </summary>
    public double? Elevation { get; init; }

    /// <summary>Whether the collapse mode, or the deflected shape, is drawn.</summary>
    public bool ShowMovement { get; init; } = true;

    /// <summary>Whether nodes are named. Null names them in a small truss.</summary>
    public bool? ShowNodeIds { get; init; }

    /// <summary>
    /// Whether members are named, as far as their ids have room. Null names all of a small truss, and otherwise those
    /// that are damaged or govern.
    /// </summary>
    public bool? ShowMemberIds { get; init; }

    /// <summary>Whether the overall dimensions are given.</summary>
    public bool ShowDimensions { get; init; } = true;

    /// <summary>Whether the bending moments of a frame are drawn.</summary>
    public bool ShowMoments { get; init; } = true;

    /// <summary>The heading, in place of the view's title.</summary>
    public string? Title { get; init; }

    /// <summary>The line under the heading, in place of the view's caption.</summary>
    public string? Caption { get; init; }
}
