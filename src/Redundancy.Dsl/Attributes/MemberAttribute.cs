namespace Redundancy;

/// <summary>Declares a bar, a beam or a cable on a <c>static partial Member</c> property.</summary>
/// <param name="from">The node at its first end, as <c>nameof(…)</c>.</param>
/// <param name="to">The node at its second end, as <c>nameof(…)</c>.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class MemberAttribute(string from, string to) : TrussPartAttribute
{
    /// <summary>The node at its first end.</summary>
    public string From { get; } = from;

    /// <summary>The node at its second end.</summary>
    public string To { get; } = to;

    /// <summary>Its cross-sectional area. Either this or <see cref="Section"/> must be given.</summary>
    public double Area { get; set; }

    /// <summary>Its section: a standard name such as "CHS 114.3x5", or a declared one as <c>nameof(…)</c>.</summary>
    public string? Section { get; set; }

    /// <summary>How it is joined to its nodes. The default is pinned; a rigid end needs a section.</summary>
    public MemberEnds Ends { get; set; }

    /// <summary>Its material, as <c>nameof(…)</c>. The default is the truss's default or only material.</summary>
    public string? Material { get; set; }

    /// <summary>The name of a group whose members share one area when optimized.</summary>
    public string? Group { get; set; }

    /// <summary>The least area that an optimizer may give it. The default is 0.</summary>
    public double MinArea { get; set; }

    /// <summary>The greatest area that an optimizer may give it. By default there is no limit.</summary>
    public double MaxArea { get; set; }

    /// <summary>Whether default and generated damage events leave it out.</summary>
    public bool Protected { get; set; }

    /// <summary>A cap on its resistance in tension, as of a connection. No partial factor divides it.</summary>
    public double TensionResistance { get; set; }

    /// <summary>A cap on its resistance in compression. No partial factor divides it.</summary>
    public double CompressionResistance { get; set; }
}
