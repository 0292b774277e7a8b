using Redundancy.Execution;
using Redundancy.Solver;
using Redundancy.Sparse;
using Redundancy.Tests.Beams;

namespace Redundancy.Tests.Matrices;

public class MilpDataTests
{
    /// <summary>
    /// Without the strut or the tie, the tip drops by 1 while the other stretches by 1/√2 at 200 kN. A load of 150 kN
    /// does more work than that. With the strut twice as thick, it is the strut that must be lost.
    /// </summary>
    [Fact]
    public void The_bracket_has_the_minimum_and_the_mechanism_of_a_hand_calculation()
    {
        var data = Brackets.Loaded().WithAreas([2000, 1000, 1000]).Milp().ToArrays(15);
        var (minimum, x) = Solve(data);
        Near.Equal(100 * Math.Sqrt(2) - 150, minimum);
        Assert.Equal(
            ["Movement of tip along (0, 1)", "Stretch of tie", "Shortening of strut after strut", "Event strut"],
            data.Variables.Where((_, j) => Math.Abs(x[j]) > 1e-6).Select(each => $"{each}")
        );
    }

    [Theory]
    [InlineData("kanno-1")]
    [InlineData("portal")]
    public void The_minimum_turns_negative_at_the_worst_load_factor(string name)
    {
        var model = Cases.Load(name).WithDamage(1, 0.5);
        var worst = model.WorstCase();
        var loadCase = worst.Scenarios[0].Scenario.LoadCase;
        Assert.InRange(Solve(model.Milp().ToArrays(0.99 * worst.LoadFactor.Value, loadCase)).Minimum, -1e-6, 1e-6);

        var data = model.Milp().ToArrays(1.01 * worst.LoadFactor.Value, loadCase);
        var (minimum, x) = Solve(data);
        Assert.True(minimum < -1e-3, $"The minimum is {minimum}.");
        var chosen = data.Variables.Where((each, j) => each.Kind == MilpVariableKind.Event && x[j] > 0.5);
        var found = model.Analyze(new Scenario(loadCase, chosen.Select(each => each.Event)));
        Assert.InRange(found.LoadFactor.Value / worst.LoadFactor.Value, 0.999, 1.01);
    }

    [Fact]
    public void A_beam_has_movements_within_it()
    {
        var data = HandBeams.Start().Span().Loaded(1).Build().Milp().ToArrays();
        Assert.Equal(data.Constraints.ColumnCount, data.Variables.Length);
        Assert.Equal(
            data.Variables.Select(each => each.Kind == MilpVariableKind.Movement),
            data.Lower.Select(low => low == -1)
        );
        Assert.Contains(data.Variables, each => each is { Kind: MilpVariableKind.Movement, Member.Id: "AB" });
    }

    /// <summary>Solves a linear program for each choice of at most one event, from the public arrays alone.</summary>
    private static (double Minimum, double[] X) Solve(MilpData data)
    {
        var a = data.Constraints;
        var matrix = new SparseColumns(a.RowCount, [.. a.ColumnStarts], [.. a.RowIndices], [.. a.Values]);
        int[] binaries =
        [
            .. Enumerable.Range(0, a.ColumnCount).Where(j => data.Variables[j].Kind == MilpVariableKind.Event),
        ];
        (double Minimum, double[] X) With(int chosen)
        {
            using var highs = new Highs(Work.Start());
            highs.Load(
                new(matrix, [.. data.Costs], [.. data.Lower], [.. data.Upper], [.. data.RowLower], [.. data.RowUpper])
            );
            foreach (int j in binaries)
                highs.SetBounds(j, j == chosen ? 1 : 0, j == chosen ? 1 : 0);
            Assert.Equal(SolverStatus.Optimal, highs.Run());
            return (highs.Objective, highs.GetSolution().Columns);
        }

        return binaries.Prepend(-1).Select(With).MinBy(each => each.Minimum);
    }
}
