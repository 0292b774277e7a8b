namespace Redundancy;

/// <summary>The unit of cross-sectional areas.</summary>
public enum AreaUnit
{
    /// <summary>m²</summary>
    SquareMetre,

    /// <summary>cm²</summary>
    SquareCentimetre,

    /// <summary>mm²</summary>
    SquareMillimetre,

    /// <summary>in²</summary>
    SquareInch,

    /// <summary>ft²</summary>
    SquareFoot,
}
