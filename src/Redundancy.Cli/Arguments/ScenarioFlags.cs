using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>The flags that name some damage, and the load case to analyse it under.</summary>
internal sealed class ScenarioFlags
{
    private const string Intact = "intact";

    public Option<string[]> Events { get; } =
        Flag.Repeated(
            "--scenario",
            "EVENT,...|intact",
            "Analyse this damage alone, with forces, reactions and movement."
        );

    public Option<string> LoadCase { get; } =
        Flag.Text("--load-case", "ID", "The load case of --scenario; the worst one by default.");

    /// <summary>
    /// The damage under the named load case, or else under each that allows so many events. If none does, under those
    /// that allow the most.
    /// </summary>
    public IEnumerable<Scenario> Read(Call call, TrussModel model)
    {
        var events = FindEvents(model, call.Get(Events) ?? []);
        if (call.Get(LoadCase) is { } id)
            return [new Scenario(Find(model.LoadCases, id, LoadCase, "load case"), events)];
        int Allowed(LoadCase loadCase) => Math.Min(events.Distinct().Count(), loadCase.MaxEvents ?? int.MaxValue);
        int most = model.LoadCases.Max(Allowed);
        return model.LoadCases.Where(each => Allowed(each) == most).Select(loadCase => new Scenario(loadCase, events));
    }

    /// <summary>Each value is an event's id, even one with a comma in it, or else ids between commas.</summary>
    private DamageEvent[] FindEvents(TrussModel model, string[] values)
    {
        bool IsEvent(string id) => model.Events.TryGet(id, out _);
        string[] Ids(string value) => IsEvent(value) ? [value] : value.Split(',', StringSplitOptions.TrimEntries);
        if (values is [Intact] && !IsEvent(Intact))
            return [];
        return [.. values.SelectMany(Ids).Select(id => FindEvent(model, id))];
    }

    private DamageEvent FindEvent(TrussModel model, string id)
    {
        if (!model.Events.TryGet(id, out _) && model.Members.TryGet(id, out _))
            throw new UsageException(
                $"{Events.Name}: '{id}' is a member, but no damage event: "
                    + "it is protected, or the model states events of its own."
            );
        return Find(model.Events, id, Events, "damage event");
    }

    private static T Find<T>(PartList<T> parts, string id, Option flag, string kind)
        where T : TrussPart
    {
        if (parts.TryGet(id, out var part))
            return part;
        string suggestion = ParseErrors.Suggestion(id, parts.Select(known => known.Id));
        throw new UsageException($"{flag.Name}: the model has no {kind} '{id}'.{suggestion}");
    }
}
