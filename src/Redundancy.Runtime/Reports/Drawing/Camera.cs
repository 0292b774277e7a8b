using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// An orthographic projection that fits the truss into the stage. viewer.js has its twin, for rotating and zooming.
/// </summary>
internal sealed class Camera
{
    public const float Width = 900;
    private readonly Vector3 right,
        down;
    private readonly Vector2 middle;

    public Camera(Vector3[] points, double azimuth, double elevation, bool rotates)
    {
        (Azimuth, Elevation) = (azimuth, elevation);

        // A large truss has small symbols and no labels, and needs the room itself.
        (MarginX, MarginY) = points.Length > 120 ? (60, 62) : (115, 85);
        var (a, e) = ((float)(azimuth % 360 * Math.PI / 180), (float)(elevation * Math.PI / 180));
        right = new(MathF.Cos(a), MathF.Sin(a), 0);
        down = new(MathF.Sin(a) * MathF.Sin(e), -MathF.Cos(a) * MathF.Sin(e), -MathF.Cos(e));
        var low = points.Select(Flatten).Aggregate(Vector2.Min);
        var span = points.Select(Flatten).Aggregate(Vector2.Max) - low;
        middle = low + span / 2;
        span = Vector2.Max(span, new(1e-3f));
        Height = MathF.Round(
            Math.Clamp(span.Y / span.X * (Width - 2 * MarginX) + 2 * MarginY, rotates ? 460 : 240, rotates ? 720 : 600)
        );
        Scale = Math.Min((Width - 2 * MarginX) / span.X, (Height - 2 * MarginY) / span.Y);
        Footprint = Math.Max(40, span.X * Scale) * Math.Max(40, span.Y * Scale);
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

    public Vector2 Flatten(Vector3 direction) => new(Vector3.Dot(direction, right), Vector3.Dot(direction, down));

    public Vector2 Project(Vector3 point) => (Flatten(point) - middle) * Scale + new Vector2(Width / 2, Height / 2);
}
