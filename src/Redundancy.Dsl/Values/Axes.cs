namespace Redundancy;

/// <summary>The global axes along which a support holds a node, or about which it keeps it from turning.</summary>
[Flags]
public enum Axes
{
    /// <summary>The node is free.</summary>
    None = 0,

    /// <summary>Held along x.</summary>
    X = 1,

    /// <summary>Held along y.</summary>
    Y = 2,

    /// <summary>Held along z.</summary>
    Z = 4,

    /// <summary>Held along x and y.</summary>
    XY = X | Y,

    /// <summary>Held along x and z.</summary>
    XZ = X | Z,

    /// <summary>Held along y and z.</summary>
    YZ = Y | Z,

    /// <summary>Held along x, y and z.</summary>
    XYZ = X | Y | Z,
}
