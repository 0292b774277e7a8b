using Redundancy.Elastic;

namespace Redundancy.Measures;

/// <summary>How many analysed scenarios of one design may be held at once. It is the same on any machine.</summary>
internal static class StateMemory
{
    /// <summary>They may hold this many numbers, about 200 MB.</summary>
    private const double MostNumbers = 25e6;

    /// <summary>Beside its factor, a scenario holds about this many numbers for each column.</summary>
    private const int NumbersPerColumn = 20;

    /// <summary>With fewer scenarios than this the steps would zigzag, so these are analysed at any size.</summary>
    private const int FewestScenarios = 10;

    public static int Fitting(ElasticProblem problem, int wanted)
    {
        double numbersEach = problem.Pattern.Row.Length + NumbersPerColumn * problem.ColumnCount;
        return (int)Math.Max(FewestScenarios, Math.Min(wanted, MostNumbers / numbersEach));
    }
}
