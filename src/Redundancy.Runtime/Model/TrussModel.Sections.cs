using Redundancy.Struts;

namespace Redundancy;

// The sections that this model's areas and residuals give a scenario.
public sealed partial class TrussModel
{
    private readonly Lazy<Bracing?> bracing;

    /// <summary>
    /// How the struts are held sideways; null where no members could buckle as one strut. It takes the events of
    /// <see cref="Frame"/>.
    /// </summary>
    internal Bracing? Bracing => Frame.bracing.Value;

    internal DesignAssumptions? Assumptions { get; }

    /// <summary>The same truss for an optimizer.</summary>
    internal TrussModel Assuming(DesignAssumptions assumptions) =>
        new(stated, Structure, Areas.Values, Events, Warnings, locate, assumptions);

    /// <summary>
    /// A scenario with this model's own events. One that a user made may hold those of any copy of the model.
    /// </summary>
    /// <exception cref="ArgumentException">It belongs to another truss, or names a part that is not here.</exception>
    internal Scenario Own(Scenario scenario)
    {
        bool IsOwn(DamageEvent damage) => damage.Owner == Structure && ReferenceEquals(damage, Events[damage.Index]);
        if (scenario.LoadCase.Owner == Structure && scenario.Events.All(IsOwn))
            return scenario;
        return new Scenario(LoadCases[scenario.LoadCase], scenario.Events.Select(damage => Events[damage]));
    }

    /// <summary>The resistances and the stiffness that a scenario leaves each column.</summary>
    internal ScenarioSections SectionsIn(Scenario scenario) =>
        SectionsAfter([.. scenario.Events.Select(damage => damage.Index)]);

    /// <summary>The same after some events, in any order.</summary>
    internal ScenarioSections SectionsAfter(ReadOnlySpan<int> events)
    {
        var chosen = EventsInOrder(events);
        var damaged = new ScenarioSections(Structure, chosen);
        if (Bracing is not { } struts)
            return damaged;
        return damaged.With(Frame == this ? struts.After(chosen, damaged).Struts : Frame.SectionsAfter(events).Struts);
    }

    internal DamageEvent[] EventsInOrder(ReadOnlySpan<int> events)
    {
        var chosen = new DamageEvent[events.Length];
        bool ascending = true;
        for (int k = 0; k < chosen.Length; k++)
        {
            chosen[k] = Events[events[k]];
            ascending &= k == 0 || events[k - 1] < events[k];
        }

        if (!ascending)
            Array.Sort(chosen, static (a, b) => a.Index - b.Index);
        return chosen;
    }

    private Bracing? FindBracing()
    {
        if (!Structure.HasStrutJoints)
            return null;
        if (Assumptions is null)
            return new Bracing(Structure, Areas.Values);

        // Any member that the optimizer may keep is taken to be there. Its area does not matter then.
        double[] present = [.. Members.Select(member => member.MaxArea > 0 ? 1.0 : 0)];
        return new Bracing(Structure, present, Assumptions.Braces);
    }
}
