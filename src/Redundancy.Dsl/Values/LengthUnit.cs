namespace Redundancy;

/// <summary>The unit of coordinates, lengths and displacements.</summary>
public enum LengthUnit
{
    /// <summary>m</summary>
    Metre,

    /// <summary>cm</summary>
    Centimetre,

    /// <summary>mm</summary>
    Millimetre,

    /// <summary>in</summary>
    Inch,

    /// <summary>ft</summary>
    Foot,
}
