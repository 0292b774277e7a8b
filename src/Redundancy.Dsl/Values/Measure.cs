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

    /// <summary>
    /// The greatest load factor at which the truss comes to rest, as its members fail one after another and shed load.
    /// Greater is better.
    /// </summary>
    CollapseFactor,

    /// <summary>The elastic critical factor on the whole load. Greater is better.</summary>
    Stability,
}
