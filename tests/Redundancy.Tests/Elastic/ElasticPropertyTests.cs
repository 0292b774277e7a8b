using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Tests.Elastic;

public class ElasticPropertyTests
{
    public static readonly Measure[] Measures = [Measure.Compliance, Measure.Displacement, Measure.Stress];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_scenario_matches_dense_analysis(bool nasty)
    {
        var compared = new Share("scenarios had a dense answer");
        var standing = new Share("of those stood");
        Seeds.ForEach(1, seed => CompareWithDense(RandomTruss.Create(seed, nasty), compared, standing));
        compared.AssertAbove(5.0 / 6);
        standing.AssertAbove(0.3);
    }

    [Theory]
    [InlineData(309461942)]
    [InlineData(885348301)]
    [InlineData(148103609)]
    [InlineData(425129197)]
    [InlineData(1634527300)]
    [InlineData(53189801)]
    [InlineData(1353084336)]
    public void A_stout_cable_among_thin_bars_still_cannot_push(int seed)
    {
        var compared = new Share("scenarios had a dense answer");
        CompareWithDense(RandomTruss.Create(seed, nasty: true), compared, new Share("of those stood"));
        compared.AssertAbove(0);
    }

    [Fact]
    public void Slack_cables_match_every_subset_tried_densely()
    {
        var compared = new Share("scenarios had a dense answer");
        var standing = new Share("of those stood");
        Seeds.ForEach(0.2, seed => CompareWithDense(CableStructures.Create(seed), compared, standing));
        compared.AssertAbove(0.9);
        standing.AssertAbove(0.5);
    }

    [Fact]
    public void Updates_hold_with_slack_cables()
    {
        var trusted = new Share("updates were trusted");
        Seeds.ForEach(0.5, seed => CompareUpdatesWithAnalyses(CableStructures.Create(seed), trusted));

        // Gravity leaves most of these with play, where the displacement takes an analysis.
        trusted.AssertAbove(0.5);
    }

    [Fact]
    public void Updates_hold_in_a_tower_whose_rods_change_sides()
    {
        var trusted = new Share("updates were trusted");
        Seeds.ForEach(0.02, seed =>
        {
            var tower = RodTower.Create(storeys: 4, seed, taper: seed / 2 % 2 * 0.5, (2, 0.7), (0.02, 0), (0, 0));
            CompareUpdatesWithAnalyses(tower.WithDamage(1, residual: seed % 2 * 0.3), trusted);
        });
        trusted.AssertAbove(0.7);
    }

