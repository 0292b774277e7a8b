using Redundancy.Design;
using Redundancy.Design.Exact;
using Redundancy.Design.Exact.Splitting;
using Redundancy.Execution;

namespace Redundancy.Tests.Design;

/// <summary>Splitting by itself, with no other solver to finish what it leaves open.</summary>
public class SplittingTests
{
    private const double Gap = 1e-3;

    public static TheoryData<TrussFamily, bool, bool> Structures =>
        new()
        {
            { TrussFamily.Bridge, false, false },
            { TrussFamily.Bridge, true, true },
            { TrussFamily.Tower, false, true },
            { TrussFamily.Tower, true, false },
            { TrussFamily.Dome, true, true },
            { TrussFamily.Roof, true, false },
        };

    [Theory]
    [MemberData(nameof(Structures))]
    public void With_self_weight_and_two_load_cases_it_agrees_with_the_interior_point_method(
        TrussFamily family,
        bool grouped,
        bool leastVolume
    )
    {
        var model = RealisticTruss.Create(family, seed: 7, grouped);
        var problem = leastVolume
            ? ExactOptimizer.Lightest(model, [new Requirement(Measure.LoadFactor, 1)])
            : ExactOptimizer.Strongest(model);
        var reference = new ExactOptimizer(Gap, Work.Start(threads: 1), DesignEngine.InteriorPoint).Solve(problem);
        double reached = (leastVolume ? reference.Volume : reference.LoadFactor).Value;

        var (design, bound) = Split(problem, threads: 1);

        Assert.InRange(RelativeGap.Between(design.Objective, bound, problem.Sense), 0, Gap);
        Assert.InRange(RelativeGap.Between(design.Objective, reference.Bound.Value, problem.Sense), 0, 2 * Gap);
        Assert.InRange(RelativeGap.Between(reached, bound, problem.Sense), 0, 2 * Gap);
    }

    [Theory]
    [InlineData("grid-4x2", 1)]
    [InlineData("kanno-1", 2)]
    [InlineData("kanno-1-partial", 2)]
    [InlineData("roof-4-joints", 1)]
    public void Its_design_and_bound_enclose_the_optimum_of_the_full_LP(string name, int alpha)
    {
        var model = Cases.Load(name).WithDamage(alpha);

        var (design, bound) = Split(ExactOptimizer.Strongest(model), threads: 1);

        Assert.InRange(FullDesignLp.Solve(model).Value, design.Objective * (1 - 1e-8), bound * (1 + 1e-8));
        Assert.InRange(bound / design.Objective - 1, -1e-8, Gap);
    }

    [Fact]
    public void Threads_change_no_digit_and_vanishing_members_are_exactly_zero()
    {
        var problem = ExactOptimizer.Strongest(Cases.Load("grid-8x4"));

        var (one, bound) = Split(problem, threads: 1);
        var (three, sameBound) = Split(problem, threads: 3);

        Assert.Equal(bound, sameBound);
        Assert.Equal(one.Values, three.Values);
        Assert.Contains(0, one.Values);
        Assert.DoesNotContain(one.Values, area => area > 0 && area < 1e-5 * one.Values.Max());
    }

    [Theory]
    [InlineData("grid-20x10", 1e-3, true)]
    [InlineData("grid-20x10", 1e-6, false)]
    [InlineData("grid-4x2", 1e-3, false)]
    public void It_is_chosen_for_large_models_and_wide_gaps(string name, double gap, bool chosen)
    {
        var problem = ExactOptimizer.Strongest(Cases.Load(name));
        var whole = new Subproblem(problem, [], [.. Enumerable.Range(0, problem.Variables.Count)], 1, 1);

        Assert.Equal(chosen, SplittingCost.AffordableSteps(whole, gap, Work.Start()) > 0);
    }

    private static (CheckedDesign Design, double Bound) Split(DesignProblem problem, int threads)
    {
        var work = Work.Start(threads);
        var incumbent = new CheckedDesigns(problem, new History(work), work);
        var workingSet = new WorkingSet(problem, earlier: null, incumbent, work);
        workingSet.SeedMechanisms([]);
        using var search = new SplittingSearch(workingSet, Gap, double.PositiveInfinity, incumbent, work);
        var design = search.Run();
        Assert.NotNull(design);
        return (design, incumbent.Bound);
    }
}
