using System.Numerics;

namespace Redundancy.Reports;

/// <summary>A symbol of fixed size on the screen: a support, a load, a cross or an axis.</summary>
/// <param name="At">Its place; null for the corner of the stage.</param>
/// <param name="Direction">The unit vector onto whose image the shape's x axis is turned.</param>
/// <param name="Shape">SVG around the origin.</param>
/// <param name="IsArrow">Whether it shortens as it points at the eye.</param>
/// <param name="Label">Escaped text beyond its end, if any.</param>
/// <param name="Reach">How far it reaches along the direction, which is where the label stands, in pixels.</param>
internal sealed record Mark(
    Vector3? At,
    Vector3 Direction,
    string Shape,
    bool IsArrow = false,
    string Label = "",
    float Reach = 0
)
{
    /// <summary>Whether it shows how the collapse ends, and so has no place in its earlier steps.</summary>
    public bool IsOfResult { get; init; }
}
