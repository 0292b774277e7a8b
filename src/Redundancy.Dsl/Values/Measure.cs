namespace Redundancy;

/// <summary>A measure of structural performance.</summary>
public enum Measure
{
    /// <summary>The plastic limit load factor. Greater is better.</summary>
    LoadFactor,

    /// <summary>The work p·u of the full load, in force × length. Smaller is better.</summary>
    Compliance,

    /// <summary>
    /// The largest displacement component, or its largest ratio to a limit where nodes have limits. Smaller is better.
    /// </summary>
    Displacement,

    /// <summary>The largest ratio of elastic member force to capacity. Smaller is better.</summary>
    Stress,
}
