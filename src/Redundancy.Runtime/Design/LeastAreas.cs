namespace Redundancy.Design;

/// <summary>How designs, and the lower bounds on their areas, compare with the volume that is allowed.</summary>
internal static class LeastAreas
{
    public const string TooLarge = "The least areas alone take more than the volume that is allowed.";

    /// <summary>Two sums of the same members, added in different orders, differ by less than this share.</summary>
    private const double VolumeRounding = 1e-12;

    /// <summary>A design stays this share under the volume, so that it fits in whatever order it is added up.</summary>
    private const double VolumeMargin = 1e-13;

    /// <summary>The volume to give a design that may have so much.</summary>
    public static double JustUnder(double volume) => volume * (1 - VolumeMargin);

    /// <summary>Whether no design fits.</summary>
    public static bool Exceed(AreaSpace space, double volume) => space.LeastVolume > volume * (1 + VolumeRounding);

    /// <summary>Whether they are the only design.</summary>
    public static bool LeaveNoChoice(AreaSpace space, double volume) =>
        space.LeastVolume >= volume * (1 - VolumeRounding) || space.Lower.AsSpan().SequenceEqual(space.Upper);
}
