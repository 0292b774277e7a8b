namespace Redundancy;

/// <summary>
/// Marks a partial class as a truss or a frame. Its static partial properties are the materials, sections, nodes,
/// members, actions, load cases and damage events; the compiler checks them, and adds a static <c>Model</c> to analyse.
/// </summary>
/// <param name="length">The unit of coordinates and displacements.</param>
/// <param name="area">The unit of cross-sectional areas.</param>
/// <param name="force">The unit of loads and forces.</param>
/// <param name="stress">The unit of yield stresses and moduli.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class TrussAttribute(LengthUnit length, AreaUnit area, ForceUnit force, StressUnit stress) : Attribute
{
    /// <summary>Marks a partial class as a truss or a frame, in a usual choice of units.</summary>
    /// <param name="units">The units of every number and result.</param>
    public TrussAttribute(UnitPreset units)
        : this(units.ToUnits()) { }

    private TrussAttribute(Units units)
        : this(units.Length, units.Area, units.Force, units.Stress) { }

    /// <summary>The unit of coordinates and displacements.</summary>
    public LengthUnit Length { get; } = length;

    /// <summary>The unit of cross-sectional areas.</summary>
    public AreaUnit Area { get; } = area;

    /// <summary>The unit of loads and forces.</summary>
    public ForceUnit Force { get; } = force;

    /// <summary>The unit of yield stresses and moduli.</summary>
    public StressUnit Stress { get; } = stress;

    /// <summary>The model's name. The default is the name of the class.</summary>
    public string? Name { get; set; }

    /// <summary>
    /// The volume, in area × length, that an optimizer may use. The default is the volume of the given areas.
    /// </summary>
    public double MaxVolume { get; set; }

    /// <summary>The material of each member that names none. It may be left out when there is only one.</summary>
    public string? DefaultMaterial { get; set; }

    /// <summary>How axial force and bending limit each other. By default they share the section.</summary>
    public Interaction Interaction { get; set; }
}