    [Fact]
    public void An_element_of_two_columns_matches_dense_analysis()
    {
        var compared = new Share("scenarios had a dense answer");
        var standing = new Share("of those stood");
        Seeds.ForEach(0.2, seed => CompareWithDense(Mixed(seed), compared, standing));
        compared.AssertAbove(0.9);
        standing.AssertAbove(0.5);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Updates_give_every_scenario_the_value_of_its_own_analysis(bool nasty)
    {
        var trusted = new Share("updates were trusted");
        Seeds.ForEach(1, seed => CompareUpdatesWithAnalyses(RandomTruss.Create(seed, nasty), trusted));
        trusted.AssertAbove(nasty ? 0.7 : 0.9);
    }

    [Fact]
    public void Updates_hold_for_an_element_of_two_columns()
    {
        var trusted = new Share("updates were trusted");
        Seeds.ForEach(0.2, seed => CompareUpdatesWithAnalyses(Mixed(seed), trusted));
        trusted.AssertAbove(0.9);
    }

    // Nearly flat joints and areas far apart, where an update without an error estimate is up to 1e-5 off. In the
    // first, it calls a standing truss collapsed. In the last, it takes a stiff cable with a small pull for slack.
    [Theory]
    [InlineData(1315274230)]
    [InlineData(826372039)]
    [InlineData(535193871)]
    [InlineData(1940190927)]
    [InlineData(941526296)]
    [InlineData(319352804)]
    [InlineData(433586804)]
    [InlineData(1484426855)]
    [InlineData(1585808392)]
    public void An_update_that_rounding_would_spoil_is_not_trusted(int seed) =>
        CompareUpdatesWithAnalyses(RandomTruss.Create(seed, nasty: true), new Share("updates were trusted"));

    [Theory]
    [InlineData(false, 0.5)]
    [InlineData(true, 0.15)]
    public void Worst_case_ties_and_criticality_match_brute_force(bool twoColumns, double share)
    {
        var standing = new Share("models stood in their worst case");
        Seeds.ForEach(share, seed =>
        {
            var model = twoColumns ? Mixed(seed) : RandomTruss.Create(seed, nasty: seed % 2 == 0);
            var measure = Measures[seed / 3 % 3];
            var values = DenseElastic.Scenarios(model).ToDictionary(s => s, s => ValueOf(model, s, measure));
            standing.Count(values.Values.All(double.IsFinite));
            AssertWorstCase(model, measure, [.. values.Values]);
            AssertCriticality(model, measure, values);
        });
        standing.AssertAbove(0.25);
    }

    [Fact]
    public void Ties_and_criticality_match_brute_force_with_slack_cables() => Seeds.ForEach(0.15, seed =>
        {
            var model = CableStructures.Create(seed);
            var measure = Measures[seed / 3 % 3];
            var values = DenseElastic.Scenarios(model).ToDictionary(s => s, s => ValueOf(model, s, measure));
            AssertWorstCase(model, measure, [.. values.Values]);
            AssertCriticality(model, measure, values);
        });

    [Fact]
    public void Numbering_does_not_change_any_measure()
    {
        var standing = new Share("worst cases had a value");
        Seeds.ForEach(0.5, seed =>
        {
            var model = RandomTruss.Create(seed, nasty: true);
            var reversed = Reversed(model);
            foreach (var measure in Measures)
            {
                double? expected = model.ElasticWorstCase(measure).Value;
                standing.Count(expected is not null);
                Near.Equal(expected, reversed.ElasticWorstCase(measure).Value);
            }
        });
        standing.AssertAbove(0.25);
    }

    // A joint is 1e20 times softer than the stiffest member, so plain refinement stalls in one of the numberings.
    [Fact]
    public void A_very_soft_joint_is_solved_in_either_numbering()
    {
        var model = RandomTruss.Create(830404696, nasty: true);
        var reversed = Reversed(model);
        foreach (var scenario in DenseElastic.Scenarios(model))
        {
            var events = scenario.Events.Select(damage => reversed.Events[damage.Id]);
            var same = new Scenario(reversed.LoadCases[scenario.LoadCase.Id], events);
            foreach (var measure in Measures)
                Near.Equal(ValueOf(model, scenario, measure), ValueOf(reversed, same, measure));
        }
    }

    private static TrussModel Mixed(int seed) => TwoColumnElement.Mixed(RandomTruss.Create(seed), seed);

    private static TrussModel Reversed(TrussModel model)
    {
        var truss = model.Definition;
        return TrussModel.Create(
            truss with
            {
                Nodes = truss.Nodes.Reverse().ToArray(),
                Members = truss.Members.Reverse().ToArray(),
            }
        );
    }

    private static double ValueOf(TrussModel model, Scenario scenario, Measure measure) =>
        ValueOf(model.AnalyzeElastic(scenario), measure);

    private static double ValueOf(ElasticResult result, Measure measure) =>
        result.ValueOf(measure) ?? double.PositiveInfinity;

    private static void CompareWithDense(TrussModel model, Share compared, Share standing)
    {
        foreach (var scenario in DenseElastic.Scenarios(model))
        {
            var result = model.AnalyzeElastic(scenario);
            var expected = DenseElastic.Measures(model, scenario);
            if (!compared.Count(expected is not null))
                continue;
            standing.Count(double.IsFinite(expected[Measure.Compliance]));
            foreach (var (measure, value) in expected)
                Near.Equal(value, ValueOf(result, measure));
        }
    }

    private static void CompareUpdatesWithAnalyses(TrussModel model, Share trusted)
    {
        var alone = DenseElastic.Scenarios(model).ToDictionary(s => s.ToString(), s => model.AnalyzeElastic(s));
        var updates = new Updates(model);
        foreach (var measure in Measures)
        {
            // The scan's own numbers, which the public search would replace with those of a new analysis.
            var work = Work.Start(threads: 1);
            var all = new ValueBoard(top: alone.Count);
            new ElasticScan(new(model, work), KnownMeasures.Elastic(measure), work).Update(all);
            Assert.Equal(alone.Keys.Order(), all.Top.Select(entry => entry.In(model).ToString()).Order());
            foreach (var entry in all.Top)
            {
                var scenario = entry.In(model);
                Near.Equal(ValueOf(alone[scenario.ToString()], measure), entry.Value, 1e-7);
                trusted.Count(updates.ValueOf(measure, scenario) is not null);
            }
        }
    }

    private static void AssertWorstCase(TrussModel model, Measure measure, double[] values)
    {
        double worst = values.Max();
        int ties = values.Count(value => value * (1 + 1e-6) >= worst);

        var found = model.ElasticWorstCase(measure, new() { MaxTies = 3, Top = 4 });

        Near.Equal(worst, found.Value ?? double.PositiveInfinity);
        Assert.Equal(double.IsFinite(worst) ? ResultStatus.Solved : ResultStatus.Collapsed, found.Status);
        Assert.Equal(Math.Min(3, ties), found.Scenarios.Count);
        Assert.Equal(ties > 3, found.ScenariosCut);
        Assert.Equal(values.Length, found.ScenarioCount);
        Assert.Equal(Math.Min(4, values.Length), found.Top.Count);
        foreach (var (expected, actual) in values.OrderDescending().Zip(found.Top))
            Near.Equal(expected, ValueOf(actual, measure));
    }

    private static void AssertCriticality(TrussModel model, Measure measure, Dictionary<Scenario, double> values)
    {
        var ranking = model.Criticality(new() { Measure = measure }).Members;
        foreach (var member in model.Members)
        {
            double? expected = values.Where(pair => pair.Key.ResidualOf(member) < 1).Max(pair => (double?)pair.Value);
            var worst = ranking.SingleOrDefault(entry => entry.Member == member)?.Worst;
            Near.Equal(expected, worst is null ? null : Sense.SmallerIsBetter.ValueOf(worst));
        }
    }
}
