namespace Redundancy.Statics;

/// <summary>
/// The six forces that, with the load along it, fix the section forces of a member everywhere. The axial force is that
/// at midspan, positive in tension. My is positive where it compresses the +z side, and Mz the +y side.
/// </summary>
internal readonly record struct BeamForces(double N, double T, double MyFrom, double MyTo, double MzFrom, double MzTo)
{
    /// <summary>These and a multiple of some others.</summary>
    public BeamForces Plus(double factor, in BeamForces other) =>
        new(
            N + factor * other.N,
            T + factor * other.T,
            MyFrom + factor * other.MyFrom,
            MyTo + factor * other.MyTo,
            MzFrom + factor * other.MzFrom,
            MzTo + factor * other.MzTo
        );
}
