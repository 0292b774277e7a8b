namespace Redundancy;

/// <summary>The unit of loads, member forces and reactions.</summary>
public enum ForceUnit
{
    /// <summary>N</summary>
    Newton,

    /// <summary>kN</summary>
    Kilonewton,

    /// <summary>MN</summary>
    Meganewton,

    /// <summary>lbf</summary>
    PoundForce,

    /// <summary>kip, 1000 lbf</summary>
    Kip,
}
