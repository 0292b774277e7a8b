using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The worst case of an elastic measure, as rows for the scenarios and responses that govern.</summary>
internal sealed class ElasticGoal(AreaSpace space, Requirement requirement, Work work) : IGoal
{
    // A response below this share of the worst is too far off to matter within one step.
    private const double Near = 0.5;
    private const int ScenariosPerResponse = 4;
    private const double StateBytes = 200e6;

    private List<(string Key, Scored Scenario)> offered = [];

    public Requirement Requirement => requirement;

    private bool IsObjective => double.IsInfinity(requirement.Limit);

    public Findings Examine(double[] x, IReadOnlyDictionary<string, double> active)
    {
        var model = space.Design(x).WithDamage(requirement.MaxEvents);
        var problem = new ElasticProblem(model, work);
        int wanted = requirement.Measure == Measure.Compliance ? 30 + space.Count : 200 + 4 * space.Count;
        double bytesEach = 8.0 * problem.Pattern.Row.Length + 100.0 * problem.Areas.Length;
        var list = new ValueBoard(top: (int)Math.Clamp(StateBytes / bytesEach, 10, wanted));
        ElasticScan.Run(problem, requirement.Measure, list, work);

        var remembered = offered.Where(row => active.ContainsKey(row.Key)).Select(row => row.Scenario);
        Scored[] scenarios = [.. list.Top.Concat(remembered).DistinctBy(NameOf)];
        var states = new ElasticState[scenarios.Length];
        work.For(states.Length, (s, _) => states[s] = ElasticSearch.Analyze(problem, scenarios[s], work));
        int governing = Enumerable
            .Range(0, states.Length)
            .MaxBy(s => (states[s].Mode is not null, states[s].ValueOf(requirement.Measure)));
        var worst = (scenarios[governing] with { Value = states[governing].ValueOf(requirement.Measure) }).ToResult(
            model,
            Sense.SmallerIsBetter
        );
        if (states[governing].Mode is { } mechanism)
            return new Findings(worst, []) { Mechanism = mechanism };

        var responses = states
            .SelectMany((state, s) => SizedResponse.Of(state, requirement.Measure, space, s))
            .ToList();
        double largest = responses.Select(response => Math.Abs(response.Value)).Append(0).Max();
        double scale =
            !IsObjective ? requirement.Limit
            : largest > 0 ? largest
            : 1;
        string[] names = Array.ConvertAll(scenarios, NameOf);
        string Key(SizedResponse response) => $"{names[response.Scenario]} {response.Kind} {response.Index}";
        double Share(SizedResponse response) => response.Value / scale + (response.Kind == ResponseKind.Slack ? 1 : 0);

        double level = Near * Math.Min(1, largest / scale);
        var near = responses.Where(response => Share(response) > level).OrderByDescending(Share).ToList();
        var chosen = near.GroupBy(response => (response.Kind, response.Family))
            .SelectMany(family =>
                family.Key.Kind == ResponseKind.Compliance ? family : family.Take(ScenariosPerResponse)
            )
            .Concat(near.Take(20 + space.Count))
            .Concat(near.Where(response => active.ContainsKey(Key(response))))
            .Distinct()
            .ToArray();

        var rows = new Row[chosen.Length];
        work.For(rows.Length, (k, _) =>
        {
            var response = chosen[k];
            var row = response.Linearize(
                states[response.Scenario],
                space,
                x,
                scale,
                Key(response),
                scenarios[response.Scenario].In(model),
                work
            );
            rows[k] = row with
            {
                Value = Share(response),
                IsObjective = IsObjective && response.Kind != ResponseKind.Slack,
            };
        });
        offered = [.. chosen.Select(response => (Key(response), scenarios[response.Scenario]))];
        return new Findings(worst, rows) { Scale = scale };
    }

    private string NameOf(Scored scenario) => $"{requirement} {scenario.LoadCase}:{string.Join(',', scenario.Events)}";
}
