using Redundancy.Design;
using Redundancy.Execution;
using Redundancy.Solver;

namespace Redundancy.Tests.Design;

public class KnapsackTests
{
    [Fact]
    public void The_most_gain_is_that_of_the_LP() => Seeds.ForEach(0.2, seed =>
        {
            var (space, gain, usable) = Problem(seed);
            double volume = space.LeastVolume + 20_000 * new Random(seed).NextDouble();
            var lp = Columns(space, usable, cost: variable => -gain[variable]);
            lp.AtMost(volume, [.. space.Lengths.Index()]);

            var packing = new Knapsack(space, gain, usable).MostGain(volume);

            var (cost, dual) = Solve(lp).Value;
            Near.Equal(-cost, packing.Gain, 1e-9);
            Assert.Equal(-dual, packing.Price, 1e-9);
            Assert.InRange(packing.Volume, space.LeastVolume, volume * (1 + 1e-12));
        });

    [Fact]
    public void The_least_volume_is_that_of_the_LP() => Seeds.ForEach(0.2, seed =>
        {
            var (space, gain, usable) = Problem(seed);
            double demand = 5000 * new Random(seed).NextDouble() - 500;
            var lp = Columns(space, usable, cost: variable => space.Lengths[variable]);
            lp.AtMost(-demand, [.. gain.Select((each, variable) => (variable, -each))]);

            var packing = new Knapsack(space, gain, usable).LeastVolume(demand);

            var optimum = Solve(lp);
            Assert.Equal(optimum is not null, packing.Gain >= demand - 1e-9);
            if (optimum is not null)
                Near.Equal(optimum.Value.Cost, packing.Volume, 1e-9);
        });

    private static (AreaSpace Space, double[] Gain, Func<int, bool> Usable) Problem(int seed)
    {
        var space = new AreaSpace(RandomTruss.Create(seed, designRules: true));
        var random = new Random(seed + 1);
        double[] gain = Array.ConvertAll(space.Lengths, _ => random.NextDouble() - 0.4);
        bool[] usable = Array.ConvertAll(space.Lengths, _ => random.NextDouble() < 0.7);

        // Most variables get an upper bound, so that a packing takes several.
        for (int variable = 0; variable < space.Count; variable++)
            space.Upper[variable] = random.NextDouble() < 0.85 ? random.Next(100, 3000) : space.Upper[variable];
        return (space, gain, variable => usable[variable]);
    }

    private static ProgramBuilder Columns(AreaSpace space, Func<int, bool> usable, Func<int, double> cost)
    {
        var lp = new ProgramBuilder();
        for (int v = 0; v < space.Count; v++)
            lp.Column(cost(v), space.Lower[v], usable(v) ? space.Upper[v] : space.Lower[v]);
        return lp;
    }

    /// <summary>The least cost and the dual of the one row; null if infeasible.</summary>
    private static (double Cost, double Dual)? Solve(ProgramBuilder lp)
    {
        using var highs = new Highs(Work.Start());
        highs.Load(lp.Build());
        var status = highs.Run();
        if (status == SolverStatus.Infeasible)
            return null;
        Assert.Equal(SolverStatus.Optimal, status);
        return (highs.Objective, highs.GetSolution().RowDuals[0]);
    }
}
