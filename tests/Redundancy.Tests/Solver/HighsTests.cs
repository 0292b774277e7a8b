using Redundancy.Execution;
using Redundancy.Solver;
using Redundancy.Sparse;

namespace Redundancy.Tests.Solver;

public class HighsTests
{
    /// <summary>Minimize −3x − 2y with 2x + 2y ≤ 7, x ≤ 2 and both positive: (2, 1.5).</summary>
    private static LinearProgram Small =>
        new(
            new SparseColumns(1, [0, 1, 2], [0, 0], [2, 2]),
            [-3, -2],
            [0, 0],
            [2, double.PositiveInfinity],
            [double.NegativeInfinity],
            [7]
        );

    [Fact]
    public void Values_and_duals_have_the_documented_signs()
    {
        using var highs = new Highs(Work.Start());
        highs.Load(Small);
        Assert.Equal(SolverStatus.Optimal, highs.Run());
        var solution = highs.GetSolution();
        Assert.Equal([2, 1.5], solution.Columns);
        Assert.Equal([-1], solution.RowDuals);
        Assert.Equal([-1, 0], solution.ColumnDuals);
    }

    [Fact]
    public void Integrality_never_reaches_the_solver()
    {
        using var highs = new Highs(Work.Start());
        highs.Load(Small with { Integrality = [1, 1] });
        Assert.Equal(SolverStatus.Optimal, highs.Run());
        Assert.Equal([2, 1.5], highs.GetSolution().Columns);
    }

    [Fact]
    public void Statuses_have_the_numbers_of_the_header()
    {
        SolverStatus Solve(LinearProgram program, int iterations = int.MaxValue)
        {
            using var highs = new Highs(Work.Start());
            highs.Set("presolve", "off").Set("simplex_iteration_limit", iterations).Load(program);
            return highs.Run();
        }

        Assert.Equal(SolverStatus.Infeasible, Solve(Small with { RowUpper = [-1] }));
        Assert.Equal(
            SolverStatus.Unbounded,
            Solve(Small with { RowLower = [0], RowUpper = [double.PositiveInfinity] })
        );
        Assert.Equal(SolverStatus.IterationLimit, Solve(Small, iterations: 0));
    }

    [Fact]
    public void New_bounds_and_costs_change_the_optimum()
    {
        using var highs = new Highs(Work.Start());
        highs.Load(Small);
        double[] Optimum()
        {
            Assert.Equal(SolverStatus.Optimal, highs.Run());
            return highs.GetSolution().Columns;
        }

        highs.SetBounds(0, 0, 1);
        Assert.Equal([1, 2.5], Optimum());
        highs.SetCosts([-1, -2]);
        Assert.Equal([0, 3.5], Optimum());
    }

    [Fact]
    public void An_unknown_option_is_named_and_a_disposed_instance_is_not_touched()
    {
        var highs = new Highs(Work.Start());
        Assert.Contains(
            "option 'no_such_option'",
            Assert.Throws<SolverException>(() => highs.Set("no_such_option", 1)).Message
        );
        highs.Dispose();
        highs.Dispose();
        Assert.Throws<ObjectDisposedException>(() => highs.Run());
    }

    [Fact]
    public void Many_threads_create_run_cancel_and_destroy()
    {
        int solved = 0;
        Parallel.For(0, 1200, new ParallelOptions { MaxDegreeOfParallelism = 8 }, i =>
        {
            using var cancel = new CancellationTokenSource();
            using var highs = new Highs(Work.Start(cancellationToken: cancel.Token));
            highs.Load(Small);
            if (i % 3 == 0)
            {
                cancel.Cancel();
                Assert.Throws<OperationCanceledException>(() => highs.Run());
                return;
            }

            Assert.Equal(SolverStatus.Optimal, highs.Run());
            Assert.Equal(-9, highs.Objective, 9);
            Interlocked.Increment(ref solved);
        });
        Assert.Equal(800, solved);
    }

    [Fact]
    public void A_stop_ends_a_program_that_would_run_for_days_and_leaves_the_solver_usable()
    {
        var options = new WorstCaseOptions
        {
            Method = SearchMethod.Milp,
            MaxEvents = 3,
            TimeLimit = TimeSpan.FromSeconds(0.7),
        };
        Assert.Equal(ResultStatus.Stopped, Cases.Load("roof-10").WorstCase(options).Status);
        Near.Equal(6.7187, Cases.Load("kanno-1").WorstCase(new() { Method = SearchMethod.Milp }).LoadFactor, 1e-4);
    }
}
