using Redundancy.Definition;

namespace Redundancy;

/// <summary>
/// Member capacities, in the force unit, as functions of the area and of the share of it that damage leaves.
/// </summary>
internal sealed class Strength
{
    public Strength(Units units, IReadOnlyList<Member> members)
    {
        double force = units.ForcePerStressArea();
        TensionPerArea = [.. members.Select(member => member.Material.YieldStress * force)];
        CompressionPerArea = [.. members.Select(member => member.Material.CompressionYieldStress * force)];

        double[] EulerLoads(Func<Buckling, double?> section) =>
            [
                .. members.Select(member =>
                    member.Buckling is { } buckling && section(buckling) is { } moment
                        ? Math.PI
                            * Math.PI
                            * member.Material.YoungsModulus!.Value
                            * force
                            * moment
                            * units.SquareLengthsPerArea()
                            / Math.Pow(buckling.EffectiveLengthFactor!.Value * member.Length, 2)
                        : double.PositiveInfinity
                ),
            ];
        EulerLoad = EulerLoads(buckling => buckling.SecondMoment);
        EulerLoadPerSquareArea = EulerLoads(buckling => buckling.ShapeFactor);
    }

    public double[] TensionPerArea { get; }

    /// <summary>The yield capacity alone, without buckling.</summary>
    public double[] CompressionPerArea { get; }

    /// <summary>π²EI/(KL)² where I is given outright; otherwise infinite.</summary>
    public double[] EulerLoad { get; }

    /// <summary>π²Ek/(KL)² where I = k·A²; otherwise infinite.</summary>
    public double[] EulerLoadPerSquareArea { get; }

    public double Tension(int member, double area, double share = 1) => TensionPerArea[member] * area * share;

    /// <summary>
    /// The least of yield and buckling. Damage scales a given I by the share, and I = k·A² by its square.
    /// </summary>
    public double Compression(int member, double area, double share = 1)
    {
        double left = area * share;
        return left == 0
            ? 0
            : Math.Min(
                CompressionPerArea[member] * left,
                Math.Min(EulerLoad[member] * share, EulerLoadPerSquareArea[member] * left * left)
            );
    }
}
