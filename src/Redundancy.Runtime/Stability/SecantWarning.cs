using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Stability;

/// <summary>
/// Says where the <see cref="IntactForces"/> that a sudden loss releases are not the true ones at a load factor,
/// because cables change sides on the way to it. A load factor found with them may then be too high.
/// </summary>
internal static class SecantWarning
{
    private const string Heading = "The load factor is approximate, and may be too high. ";

    /// <summary>Whether a warning is this one.</summary>
    public static bool Is(string warning) => warning.StartsWith(Heading, StringComparison.Ordinal);

    /// <summary>The warning for the first of some load factors that needs one, up to so many events.</summary>
    public static IEnumerable<string> UpTo(TrussModel model, int? maxEvents, params IEnumerable<double?> loadFactors)
    {
        if (!model.IsSuddenAt(maxEvents))
            return [];
        LoadCase[] damaged = [.. model.LoadCases.Where(loadCase => loadCase.Allows(1))];
        return loadFactors.SelectMany(factor => At(factor, model, damaged)).Take(1);
    }

    public static IEnumerable<string> Of(LimitResult result) =>
        result.Model.LossesAreSudden && result.Scenario.Events.Count > 0
            ? At(result.LoadFactor, result.Model, [result.Scenario.LoadCase])
            : [];

    public static IEnumerable<string> Of(CollapseResult result) =>
        result.Model.LossesAreSudden && result.Scenario.Events.Count > 0
            ? At(result.CollapseFactor, result.Model, [result.Scenario.LoadCase])
            : [];

    private static string[] At(double? factor, TrussModel model, LoadCase[] loadCases)
    {
        if (factor is not { } loadFactor || loadFactor is 0 or 1 || !model.Structure.Sections.Any(each => each.IsCable))
            return [];

        // This belongs to the result, so it is also found after a stop.
        var work = Work.Start();
        var intact = IntactForces.Factorize(model, work);
        double Error(LoadCase loadCase)
        {
            if (IntactForces.StateAt(intact, loadCase.Index, loadFactor, work)?.Forces() is not { } exact)
                return 0;
            double[] assumed = IntactForces.Of(intact, loadCase.Index, work).At(loadFactor);
            double largest = Math.Max(Dense.Largest(exact), Dense.Largest(assumed));
            return largest > 0 ? Dense.Largest(Dense.Sum(assumed, -1, exact)) / largest : 0;
        }

        double error = loadCases.Max(Error);
        if (error <= Sense.TieTolerance)
            return [];
        return
        [
            $"{Heading}Cables go slack or taut as the load grows, and the "
                + "forces that a sudden loss releases are exact only at load factors 0 and 1. "
                + FormattableString.Invariant($"At {loadFactor:G6} they are off by {100 * error:G2}% of the largest. ")
                + "To prove another load factor, multiply the variable load by it and require 1.",
        ];
    }
}
