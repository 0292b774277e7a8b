using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact;

/// <summary>Narrows a proof that no design works down to the scenarios to name.</summary>
internal static class Infeasibility
{
    private const int MostTries = 12;

    /// <summary>
    /// One condition that settles the problem alone, if the heaviest include one; otherwise all that take part in the
    /// proof.
    /// </summary>
    public static Condition[] Witnesses(
        Subproblem subproblem,
        IReadOnlyList<ConditionMode> modes,
        Func<double, bool> settles,
        Work work
    )
    {
        if (modes.Count == 1)
            return [modes[0].Condition];
        ConditionMode[] heaviest = [.. modes.OrderByDescending(mode => Dense.Largest(mode.Movement))];
        bool Proves(IReadOnlyList<ConditionMode> some) =>
            settles(new DualCertificate(subproblem.Problem, some, work).Bound);
        foreach (
            var condition in heaviest
                .Select(mode => mode.Condition)
                .Distinct()
                .Take(MostTries)
                .OrderBy(condition => condition.Events.Length)
        )
        {
            using var alone = new HighsDesignSolver(subproblem with { Conditions = [condition] }, work);
            alone.Step();
            if (Proves(alone.Modes()))
                return [condition];
        }

        int count = 2;
        while (count < heaviest.Length && !Proves(heaviest[..count]))
            count += 1 + count / 4;
        return [.. heaviest.Take(count).Select(mode => mode.Condition).Distinct()];
    }
}
