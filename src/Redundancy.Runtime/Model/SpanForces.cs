using Redundancy.Statics;

namespace Redundancy;

/// <summary>The section forces along a member. A place is a share of its length, from its first node.</summary>
/// <param name="Forces">Its axial force at midspan, its torque and its end moments.</param>
/// <param name="Load">The uniform load that it carries, in local axes.</param>
/// <param name="Length">Its length.</param>
internal readonly record struct SpanForces(BeamForces Forces, TrussVector Load, double Length)
{
    /// <summary>Where the parabola of My has its vertex; at an end if that is outside the member.</summary>
    public double VertexOfMy => Vertex(Forces.MyTo - Forces.MyFrom, Load.Z);

    public double VertexOfMz => Vertex(Forces.MzTo - Forces.MzFrom, Load.Y);

    public SectionForces At(double place)
    {
        double fromMiddle = (place - 0.5) * Length;
        double simpleSpan = -0.5 * place * (1 - place) * Length * Length;

        // Adding zero turns −0 into 0.
        return new SectionForces(
            N: Forces.N - Load.X * fromMiddle + 0.0,
            Vy: (Forces.MzTo - Forces.MzFrom) / Length + Load.Y * fromMiddle + 0.0,
            Vz: (Forces.MyTo - Forces.MyFrom) / Length + Load.Z * fromMiddle + 0.0,
            T: Forces.T + 0.0,
            My: (1 - place) * Forces.MyFrom + place * Forces.MyTo + Load.Z * simpleSpan + 0.0,
            Mz: (1 - place) * Forces.MzFrom + place * Forces.MzTo + Load.Y * simpleSpan + 0.0
        );
    }

    /// <summary>Sizes that the axial force and the moments exceed nowhere.</summary>
    public (double N, double My, double Mz) Bounds()
    {
        double simpleSpan = Length * Length / 8;
        static double Bound(double from, double to, double bulge) =>
            Math.Max(Math.Max(Math.Abs(from), Math.Abs(to)), Math.Max(Math.Abs(from + bulge), Math.Abs(to + bulge)));
        return (
            Math.Abs(Forces.N) + Math.Abs(Load.X) * Length / 2,
            Bound(Forces.MyFrom, Forces.MyTo, -Load.Z * simpleSpan),
            Bound(Forces.MzFrom, Forces.MzTo, -Load.Y * simpleSpan)
        );
    }

    /// <summary>A distance that <see cref="Deflection"/> exceeds nowhere.</summary>
    public double DeflectionBound(in BeamRigidity rigidity)
    {
        static double Over(double force, double stiffness) => stiffness > 0 ? force / stiffness : 0;
        var (_, my, mz) = Bounds();
        double curvature = Over(my, rigidity.BendingY) + Over(mz, rigidity.BendingZ);
        return (curvature + Over(Math.Abs(Load.X), rigidity.Axial)) * Length * Length / 8;
    }

    /// <summary>How far a place moves from the straight line between the ends, in local axes.</summary>
    public TrussVector Deflection(double place, in BeamRigidity rigidity)
    {
        double bow = place * (1 - place) * Length * Length;
        double ofLoad = (1 + place * (1 - place)) * Length * Length / 24;

        // EI v″ = M. Where no section states an EI, nothing bends about that axis.
        double Across(double from, double to, double load, double bending) =>
            bending > 0 ? bow * (load * ofLoad - ((2 - place) * from + (1 + place) * to) / 6) / bending : 0;
        return new TrussVector(
            rigidity.Axial > 0 ? bow * Load.X / (2 * rigidity.Axial) : 0,
            Across(Forces.MzFrom, Forces.MzTo, Load.Y, rigidity.BendingZ),
            Across(Forces.MyFrom, Forces.MyTo, Load.Z, rigidity.BendingY)
        );
    }

    private double Vertex(double rise, double load) =>
        load == 0 ? 0 : Math.Clamp(0.5 - rise / (load * Length * Length), 0, 1);
}
