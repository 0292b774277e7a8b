using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact;

/// <summary>Narrows a proof that no design works down to the scenarios to name.</summary>
internal static class Infeasibility
{
    /// <summary>Each condition that is tried alone costs an LP, and one that suffices is among the heaviest.</summary>
    private const int MostTries = 12;

    /// <summary>A list that proves nothing grows by a quarter, so that a long one takes few certificates.</summary>
    private const int ModesPerAddedOne = 4;

    /// <summary>
    /// One condition that settles the problem alone, if there is one among the heaviest; otherwise several.
    /// </summary>
    /// <param name="subproblem">The members and the scales.</param>
    /// <param name="modes">Modes that settle the problem together.</param>
    /// <param name="settles">Whether a bound settles it.</param>
    /// <param name="work">The threads and the clock.</param>
    public static Condition[] Witnesses(
        Subproblem subproblem,
        IReadOnlyList<ConditionMode> modes,
        Func<double, bool> settles,
        Work work
    )
    {
        if (modes.Count == 1)
            return [modes[0].Condition];
        bool Prove(IReadOnlyList<ConditionMode> some) =>
            settles(new DualCertificate(subproblem.Problem, some, work).Bound);

        ConditionMode[] heaviest = [.. modes.OrderByDescending(mode => Dense.Largest(mode.Movement))];
        var candidates = heaviest.Select(mode => mode.Condition).Distinct().Take(MostTries);
        foreach (var condition in candidates.OrderBy(condition => condition.Events.Length))
        {
            var single = subproblem with { Conditions = [condition] };
            using var alone = new HighsDesignSolver(single, work) { MayBeInfeasible = true };
            alone.Step();
            if (Prove(alone.Modes()))
                return [condition];
        }

        int count = 2;
        while (count < heaviest.Length && !Prove(heaviest[..count]))
            count += 1 + count / ModesPerAddedOne;
        return [.. heaviest.Take(count).Select(mode => mode.Condition).Distinct()];
    }
}
