using Redundancy.Execution;
using Redundancy.Plastic;

namespace Redundancy.Tests.Design;

/// <summary>A failure of the solver never discards a verified design.</summary>
public class SolverFailureTests
{
    private const string Cause = "An injected failure.";

    [Fact]
    public void A_bridge_with_nearly_flat_joints_is_solved()
    {
        var result = Faults.Load("k-bridge-solver-fails").Optimize();

        Assert.Equal(ResultStatus.Solved, result.Status);
        Assert.InRange(result.LoadFactor.Value, 8.6760, 8.6779);
    }

    /// <summary>A design close to that bridge's optimum, with areas over many orders of magnitude.</summary>
    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    public void A_nearly_optimal_bridge_can_be_analysed(SearchMethod method) =>
        Assert.InRange(
            Faults.Load("k-bridge-iterate").WorstCase(new() { Method = method }).LoadFactor.Value,
            8.6760,
            8.6779
        );

    /// <summary>
    /// The bridge has mechanisms that no load drives. HiGHS can end on a basis that only their rounding keeps regular,
    /// whose forces do not balance, and exact arithmetic takes that rounding for a real limit.
    /// </summary>
    [Theory]
    [InlineData("U0a-L1a")]
    [InlineData("M2b-L3b")]
    [InlineData("U5a-U6b")]
    public void The_last_resort_is_not_misled_by_an_idle_mechanism(string lost)
    {
        var problem = new LimitProblem(Faults.Load("k-bridge-iterate"));
        var traffic = new LimitCheck(problem.Structure, problem.Permanent[0], problem.Variable[0]);
        var capacities = problem.After([problem.Model.Events.Single(damage => damage.Id == lost).Index]);

        var state = PreciseLimit.Rescue(traffic, capacities, Work.Start());

        Near.Equal(LimitSolver.SolveOnce(problem, 0, capacities, Work.Start()).Value, state?.Value, 1e-8);
    }

    [Theory]
    [InlineData("kanno-1", OptimizeMethod.Exact)]
    [InlineData("grid-6x3", OptimizeMethod.Exact)]
    [InlineData("kanno-1", OptimizeMethod.Sqp)]
    public void The_best_design_so_far_is_returned(string name, OptimizeMethod method)
    {
        var model = Cases.Load(name);
        var options = new OptimizeOptions { Method = method };

        foreach (int report in new[] { 1, 3 })
        {
            var result = model.Optimize(options, FailingAt(report));

            AssertKept(result);
            Assert.True(result.LoadFactor >= model.WorstCase().LoadFactor * (1 - 1e-9));
        }
    }

    [Fact]
    public void The_buckling_iteration_keeps_its_design_wherever_the_failure_comes()
    {
        var dome = Faults.Load("dome-buckling-slow").WithDamage(0);
        var reports = new List<SolveProgress>();
        dome.Optimize(null, new Listener(reports.Add));

        // The last report is that of the finished result.
        int first = reports.FindIndex(report => report.Phase == "Sizing against buckling") + 1;
        Assert.InRange(first, 1, reports.Count - 5);
        for (int report = first; report < Math.Min(reports.Count, first + 10); report++)
            AssertKept(dome.Optimize(null, FailingAt(report)));
    }

    [Theory]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Stress)]
    public void Elastic_sizing_keeps_its_design(Measure measure)
    {
        var model = Cases.Load("kanno-1");
        double start = model.ElasticWorstCase(measure).Value.Value;

        var stiffest = model.Optimize(new() { Measure = measure }, FailingAt(1));
        var lightest = model.MinimizeVolume([new(measure, 2 * start)], null, FailingAt(1));

        foreach (var result in new[] { stiffest, lightest })
        {
            Assert.Equal(ResultStatus.Stopped, result.Status);
            Assert.Contains(result.Warnings, warning => warning.Contains(Cause, StringComparison.Ordinal));
            Assert.InRange(result.Design.ElasticWorstCase(measure).Value.Value, 0, 2 * start * (1 + 1e-9));
        }
    }

    [Fact]
    public void Without_a_verified_design_the_failure_reaches_the_caller() =>
        Assert.Throws<SolverException>(() => Faults.Load("jacket-stall").Optimize(null, FailingAt(1)));

    /// <summary>
    /// Progress is reported from deep inside the optimizers, so it can stand in for a solver that fails.
    /// </summary>
    private static Listener FailingAt(int report) =>
        new(_ =>
        {
            report--;
            if (report == 0)
                throw new SolverException(Cause);
        });

    private static void AssertKept(DesignResult result)
    {
        Assert.Equal(ResultStatus.Stopped, result.Status);
        Assert.Contains(result.Warnings, warning => warning.Contains(Cause, StringComparison.Ordinal));
        Near.Equal(result.Design.WorstCase(new() { Method = SearchMethod.Enumerate }).LoadFactor, result.LoadFactor);
    }
}
