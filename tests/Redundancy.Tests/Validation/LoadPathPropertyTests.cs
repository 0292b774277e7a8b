using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Validation;
using static Redundancy.Tests.Validation.BruteForceCuts;

namespace Redundancy.Tests.Validation;

/// <summary>
/// The statics checks against brute force: every set of events, judged by a dense SVD or, with cables, by limit
/// analysis.
/// </summary>
public class LoadPathPropertyTests
{
    [Fact]
    public void Findings_on_bars_agree_with_the_rank_of_every_damaged_truss()
    {
        var models = Enumerable
            .Range(0, 500)
            .Select(seed => RandomTruss.Create(seed))
            .Where(model => !HasCables(model))
            .Concat(Enumerable.Range(0, 60).Select(seed => Grid(seed, cables: false)));
        AssertAgreement(models, LacksRank);
    }

    [Fact]
    public void Findings_on_cables_agree_with_limit_analysis_of_every_damaged_truss()
    {
        var models = Enumerable
            .Range(0, 600)
            .Select(seed => RandomTruss.Create(seed))
            .Where(HasCables)
            .Concat(Enumerable.Range(0, 25).Select(seed => Grid(seed, cables: true)));
        AssertAgreement(models, CarriesNothing);
    }

    [Fact]
    public void An_idle_mechanism_is_reported_exactly_when_the_rank_is_short()
    {
        int deficient = 0;
        int rigid = 0;
        foreach (var model in Enumerable.Range(0, 2000).Select(seed => RandomTruss.Create(seed)))
        {
            var ids = model.Check().Select(finding => finding.Id).ToList();
            if (ids.Contains("RED051"))
                continue;
            bool mechanism = Rank(Columns(model, [])) < model.Structure.Matrix.RowCount;
            Assert.True(mechanism == ids.Contains("RED052"), model.Name);
            deficient += mechanism ? 1 : 0;
            rigid += mechanism ? 0 : 1;
        }

        Assert.InRange(deficient, 5, 1000);
        Assert.InRange(rigid, 1000, 2000);
    }

    private static bool HasCables(TrussModel model) =>
        model.Members.Any(member => member.Material.CompressionYieldStress == 0);

    private static void AssertAgreement(IEnumerable<TrussModel> models, Func<TrussModel, HashSet<int>, bool> fails)
    {
        var sizesSeen = models.Select(model => BruteForceCuts.AssertAgreement(model, fails)).ToHashSet();
        Assert.Superset(new HashSet<int> { -1, 0, 1, 2 }, sizesSeen);
    }

    /// <summary>A thinned ground structure, far from the origin, whose smallest cuts have up to three events.</summary>
    private static TrussModel Grid(int seed, bool cables)
    {
        var random = new Random(seed);
        var builder = new TrussBuilder(Units.Metric, $"grid {seed}")
            .AddMaterial("bar", 200)
            .AddMaterial("cable", 200, 0)
            .AddGroundStructure(
                cables ? 2 : 3,
                1,
                (0.3, 0.7),
                1000,
                2,
                new() { Material = "bar", Origin = new(1000.1, -77.7) }
            )
            .SetSupport("n0_0", Axes.XY)
            .SetSupport("n0_1", Axes.XY)
            .SetDamage(3)
            .AddLoadCase("tip")
            .AddVariableLoad("tip", $"n{random.Next(1, 3)}_{random.Next(2)}", (random.Next(2), -1));
        if (seed % 4 == 0)
            builder.SetJoints(["n2_0", "n1_1"]).SetDamage(3, eachMember: true);
        var truss = builder.ToDefinition();
        var members = truss
            .Members.Where(_ => random.Next(8) > 0)
            .Select(m => cables && random.Next(3) == 0 ? m with { Material = "cable" } : m);
        return TrussModel.Create(truss with { Members = members.ToArray() });
    }

    private static List<double[]> Columns(TrussModel model, HashSet<int> lost) =>
        [
            .. model
                .Members.Where(member => !lost.Contains(member.Index))
                .Select(member =>
                    model.Structure.Matrix.Multiply([.. model.Members.Select(other => other == member ? 1.0 : 0)])
                ),
        ];

    private static bool LacksRank(TrussModel model, HashSet<int> lost)
    {
        var columns = Columns(model, lost);
        var loads = model
            .LoadCases.Select(c => model.Structure.Loadings[c.Index].Permanent(model.Areas.Values))
            .Concat(model.Structure.Equilibrium.Variable);
        return Rank([.. columns, .. loads.Select(Vectors.Unit)]) > Rank(columns);
    }

    /// <summary>With members far stronger than the loads, only the want of a path can stop them.</summary>
    private static bool CarriesNothing(TrussModel model, HashSet<int> lost)
    {
        var problem = new LimitProblem(model);
        double[] Strong(double[] capacities) =>
            [.. capacities.Select((capacity, i) => lost.Contains(i) || capacity == 0 ? 0 : 1e5)];
        var capacities = new Capacities(Strong(problem.Intact.Tension), Strong(problem.Intact.Compression));
        return model.LoadCases.Any(c => LimitSolver.SolveOnce(problem, c.Index, capacities, Work.Start()).Value < 1e-7);
    }
}
