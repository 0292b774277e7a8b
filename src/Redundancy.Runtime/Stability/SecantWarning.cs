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
    public static IEnumerable<string> At(double loadFactor, TrussModel model, IEnumerable<LoadCase> loadCases)
    {
        if (!model.LossesAreSudden || loadFactor == 1 || !model.Structure.Sections.Any(section => section.IsCable))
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
            "The load factor is approximate, and may be too high. Cables go slack or taut as the load grows, and the "
                + "forces that a sudden loss releases are exact only at load factors 0 and 1. "
                + FormattableString.Invariant($"At {loadFactor:G6} they are off by {100 * error:G2}% of the largest. ")
                + "To prove another load factor, multiply the variable load by it and require 1.",
        ];
    }
}
