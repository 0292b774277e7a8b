using Redundancy;

namespace Framework;

/// <summary>A load that stands on three slender legs.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
public static partial class Trestle
{
    // snippet: buckling
    // Solid round bars, whose second moment follows their area.
    [Material(YieldStress = 235, YoungsModulus = 210_000), Buckling(ShapeFactor = 1 / (4 * Math.PI))]
    public static partial Material Steel { get; }

    // A tube with a known second moment, in mm⁴.
    [Member(nameof(Centre), nameof(Top), Area = 800), Buckling(SecondMoment = 4.2e5, EffectiveLengthFactor = 0.9)]
    public static partial Member Post { get; }
    // end-snippet

    [Node(-1.5, 0), Pinned] public static partial Node Left { get; }
    [Node(0, 0), Pinned] public static partial Node Centre { get; }
    [Node(1.5, 0), Pinned] public static partial Node Right { get; }
    [Node(0, 2), VariableLoad(0, -50)] public static partial Node Top { get; }

    [Member(nameof(Left), nameof(Top), Area = 1200)] public static partial Member LeftLeg { get; }
    [Member(nameof(Right), nameof(Top), Area = 1200)] public static partial Member RightLeg { get; }
}

/// <summary>Buckling in limit analysis, in the stress measure and in optimization.</summary>
internal static class BucklingSample
{
    public static void Run()
    {
        var model = Trestle.Model;
        Console.WriteLine($"Worst load factor {model.WorstCase().LoadFactor:F3}");
        Console.WriteLine($"Worst stress {model.ElasticWorstCase(Measure.Stress).Value:F3}");

        // snippet: buckling-optimize
        var best = model.Optimize();
        Console.WriteLine($"Load factor {best.LoadFactor:F3} (local: {best.IsLocal})");
        Console.WriteLine($"No design passes {best.Bound:F3}");
        // end-snippet
    }
}
