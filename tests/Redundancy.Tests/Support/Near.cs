namespace Redundancy.Tests;

internal static class Near
{
    /// <summary>Equal to a relative tolerance. Null, zero and infinity must match exactly.</summary>
    public static void Equal(double? expected, double? actual, double relative = 1e-6)
    {
        bool near =
            expected == actual
            || (
                expected is { } e && double.IsFinite(e) && actual is { } a && Math.Abs(a - e) <= relative * Math.Abs(e)
            );
        Assert.True(
            near,
            $"Expected {(object)expected ?? "null"} to {relative} relative, but got {(object)actual ?? "null"}."
        );
    }
}
