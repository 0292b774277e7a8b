namespace Redundancy.Design;

/// <summary>How the lower bounds on the areas compare with the volume that is allowed.</summary>
internal static class LeastAreas
{
    public const string TooLarge = "The least areas alone take more than the volume that is allowed.";

    /// <summary>Two sums of the same members, added in different orders, differ by less than this share.</summary>
    private const double VolumeRounding = 1e-12;

    /// <summary>Whether no design fits.</summary>
    public static bool Exceed(AreaSpace space, double volume) => space.LeastVolume > volume * (1 + VolumeRounding);

    /// <summary>Whether they are the only design.</summary>
    public static bool LeaveNoChoice(AreaSpace space, double volume) =>
        space.LeastVolume >= volume * (1 - VolumeRounding) || space.Lower.AsSpan().SequenceEqual(space.Upper);
}
