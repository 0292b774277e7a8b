using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>One worker's screens of both states. A scenario that either one fails takes the worse.</summary>
/// <param name="slow">The screen of the static states.</param>
/// <param name="sudden">That of the sudden states; null where losses are slow.</param>
internal sealed class StateScreens(StateScreen slow, StateScreen? sudden)
{
    public StateScreen Of(bool isSudden) => isSudden ? sudden! : slow;

    /// <inheritdoc cref="StateScreen.Examine"/>
    public Survivor? Examine(int[] events, double level) =>
        sudden?.Examine(events, level) is { } survivor ? WithStaticState(survivor, level) : slow.Examine(events, level);

    /// <inheritdoc cref="StateScreen.Screen"/>
    public int Screen(Strip strip, double level, List<Survivor> survivors, int mostSurvivors)
    {
        if (sudden is null)
            return slow.Screen(strip, level, survivors, mostSurvivors);

        // The sudden state is nearly always the worse, so it goes first and says where to pause.
        List<Survivor> failing = [];
        int reached = sudden.Screen(strip, level, failing, mostSurvivors);

        // The static states of those are mostly far above them, and need only be cleared at their level.
        int from = strip.From;
        foreach (var survivor in failing)
        {
            int last = survivor.Events[^1];
            slow.Screen(strip with { From = from, To = last }, level, survivors, int.MaxValue);
            survivors.Add(WithStaticState(survivor, level));
            from = last + 1;
        }

        slow.Screen(strip with { From = from, To = reached }, level, survivors, int.MaxValue);
        return reached;
    }

    /// <summary>The survivor of a sudden state, unless the static one is as bad. An LP solves both anyway.</summary>
    private Survivor WithStaticState(Survivor survivor, double level)
    {
        if (survivor.State is not { } state)
            return survivor;
        double asBad = state.Status == ResultStatus.Collapsed ? 0 : CaseScreen.JustAbove(state.Value);

        // A load factor of zero is no level to fall short of.
        if (slow.Examine(survivor.Events, state.Value == 0 ? level : Math.Min(level, asBad)) is not { } other)
            return survivor;
        return other.State is null ? other : other with { State = LimitState.Worse(other.State, state) };
    }
}
