using System.Globalization;

namespace Redundancy;

/// <summary>
/// A position, force or movement with two or three components. A tuple converts to it: <c>(0, -10)</c>.
/// </summary>
public readonly partial record struct TrussVector
{
    private readonly bool spatial;

    /// <summary>A vector in the plane.</summary>
    public TrussVector(double x, double y) => (X, Y) = (x, y);

    /// <summary>A vector in space.</summary>
    public TrussVector(double x, double y, double z) => (X, Y, Z, spatial) = (x, y, z, true);

    /// <summary>The component along x.</summary>
    public double X { get; }

    /// <summary>The component along y.</summary>
    public double Y { get; }

    /// <summary>The component along z; zero in the plane.</summary>
    public double Z { get; }

    /// <summary>The number of components, 2 or 3.</summary>
    public int Dimension => spatial ? 3 : 2;

    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(X * X + Y * Y + Z * Z);

    /// <summary>The component along axis 0 (x), 1 (y) or 2 (z).</summary>
    public double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            2 => Z,
            _ => throw new ArgumentOutOfRangeException(nameof(axis), axis, "An axis is 0, 1 or 2."),
        };

    /// <summary>A vector in the plane.</summary>
    public static implicit operator TrussVector((double X, double Y) components) => new(components.X, components.Y);

    /// <summary>A vector in space.</summary>
    public static implicit operator TrussVector((double X, double Y, double Z) components) =>
        new(components.X, components.Y, components.Z);

    /// <summary>The components in parentheses, the same in every culture.</summary>
    public override string ToString() =>
        spatial
            ? string.Format(CultureInfo.InvariantCulture, "({0:G6}, {1:G6}, {2:G6})", X, Y, Z)
            : string.Format(CultureInfo.InvariantCulture, "({0:G6}, {1:G6})", X, Y);
}
