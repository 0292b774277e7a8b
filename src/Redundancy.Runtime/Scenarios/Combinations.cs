namespace Redundancy.Scenarios;

/// <summary>Choices of events as ascending index arrays, made one at a time.</summary>
internal static class Combinations
{
    /// <summary>Counts are capped here, so that their sums stay finite.</summary>
    private const double VastCount = 1e300;

    /// <summary>The number of ways to choose exactly k of n, as a double because it may be vast.</summary>
    public static double Count(int n, int k)
    {
        double count = k <= n ? 1 : 0;
        for (int i = 1; i <= Math.Min(k, n - k); i++)
            count = Math.Round(count * (n - i + 1) / i);
        return Math.Min(count, VastCount);
    }

    public static double CountUpTo(int n, int k) => Enumerable.Range(0, Math.Min(k, n) + 1).Sum(size => Count(n, size));

    /// <summary>Every choice of exactly k of n, in lexicographic order.</summary>
    public static IEnumerable<int[]> Exactly(int n, int k)
    {
        if (k > n)
            yield break;
        int[] choice = [.. Enumerable.Range(0, k)];
        while (true)
        {
            yield return [.. choice];

            // Raise the last index that can rise, and put those after it as low as they can be.
            int raised = k - 1;
            while (raised >= 0 && choice[raised] == n - k + raised)
                raised--;
            if (raised < 0)
                yield break;
            choice[raised]++;
            for (int i = raised + 1; i < k; i++)
                choice[i] = choice[i - 1] + 1;
        }
    }

    /// <summary>Every choice of at most k of n, fewest first.</summary>
    public static IEnumerable<int[]> UpTo(int n, int k) =>
        Enumerable.Range(0, Math.Min(k, n) + 1).SelectMany(size => Exactly(n, size));

    /// <summary>Fewer events first, then lexicographic.</summary>
    public static int Compare(int[] a, int[] b) =>
        a.Length != b.Length ? a.Length - b.Length : a.AsSpan().SequenceCompareTo(b);
}
