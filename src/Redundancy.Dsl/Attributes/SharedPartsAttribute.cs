namespace Redundancy;

/// <summary>
/// Marks a class that holds materials and sections for trusses to take with <see cref="PartsFromAttribute"/>. Each is a
/// <c>const string</c>, whose value is its id. A truss in other units converts them.
/// </summary>
/// <param name="length">The unit of buckling lengths, and with the force that of unit weights.</param>
/// <param name="area">The unit of areas, whose square root is that of a section's dimensions.</param>
/// <param name="force">The unit of force.</param>
/// <param name="stress">The unit of yield stresses and moduli.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SharedPartsAttribute(LengthUnit length, AreaUnit area, ForceUnit force, StressUnit stress)
    : Attribute
{
    /// <summary>Marks a class that holds materials and sections, in a usual choice of units.</summary>
    /// <param name="units">The units of its numbers.</param>
    public SharedPartsAttribute(UnitPreset units)
        : this(units.ToUnits()) { }

    private SharedPartsAttribute(Units units)
        : this(units.Length, units.Area, units.Force, units.Stress) { }

    /// <summary>The units of the class's numbers.</summary>
    public Units Units { get; } = new(length, area, force, stress);
}
