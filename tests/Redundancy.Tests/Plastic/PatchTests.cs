using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Plastic.Screening;
using Redundancy.Plastic.Screening.Lanes;

namespace Redundancy.Tests.Plastic;

/// <summary>Repairs within patches and warm starts, forced on trusses that HiGHS solves quickly.</summary>
public class PatchTests
{
    private static readonly Work Work = Work.Start();

    [Fact]
    public void A_repair_in_a_patch_balances_the_load_of_the_whole_truss_without_the_lost_member()
    {
        var truss = UnevenTruss("roof-10", residual: 0);
        var loads = truss.Problem.StaticCheck(0);
        double level = 0.7 * ByHighs(truss, []);
        var centre = Centre.At(truss, loads, level, Work);
        int lost = truss.Columns.Length / 2;
        var patch = Patch.Of(centre, new Neighbourhoods(truss).Around(lost, count: 250), Work);
        var limits = new ForceLimits(centre, sudden: null);
        limits.SetLevel(level);
        var repair = new LaneRepair(patch.Projector, Work);
        repair.SetIntact(place => Room.Of(limits, patch.Columns[place]), centre.Allowance(level));
        limits.Apply(truss.Events[lost]);
        double[] forces = [.. centre.Forces];
        Assert.False(loads.Carries(truss.Problem.After([lost]), level, forces));

        repair.Run([new RepairTask(0, [new(patch.PlaceOf(lost), Room.Of(limits, lost))], goal: 1)], (_, field) =>
        {
            foreach (var (column, coordinate) in patch.Columns.Zip(repair.Coordinates(field.Value)))
                forces[column] = limits.Force(column, coordinate);
        });

        Assert.InRange(patch.Columns.Length, 250, 270);
        Assert.True(loads.Carries(truss.Problem.After([lost]), level, forces));
    }

    [Theory]
    [InlineData("grid-8x4", 0)]
    [InlineData("tower-12", 0.4)]
    public void Patches_clear_no_event_that_fails_a_level_and_most_when_all_carry_it(string name, double residual)
    {
        var truss = UnevenTruss(name, residual);
        double[] factors = [.. Enumerable.Range(0, truss.Events.Length).Select(e => ByHighs(truss, [e]))];
        double[] ClearedAt(double level)
        {
            var centre = Centre.At(truss, truss.Problem.StaticCheck(0), level, Work);
            var results = new PatchResults(factors.Length);
            var screen = new LaneScreen(centre, loadCase: 0, isSudden: false, roughness: 0, Work);
            new PatchPass(centre, level, results, progress: null, Work).Run(screen);
            return [.. factors.Where((_, e) => results.Clears(e, level))];
        }

        double between = (factors.Min() + factors.Max()) / 2;

        Assert.InRange(ClearedAt(between).Min(), between, factors.Max());
        Assert.InRange(ClearedAt(0.5 * factors.Min()).Length, factors.Length / 2, factors.Length);
    }

    [Theory]
    [InlineData("grid-8x4", 0)]
    [InlineData("tower-12", 0.4)]
    public void Warm_starts_prove_most_events_and_give_the_values_of_highs(string name, double residual)
    {
        var truss = UnevenTruss(name, residual);
        var loads = truss.Problem.StaticCheck(0);
        var starts = new WarmStarts(truss, loads, Work);
        var factor = InteriorLimit.NewFactor(truss);
        int[] events = [.. Enumerable.Range(0, truss.Events.Length).Where(e => e % 5 == 0)];
        LimitState Solve(int e) => starts.Solve([e], loads, truss.Problem.After([e]), factor);

        var warm = events.Where(e => starts.SuitedTo([e]) is not null).Select(e => (Event: e, State: Solve(e)));

        var proved = warm.Where(each => each.State is not null).ToList();
        Assert.All(proved, each => Near.Equal(ByHighs(truss, [each.Event]), each.State.Value, 1e-7));
        Assert.True(proved.Count >= 0.8 * events.Length);
    }

    private static LiveTruss UnevenTruss(string name, double residual) =>
        new(new LimitProblem(Cases.Uneven(name, seed: 1).WithDamage(1, residual)) { LargeFrom = 0 }, Work);

    private static double ByHighs(LiveTruss truss, int[] events)
    {
        using var highs = new StateSolver(truss.Problem.StaticCheck(0), Work);
        return highs.Solve(truss.Problem.After(events)).Value;
    }
}
