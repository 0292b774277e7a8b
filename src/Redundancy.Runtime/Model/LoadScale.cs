namespace Redundancy;

/// <summary>What the load factor multiplies.</summary>
public enum LoadScale
{
    /// <summary>The variable load alone. The permanent load is carried first and in full.</summary>
    Variable,

    /// <summary>The whole load: the permanent load and self-weight too.</summary>
    Total,
}
