namespace Redundancy;

/// <summary>The shape of a cross-section that is given by its dimensions.</summary>
public enum SectionShape
{
    /// <summary>A round tube: diameter and thickness.</summary>
    Chs,

    /// <summary>A rectangular or square tube: depth, width, thickness, and the outer radius of its corners.</summary>
    Rhs,

    /// <summary>An I section: depth, width, the thicknesses of web and flange, and the root radius.</summary>
    I,

    /// <summary>An angle: depth, width, thickness and the root radius.</summary>
    Angle,

    /// <summary>A channel: depth, width, the thicknesses of web and flange, and the root radius.</summary>
    Channel,

    /// <summary>A solid round bar: diameter.</summary>
    Round,

    /// <summary>A solid rectangular bar: depth and width.</summary>
    Flat,
}
