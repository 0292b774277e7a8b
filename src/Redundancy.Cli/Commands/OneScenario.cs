namespace Redundancy.Cli;

/// <summary><c>analyze --scenario</c>: named damage, under one load case or the worst of them.</summary>
internal static class OneScenario
{
    public static Answer Run(Call call, Measure measure, double? limit)
    {
        var model = call.Load();
        var events = Events(model, call.Get<string[]>("--scenario")!);
        IEnumerable<LoadCase> cases = call.Get<string>("--load-case") is { } id
            ? [Find(model.LoadCases, id, "--load-case", "load case")]
            : model.LoadCases;
        var scenarios = cases.Select(loadCase => new Scenario(loadCase, events));
        if (measure == Measure.LoadFactor)
        {
            var plastic = call.Timed(stop =>
                scenarios
                    .Select(scenario => model.Analyze(scenario, stop))
                    .MaxBy(result => (Urgency(result.Status), -result.LoadFactor))!
            );
            call.Explain(model, plastic.Status, plastic.LoadFactor);
            return new(plastic.Status, Report.Of(plastic, limit), json => json.Limit(plastic)) { ListsMembers = true };
        }

        var elastic = call.Timed(stop =>
            scenarios
                .Select(scenario => model.AnalyzeElastic(scenario, stop))
                .MaxBy(result => (Urgency(ResultJson.StatusOf(result, measure)), result.ValueOf(measure)))!
        );
        call.Explain(model, elastic.Status);
        var status = ResultJson.StatusOf(elastic, measure);
        return new(status, Report.Of(elastic, measure, limit), json => json.Elastic(elastic, measure))
        {
            ListsMembers = true,
        };
    }

    /// <summary>
    /// A collapse is the worst whatever else was stopped; a stop outranks any number, which might not be the worst.
    /// </summary>
    private static int Urgency(ResultStatus status) =>
        status switch
        {
            ResultStatus.Collapsed => 3,
            ResultStatus.Stopped => 2,
            ResultStatus.Solved => 1,
            _ => 0,
        };

    /// <summary>Each value is an event's id, even one with a comma in it, or else ids between commas.</summary>
    private static DamageEvent[] Events(TrussModel model, string[] values) =>
        values is ["intact"] && !model.Events.TryGet("intact", out _)
            ? []
            :
            [
                .. values
                    .SelectMany(value =>
                        model.Events.TryGet(value, out _) ? [value] : value.Split(',', StringSplitOptions.TrimEntries)
                    )
                    .Select(id =>
                        !model.Events.TryGet(id, out _) && model.Members.TryGet(id, out _)
                            ? throw new UsageException(
                                $"--scenario: '{id}' is a member, but no damage event: it is protected, or the model states events of its own."
                            )
                            : Find(model.Events, id, "--scenario", "damage event")
                    ),
            ];

    private static T Find<T>(PartList<T> parts, string id, string flag, string kind)
        where T : TrussPart =>
        parts.TryGet(id, out var part)
            ? part
            : throw new UsageException(
                $"{flag}: the model has no {kind} '{id}'.{ParseErrors.Suggestion(id, parts.Select(known => known.Id))}"
            );
}
