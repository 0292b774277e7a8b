using Redundancy.Scenarios;

namespace Redundancy.Tests.Elastic;

public class EnvelopeTests
{
    /// <summary>Each hanger carries 150 kN, then 300 kN alone, and 150 + 2 × 150 kN while the other snaps.</summary>
    [Theory]
    [InlineData(1, 300)]
    [InlineData(2, 450)]
    public void A_hanger_is_pulled_most_when_its_twin_is_lost(double dynamicFactor, double force)
    {
        var model = Faults.Load("two-hangers");
        var envelope = model.Envelope(new() { DynamicFactor = dynamicFactor });
        var left = envelope[model.Members["left"]];
        Assert.Equal(ResultStatus.Solved, envelope.Status);
        Near.Equal(force, left.Tension.Force);
        Near.Equal(force / 355, left.Tension.Utilization);
        Assert.Equal(
            ("right under load", dynamicFactor > 1),
            (left.Tension.Scenario.ToString(), left.Tension.IsSudden)
        );
        Assert.Null(left.Compression);
    }

    /// <summary>The leg carries 100 kN in every scenario, but 55.465 kN buckle it once its brace is lost.</summary>
    [Fact]
    public void A_force_that_no_loss_changes_is_the_intact_one_and_a_lost_brace_governs()
    {
        var model = Faults.Load("lost-brace");
        var leg = model.Envelope().Members.MaxBy(each => each.Governing?.Utilization);
        Near.Equal(-100, leg.Compression.Force);
        Assert.Empty(leg.Compression.Scenario.Events);
        Near.Equal(100 / 55.465, leg.Governing.Utilization, 1e-4);
        Assert.Single(leg.Governing.Scenario.Events);
    }

    [Fact]
    public void Collapses_are_named_and_a_stop_gives_no_forces()
    {
        var model = Faults.Load("two-hangers").WithDamage(2);
        var envelope = model.Envelope();
        Assert.Equal((ResultStatus.Collapsed, 1), (envelope.Status, envelope.CollapseCount));
        Assert.StartsWith("Collapsed", envelope.ToString());
        Assert.Equal(2, Assert.Single(envelope.Collapses).Events.Count);

        var stopped = model.Envelope(cancellationToken: new CancellationToken(true));
        Assert.Equal(ResultStatus.Stopped, stopped.Status);
        Assert.Empty(stopped.Members);
    }

    [Fact]
    public void It_holds_the_extremes_of_every_scenario_analysed_alone() => Seeds.ForEach(0.4, seed =>
        {
            var model = seed % 2 == 0 ? RandomTruss.Create(seed) : LatticeTruss.Create(seed);
            var options = new EnvelopeOptions
            {
                DynamicFactor = seed % 3 == 0 ? 2 : 1,
                MaxEvents = Math.Min(2, model.MaxEvents),
            };
            var envelope = model.Envelope(options);
            model = envelope.Model;
            ElasticResult[] results =
            [
                .. from events in Combinations.UpTo(model.Events.Count, model.MaxEvents)
                from loadCase in model.LoadCases
                select model.AnalyzeElastic(model.Scenario(loadCase.Index, events)),
            ];
            Assert.Equal(results.Count(result => result.Status == ResultStatus.Collapsed), envelope.CollapseCount);
            ElasticResult[] states =
            [
                .. results.SelectMany(result => result.States).Where(state => state.Forces is not null),
            ];
            double Greatest(Func<ElasticResult, double> value) => states.Select(value).Append(0).Max();
            double forceError = 1e-6 * Greatest(state => state.Forces.Max(Math.Abs));
            double useError = 1e-6 * Greatest(state => state.Utilizations.Max());
            foreach (var each in envelope.Members)
            {
                var member = each.Member;
                Assert.Equal(Greatest(state => state.Forces[member]), each.Tension?.Force ?? 0, forceError);
                Assert.Equal(Greatest(state => -state.Forces[member]), -each.Compression?.Force ?? 0, forceError);
                Assert.Equal(Greatest(state => state.Utilizations[member]), each.Governing?.Utilization ?? 0, useError);
                if (each.Tension is { } tension)
                {
                    var state = model
                        .AnalyzeElastic(tension.Scenario)
                        .States.Single(s => s.IsSudden == tension.IsSudden);
                    Assert.Equal(state.Forces[member], tension.Force, forceError);
                }
            }
        });

    [Fact]
    public void The_threads_do_not_change_it()
    {
        var model = Cases.Load("tube-tower").WithDamage(2);
        string Csv(int threads) => Report.Of(model.Envelope(new() { Threads = threads })).Views[0].ToCsv();
        Assert.Equal(Csv(1), Csv(4));
    }
}
