namespace Redundancy;

/// <summary>How the resistance of a strut follows from its yield force and its Euler load.</summary>
public enum BucklingCurve
{
    /// <summary>The lesser of the two, as for a perfectly straight strut.</summary>
    Euler,

    /// <summary>Curve a0 of EN 1993-1-1, with the imperfection factor 0.13.</summary>
    A0,

    /// <summary>Curve a of EN 1993-1-1, with the imperfection factor 0.21.</summary>
    A,

    /// <summary>Curve b of EN 1993-1-1, with the imperfection factor 0.34.</summary>
    B,

    /// <summary>Curve c of EN 1993-1-1, with the imperfection factor 0.49.</summary>
    C,

    /// <summary>Curve d of EN 1993-1-1, with the imperfection factor 0.76.</summary>
    D,

    /// <summary>The column curve of AISC 360, section E3.</summary>
    Aisc,

    /// <summary>The yield force: the member does not buckle.</summary>
    None,
}
