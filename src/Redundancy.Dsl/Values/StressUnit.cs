namespace Redundancy;

/// <summary>The unit of yield stresses and moduli.</summary>
public enum StressUnit
{
    /// <summary>Pa</summary>
    Pascal,

    /// <summary>kPa</summary>
    Kilopascal,

    /// <summary>MPa</summary>
    Megapascal,

    /// <summary>GPa</summary>
    Gigapascal,

    /// <summary>psi, lbf/in²</summary>
    Psi,

    /// <summary>ksi, kip/in²</summary>
    Ksi,
}
