namespace Redundancy;

/// <summary>
/// The range of each of the <see cref="SectionForces"/> over all scenarios. The extremes of different forces need not
/// occur together. A scenario in which the member is lost counts, with no force.
/// </summary>
public sealed class SectionEnvelope
{
    private readonly ForceRange[] ranges;

    internal SectionEnvelope(ForceRange[] ranges) => this.ranges = ranges;

    /// <summary>The axial force.</summary>
    public ForceRange N => ranges[0];

    /// <summary>The shear along the width of the section.</summary>
    public ForceRange Vy => ranges[1];

    /// <summary>The shear along its depth.</summary>
    public ForceRange Vz => ranges[2];

    /// <summary>The torque.</summary>
    public ForceRange T => ranges[3];

    /// <summary>The moment about the strong axis.</summary>
    public ForceRange My => ranges[4];

    /// <summary>The moment about the weak axis.</summary>
    public ForceRange Mz => ranges[5];

    /// <summary>The six ranges.</summary>
    public override string ToString() => $"N {N}, Vy {Vy}, Vz {Vz}, T {T}, My {My}, Mz {Mz}";
}
