namespace Redundancy.Sections;

/// <summary>
/// The forces that the normal stresses of a section add up to, or the strains that do work on them. N is positive in
/// tension, My where it compresses the +z side, and Mz the +y side.
/// </summary>
internal readonly record struct Resultants(double N, double My, double Mz)
{
    public double Size => Math.Sqrt(Dot(this));

    public double this[int index] =>
        index switch
        {
            0 => N,
            1 => My,
            _ => Mz,
        };

    public static Resultants operator +(Resultants a, Resultants b) => new(a.N + b.N, a.My + b.My, a.Mz + b.Mz);

    public static Resultants operator *(double factor, Resultants a) => new(factor * a.N, factor * a.My, factor * a.Mz);

    public double Dot(Resultants other) => N * other.N + My * other.My + Mz * other.Mz;

    public Resultants Cross(Resultants other) =>
        new(My * other.Mz - Mz * other.My, Mz * other.N - N * other.Mz, N * other.My - My * other.N);
}
