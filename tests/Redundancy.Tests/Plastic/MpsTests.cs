using Redundancy.Execution;
using Redundancy.Solver;

namespace Redundancy.Tests.Plastic;

public class MpsTests
{
    /// <summary>Without the strut or the tie, a unit drop of the tip dissipates 100√2 against a work of 10λ.</summary>
    [Theory]
    [InlineData(14, 0)]
    [InlineData(15, 141.42135623731 - 150)]
    public void Another_solver_run_on_the_saved_program_finds_the_deficit(double loadFactor, double deficit)
    {
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.mps");
        var milp = Brackets.Loaded().Milp();
        using var highs = new Highs(Work.Start());

        milp.SaveMps(path, loadFactor);
        highs.LoadFile(path);
        File.Delete(path);

        Assert.Equal(
            (SolverStatus.Optimal, milp.ColumnCount, milp.RowCount),
            (highs.Run(), highs.ColumnCount, highs.RowCount)
        );
        Assert.Equal(deficit, highs.Objective, 6);
    }
}
