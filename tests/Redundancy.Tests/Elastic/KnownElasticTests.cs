namespace Redundancy.Tests.Elastic;

public class KnownElasticTests
{
    public static TheoryData<string, int, double?> Compliances => Cases.Expected("worstCompliance");

    [Theory]
    [MemberData(nameof(Compliances))]
    public void Worst_compliance_matches_brute_force(string model, int alpha, double? expected)
    {
        foreach (var method in new[] { SearchMethod.Auto, SearchMethod.Enumerate })
        {
            var options = new WorstCaseOptions { MaxEvents = alpha, Method = method };
            var worst = Cases.Load(model).ElasticWorstCase(Measure.Compliance, options);
            Assert.Equal(expected is null ? ResultStatus.Collapsed : ResultStatus.Solved, worst.Status);
            Near.Equal(expected, worst.Value);
        }
    }

    [Fact]
    public void Three_losses_leave_the_papers_truss_without_a_load_path()
    {
        var worst = Cases.Load("kanno-1").ElasticWorstCase(Measure.Displacement, new() { MaxEvents = 3 });

        Assert.Equal((ResultStatus.Collapsed, null), (worst.Status, worst.Value));
        Assert.All(worst.Scenarios, scenario =>
            Assert.Equal((3, null, null), (scenario.Scenario.Events.Count, scenario.Compliance, scenario.Forces))
        );
        Near.Equal(1, worst.Scenarios[0].CollapseMode.Max(movement => movement.Length));
    }

    [Theory]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Displacement)]
    [InlineData(Measure.Stress)]
    public void The_thread_count_changes_no_digit(Measure measure)
    {
        var model = Cases.Load("roof-4");
        string[] Run(int threads)
        {
            var options = new WorstCaseOptions { Top = 9, Threads = threads };
            var top = model.WithDamage(2).ElasticWorstCase(measure, options).Top;
            return [.. top.Select(result => $"{result.Scenario} {result.ValueOf(measure):R}")];
        }

        string[] alone = Run(1);
        Assert.Equal(9, alone.Length);
        Assert.Equal(alone, Run(5));
    }

    [Theory]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Stress)]
    public void A_plane_truss_tilted_into_space_keeps_its_worst_case(Measure measure)
    {
        var plane = Cases.Load("kanno-1").WithDamage(2);
        static TrussVector Tilt(TrussVector v) => new(0.6 * v.X - 0.64 * v.Y, 0.8 * v.X + 0.48 * v.Y, 0.6 * v.Y);
        static Definition.LoadDefinition[] TiltAll(IEnumerable<Definition.LoadDefinition> loads) =>
            [.. loads.Select(l => l with { Force = Tilt(l.Force) })];
        var flat = plane.Definition;
        var space = TrussModel.Create(
            flat with
            {
                Nodes = flat
                    .Nodes.Select(node =>
                        node with
                        {
                            At = Tilt(node.At),
                            Fixed = node.Fixed == Axes.None ? Axes.None : Axes.XYZ,
                        }
                    )
                    .ToArray(),
                LoadCases = flat
                    .LoadCases.Select(c => c with { Permanent = TiltAll(c.Permanent), Variable = TiltAll(c.Variable) })
                    .ToArray(),
            }
        );

        double? expected = plane.ElasticWorstCase(measure).Value;
        Assert.NotNull(expected);
        Near.Equal(expected, space.ElasticWorstCase(measure).Value, 1e-9);
    }

    [Theory]
    [InlineData(Measure.Displacement)]
    [InlineData(Measure.Stress)]
    public void Lost_joints_and_very_large_events_agree_with_refactorizing(Measure measure)
    {
        var grid = Cases.Load("grid-6x3").Definition;
        var damage = new Definition.DamageDefinition
        {
            MaxEvents = 2,
            Events = new[]
            {
                new Definition.EventDefinition("rust", grid.Members.Select(member => member.Id).ToArray(), 0.9),
            },
            Joints = new(grid.Nodes.Skip(8).Take(7).Select(node => node.Id).ToArray()),
        };
        var model = TrussModel.Create(grid with { Damage = damage });
        double?[] Values(SearchMethod method)
        {
            var top = model.ElasticWorstCase(measure, new() { Top = 20, Method = method }).Top;
            Assert.Equal(20, top.Count);
            return [.. top.Select(result => result.ValueOf(measure))];
        }

        double?[] updated = Values(SearchMethod.Auto);
        Assert.All(Values(SearchMethod.Enumerate).Zip(updated), pair => Near.Equal(pair.First, pair.Second, 1e-9));
        Assert.Contains(updated, value => value > 0);
    }

    [Fact]
    public void A_cancelled_search_says_that_it_stopped()
    {
        using var source = new CancellationTokenSource();
        var worst = Cases
            .Load("roof-4")
            .ElasticWorstCase(
                Measure.Stress,
                new() { MaxEvents = 3 },
                new OnProgress(_ => source.Cancel()),
                source.Token
            );

        Assert.Equal(ResultStatus.Stopped, worst.Status);
        Assert.Equal(ResultStatus.Stopped, worst.Model.AnalyzeElastic(null, source.Token).Status);
        Assert.Equal(ResultStatus.Stopped, worst.Model.Criticality(null, null, source.Token).Status);
    }

    [Fact]
    public void A_users_measure_finds_the_same_worst_case_as_the_built_in_one()
    {
        var model = Cases.Load("kanno-1");
        static double Compliance(TrussModel truss, Scenario scenario) =>
            truss.AnalyzeElastic(scenario).Compliance ?? double.PositiveInfinity;

        Near.Equal(0.244908567, model.CustomWorstCase(Compliance, new() { MaxEvents = 2 }).Value);
        Assert.Equal(ResultStatus.Collapsed, model.CustomWorstCase(Compliance, new() { MaxEvents = 3 }).Status);
        Near.Equal(
            -6.71866849,
            model.CustomWorstCase((truss, scenario) => -truss.Analyze(scenario).LoadFactor.Value).Value
        );
        Assert.Contains(
            "intact under tip",
            Assert
                .Throws<InvalidOperationException>(() =>
                    model.CustomWorstCase((_, s) => s.Events.Count == 0 ? double.NaN : 1)
                )
                .Message
        );
    }
}

/// <summary>Progress that is handled at once, on the reporting thread.</summary>
internal sealed class OnProgress(Action<SolveProgress> handle) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => handle(value);
}
