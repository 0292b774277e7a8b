using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>A greatest volume that is not in area × length, such as one in m³ beside areas in mm².</summary>
internal static class VolumeCheck
{
    /// <summary>
    /// A slip of units is a factor of 1,000 or more, and a volume is seldom a third or thrice the given one.
    /// </summary>
    private const double SlipFactor = 300;

    public static void Run(TrussDefinition truss, Sizes sizes, ProblemList problems)
    {
        if (truss.MaxVolume is not { } allowed || sizes.Volume == 0)
            return;

        // The given areas may be mere starting values, so the loads must speak against the greatest volume too. They
        // need about the volume that takes them across one member's length.
        double needed = sizes.AreaForLoads * sizes.TypicalLength;
        bool tooSmall = allowed < sizes.Volume / SlipFactor && allowed < needed;
        bool tooLarge = allowed > SlipFactor * Math.Max(sizes.Volume, needed);
        if (tooSmall || tooLarge)
            problems.Add(
                Rules.VolumeUnit,
                "design.maxVolume",
                $"The greatest volume is {allowed:G6}, but the given areas take {sizes.Volume:G6}; write it in "
                    + $"{truss.Units.AreaSymbol} × {truss.Units.LengthSymbol}, the area unit times the length unit"
            );
    }
}
