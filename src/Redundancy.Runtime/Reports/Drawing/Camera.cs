using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// An orthographic projection that fits the truss into the stage. viewer.js has its twin, for rotating and zooming.
/// </summary>
internal sealed class Camera
{
    /// <summary>The stage's width in pixels, which suits a column of text.</summary>
    public const float Width = 900;

    /// <summary>A truss that is seen end-on still spans this much of <see cref="Space"/>, so it has a scale.</summary>
    private const float LeastSpan = 1e-3f;

    /// <summary>A thin truss counts as this many pixels across: its members can spread beside it.</summary>
    private const float LeastBreadth = 40;

    /// <summary>Half the height of a line of text, in pixels.</summary>
    private const float Border = 7;

    /// <summary>Room for an arrow with its label and a dimension line on each side, in pixels.</summary>
    private static readonly Vector2 WideMargins = new(115, 100);

    /// <summary>A large truss has small symbols and no labels, and needs the room itself.</summary>
    private static readonly Vector2 NarrowMargins = new(70, 70);

    // The stage follows the shape of the truss, within what fits a screen. A space truss needs room to turn.
    private static readonly (float Least, float Most) PlaneHeight = (240, 620);
    private static readonly (float Least, float Most) TurningHeight = (460, 720);

    private readonly Vector3 right;
    private readonly Vector3 down;
    private readonly Vector2 middle;

    public Camera(Vector3[] points, double azimuth, double elevation, bool rotates)
    {
        Azimuth = azimuth;
        Elevation = elevation;
        float turn = (float)(azimuth % 360 * Math.PI / 180);
        float tilt = (float)(elevation * Math.PI / 180);
        right = new(MathF.Cos(turn), MathF.Sin(turn), 0);
        down = new(MathF.Sin(turn) * MathF.Sin(tilt), -MathF.Cos(turn) * MathF.Sin(tilt), -MathF.Cos(tilt));

        var low = points.Select(Flatten).Aggregate(Vector2.Min);
        var span = points.Select(Flatten).Aggregate(Vector2.Max) - low;
        middle = low + span / 2;
        span = Vector2.Max(span, new(LeastSpan));

        var margins = points.Length > Detail.MostNodesWithRoom ? NarrowMargins : WideMargins;
        MarginX = margins.X;
        MarginY = margins.Y;
        float heightAtFullWidth = span.Y / span.X * (Width - 2 * MarginX) + 2 * MarginY;
        var (least, most) = rotates ? TurningHeight : PlaneHeight;
        Height = MathF.Round(Math.Clamp(heightAtFullWidth, least, most));
        Scale = Math.Min((Width - 2 * MarginX) / span.X, (Height - 2 * MarginY) / span.Y);
        Footprint = Math.Max(LeastBreadth, span.X * Scale) * Math.Max(LeastBreadth, span.Y * Scale);
    }

    public double Azimuth { get; }

    public double Elevation { get; }

    public float MarginX { get; }

    public float MarginY { get; }

    public float Height { get; }

    /// <summary>Pixels per unit of <see cref="Space"/>.</summary>
    public float Scale { get; }

    /// <summary>The square pixels over which the truss spreads.</summary>
    public float Footprint { get; }

    /// <summary>Whether a point is on the stage, with room for a letter around it.</summary>
    public bool Shows(Vector2 at) => Math.Min(Math.Min(at.X, Width - at.X), Math.Min(at.Y, Height - at.Y)) > Border;

    public Vector2 Flatten(Vector3 direction) => new(Vector3.Dot(direction, right), Vector3.Dot(direction, down));

    public Vector2 Project(Vector3 point) => (Flatten(point) - middle) * Scale + new Vector2(Width / 2, Height / 2);
}
