using Redundancy.Scenarios;
using Redundancy.Struts;

namespace Redundancy.Collapse;

/// <summary>
/// The sections of the scenarios of a strip, for one thread. Working out the bracing costs more than a first failure
/// does, so it is done once for the shared events, and again only where the last event may lengthen a strut.
/// </summary>
internal sealed class StripSections(TrussModel model)
{
    private readonly LengtheningTest? test = model.Bracing is { } bracing ? new(bracing, model.Events) : null;
    private int[]? prefix;
    private Lengthening[] strutsOfPrefix = [];

    /// <summary>The sections after one of a strip's choices of events.</summary>
    public ScenarioSections After(Strip strip, int[] events)
    {
        if (test is null || events.Length == 0)
            return model.SectionsAfter(events);
        if (prefix != strip.Prefix)
        {
            prefix = strip.Prefix;
            test.StartFrom(model.EventsInOrder(prefix));
            strutsOfPrefix = model.SectionsAfter(prefix).Struts;
        }

        return test.MayLengthen(events[^1])
            ? model.SectionsAfter(events)
            : new ScenarioSections(model.Structure, model.EventsInOrder(events)).With(strutsOfPrefix);
    }
}
