namespace Redundancy.Tests.Elastic;

public class ElasticPropertyTests
{
    public static readonly Measure[] Measures = [Measure.Compliance, Measure.Displacement, Measure.Stress];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_scenario_matches_dense_analysis(bool nasty)
    {
        int compared = 0,
            doubtful = 0;
        Seeds.ForEach(1, seed =>
        {
            var model = RandomTruss.Create(seed, nasty);
            foreach (var scenario in DenseElastic.Scenarios(model))
            {
                var result = model.AnalyzeElastic(scenario);
                var expected = DenseElastic.Measures(model, scenario);
                (compared, doubtful) = expected is null ? (compared, doubtful + 1) : (compared + 1, doubtful);
                foreach (var (measure, value) in expected ?? [])
                    Near.Equal(value, result.ValueOf(measure) ?? double.PositiveInfinity);
            }
        });
        Assert.True(compared > 5 * doubtful, $"Only {compared} scenarios were compared, and {doubtful} were not.");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Updates_give_every_scenario_the_value_of_its_own_analysis(bool nasty) => Seeds.ForEach(1, seed =>
        {
            var model = RandomTruss.Create(seed, nasty);
            var alone = DenseElastic
                .Scenarios(model)
                .ToDictionary(scenario => scenario.ToString(), scenario => model.AnalyzeElastic(scenario));
            foreach (var measure in Measures)
            {
                // The scan's own numbers, which the public search would replace with those of a new analysis.
                var work = Execution.Work.Start(threads: 1);
                var all = new Scenarios.ValueBoard(top: alone.Count);
                new Redundancy.Elastic.ElasticScan(new(model, work), Redundancy.Measures.KnownMeasures.Elastic(measure), work).Update(all);
                Assert.Equal(alone.Keys.Order(), all.Top.Select(entry => entry.In(model).ToString()).Order());
                foreach (var entry in all.Top)
                    Near.Equal(
                        alone[entry.In(model).ToString()].ValueOf(measure),
                        entry.ToResult(model, all.Sense).Value,
                        1e-7
                    );
            }
        });

    [Fact]
    public void Worst_case_ties_and_criticality_match_brute_force() => Seeds.ForEach(0.5, seed =>
        {
            var model = RandomTruss.Create(seed, nasty: seed % 2 == 0);
            var measure = Measures[seed % 3];
            var values = DenseElastic
                .Scenarios(model)
                .ToDictionary(s => s, s => model.AnalyzeElastic(s).ValueOf(measure) ?? double.PositiveInfinity);
            double worst = values.Values.Max();
            int ties = values.Values.Count(value => value * (1 + 1e-6) >= worst);

            var found = model.ElasticWorstCase(measure, new() { MaxTies = 3, Top = 4 });
            Near.Equal(worst, found.Value ?? double.PositiveInfinity);
            Assert.Equal(double.IsFinite(worst) ? ResultStatus.Solved : ResultStatus.Collapsed, found.Status);
            Assert.Equal(
                (Math.Min(3, ties), ties > 3, values.Count),
                (found.Scenarios.Count, found.ScenariosCut, (int)found.ScenarioCount)
            );
            Assert.Equal(Math.Min(4, values.Count), found.Top.Count);
            foreach (var (expected, actual) in values.Values.OrderDescending().Zip(found.Top))
                Near.Equal(expected, actual.ValueOf(measure) ?? double.PositiveInfinity);

            var ranking = model.Criticality(new() { Measure = measure }).Members.ToDictionary(entry => entry.Member);
            foreach (var member in model.Members)
            {
                double? expected = values
                    .Where(pair => pair.Key.ResidualOf(member) < 1)
                    .Max(pair => (double?)pair.Value);
                Near.Equal(
                    expected,
                    ranking.TryGetValue(member, out var entry) ? entry.Worst.Value ?? double.PositiveInfinity : null
                );
            }
        });

    [Fact]
    public void Numbering_does_not_change_any_measure() => Seeds.ForEach(0.5, seed =>
        {
            var model = RandomTruss.Create(seed, nasty: true);
            var definition = model.Definition;
            var reversed = TrussModel.Create(
                definition with
                {
                    Nodes = definition.Nodes.Reverse().ToArray(),
                    Members = definition.Members.Reverse().ToArray(),
                }
            );
            foreach (var measure in Measures)
                Near.Equal(model.ElasticWorstCase(measure).Value, reversed.ElasticWorstCase(measure).Value);
        });
}
