namespace Redundancy.Files;

/// <summary>The keys that format 2 keeps for frames. Skipping them would give wrong answers.</summary>
internal static class FrameKeys
{
    private static readonly Dictionary<string[], string[]> ByObject = new()
    {
        [ModelKeys.Root] = ["interaction"],
        [ModelKeys.Material] = ["shearModulus"],
        [ModelKeys.Node] = ["fixedRotation"],
        [ModelKeys.Member] = ["ends", "up"],
        [ModelKeys.Load] = ["moment", "member", "distributed"],
    };

    /// <summary>Whether a key belongs to frames, in the object that has the given keys.</summary>
    public static bool Has(string[] keys, string key) =>
        ByObject.TryGetValue(keys, out string[]? ofFrames) && Words.IndexOf(ofFrames, key) >= 0;

    /// <summary>Whether a heading names such a key in any object.</summary>
    public static bool HasColumn(string heading) => ByObject.Keys.Any(keys => Has(keys, heading));

    public static FormattableString Refusal(string key)
    {
        const string Cause = "every joint is a pin, and every load is a force on a node";
        return $"{Words.Quote(key)} belongs to frames, which are not supported: {Cause}";
    }
}
