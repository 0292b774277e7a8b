namespace Redundancy;

/// <summary>
/// The forces on a cross-section of a member, in its local axes: x runs from its first node to its second, z lies along
/// the depth of the section, and y along its width. A plane frame has only N, Vz and My.
/// </summary>
/// <param name="N">The axial force, positive in tension.</param>
/// <param name="Vy">The shear along y, which is the slope dMz/dx.</param>
/// <param name="Vz">The shear along z, which is the slope dMy/dx.</param>
/// <param name="T">The torque, positive where it turns the second end about +x against the first.</param>
/// <param name="My">The moment about the strong axis, positive where it compresses the +z side: sagging.</param>
/// <param name="Mz">The moment about the weak axis, positive where it compresses the +y side.</param>
public readonly record struct SectionForces(double N, double Vy, double Vz, double T, double My, double Mz)
{
    /// <summary>The six forces by name, the same in every culture.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"N {N:G6}, Vy {Vy:G6}, Vz {Vz:G6}, T {T:G6}, My {My:G6}, Mz {Mz:G6}");
}
