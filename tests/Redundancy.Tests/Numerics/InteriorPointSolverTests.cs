using Redundancy.Design.Exact;
using Redundancy.Design.Exact.Interior;
using Redundancy.Execution;

namespace Redundancy.Tests.Numerics;

/// <summary>
/// The structured interior point method by itself, with no search around it that could mend its faults.
/// </summary>
public class InteriorPointSolverTests
{
    private const double Gap = 1e-8;

    /// <summary>
    /// A rod 2 m long hangs from a pin. It yields at 0.2 kN/mm², and half of its weight, 77e-6 kN/mm², hangs from its
    /// lower end. A second column resists a load across it with a fifth of that strength.
    /// </summary>
    [Theory]
    [InlineData(0, 10 / (0.2 - 77e-6))]
    [InlineData(4, 4 / (TwoColumnElement.Positive * 0.2))]
    public void A_rod_of_two_columns_has_the_area_that_the_weaker_needs_and_weighs_once(double across, double area)
    {
        var rod = new TrussBuilder(Units.Metric, "rod")
            .AddMaterial("steel", 200, null, 200_000, 77)
            .AddNode("top", new(0, 2), Axes.XY)
            .AddNode("end", new(0, 0))
            .AddMember("rod", "top", "end", 100, "steel")
            .AddLoadCase("hang", new(0, -1))
            .AddVariableLoad("hang", "end", new(across, -10))
            .Build();
        var model = TwoColumnElement.With(rod, bar => new TwoColumnElement(bar, rigidAtFrom: false));
        var problem = new DesignProblem(model, [new Demand(1, 0)], double.PositiveInfinity);

        using var solver = Solve(new Subproblem(problem, [new Condition([], 0, 1)], [0], Area: 50, LoadFactor: 1));

        Near.Equal(area, solver.Values[0]);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void It_reaches_the_optimum_of_HiGHS_and_its_modes_prove_it(bool twoColumns, bool maximizesLoad)
    {
        var subproblem = Cantilever(twoColumns, maximizesLoad);
        using var highs = new HighsDesignSolver(subproblem, Work.Start());
        Assert.True(highs.Step());

        using var solver = Solve(subproblem);

        Near.Equal(highs.Objective, solver.Objective);
        Near.Equal(highs.Objective, new DualCertificate(subproblem.Problem, solver.Modes(), Work.Start()).Bound);

        // Buckling must govern somewhere, or the third limit would not be tested.
        Assert.InRange(solver.Modes().Max(mode => mode.Charges!.Max(charge => charge.Amount)), 1e-4, double.MaxValue);
    }

    [Fact]
    public void It_goes_on_from_a_point_of_fewer_conditions_with_the_same_digits_on_any_threads()
    {
        var whole = Cantilever(twoColumns: true, maximizesLoad: false);
        using var first = Solve(whole with { Conditions = whole.Conditions[..5] }, gap: 0.1);
        using var fresh = Solve(whole);

        using var restarted = Solve(whole, start: first.Save());
        using var threaded = Solve(whole, start: first.Save(), threads: 4);

        Near.Equal(fresh.Objective, restarted.Objective);
        Assert.Equal(restarted.Values, threaded.Values);
    }

    private static InteriorPointSolver Solve(
        Subproblem subproblem,
        double gap = Gap,
        SavedPoint? start = null,
        int threads = 1
    )
    {
        var solver = InteriorPointSolver.Create(subproblem, Work.Start(threads), start);
        while (solver.Gap > gap)
            Assert.True(solver.Step(), $"It stalled at a gap of {solver.Gap}.");
        return solver;
    }

    /// <summary>Three braced bays with self-weight and struts that buckle, intact and after each single loss.</summary>
    private static Subproblem Cantilever(bool twoColumns, bool maximizesLoad)
    {
        const int Bays = 3;
        const double Area = 400;
        var builder = new TrussBuilder(Units.Metric, "cantilever")
            .AddMaterial("steel", 200, 150, 200_000, 770, new Buckling { ShapeFactor = 0.8 })
            .AddNode("a0", new(0, 0), Axes.XY)
            .AddNode("b0", new(0, 2), Axes.XY);
        for (int i = 1; i <= Bays; i++)
        {
            builder.AddNode($"a{i}", new(2 * i, 0)).AddNode($"b{i}", new(2 * i, 2));
            builder.AddMember($"post{i}", $"a{i}", $"b{i}", Area, "steel");
            foreach (string ends in new[] { "aa", "bb", "ab", "ba" })
                builder.AddMember($"{ends}{i}", $"{ends[0]}{i - 1}", $"{ends[1]}{i}", Area, "steel");
        }

        var model = builder.AddLoadCase("tip", new(0, -1)).AddVariableLoad("tip", $"a{Bays}", new(0, -10)).Build();
        if (twoColumns)
            model = TwoColumnElement.Mixed(model, seed: 0);
        double? level = maximizesLoad ? null : 1;
        double volume = maximizesLoad ? model.Members.Sum(member => member.Length) * Area : double.PositiveInfinity;
        var problem = new DesignProblem(model, [new Demand(level, 1)], volume)
        {
            TangentAreas = [.. model.Members.Select(_ => Area / 2)],
        };
        var losses = model.Events.Select(damage => new Condition([damage.Index], 0, level));
        int[] variables = [.. Enumerable.Range(0, problem.Variables.Count)];
        return new Subproblem(problem, [new Condition([], 0, level), .. losses], variables, Area, LoadFactor: 1);
    }
}
