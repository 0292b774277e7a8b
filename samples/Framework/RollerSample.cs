using Redundancy;

namespace Framework;

/// <summary>A roof truss with one foot on a slope.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
[Damage(MaxEvents = 1, Residual = 0.5)]
public static partial class Rafters
{
    [Material(YieldStress = 235, YoungsModulus = 210_000)] public static partial Material Steel { get; }

    [Node(0, 0), Pinned] public static partial Node Wall { get; }
    [Node(3, 2), VariableLoad(0, -80)] public static partial Node Ridge { get; }

    // snippet: roller
    // It rolls on a plane that rises 3 in 4, and is held along that plane's normal.
    [Node(6, 0), Roller(-3, 4)] public static partial Node Slope { get; }
    // end-snippet

    [Member(nameof(Wall), nameof(Ridge), Area = 900)] public static partial Member LeftRafter { get; }
    [Member(nameof(Ridge), nameof(Slope), Area = 900)] public static partial Member RightRafter { get; }
    [Member(nameof(Wall), nameof(Slope), Area = 500)] public static partial Member Tie { get; }
}

/// <summary>The reaction and the movement of an inclined roller.</summary>
internal static class RollerSample
{
    public static void Run()
    {
        var result = Rafters.Model.AnalyzeElastic();
        Console.WriteLine($"The roller reacts with {result.Reactions?[Rafters.Slope]} kN");
        Console.WriteLine($"It moves {result.Displacements?[Rafters.Slope]} m");
    }
}
