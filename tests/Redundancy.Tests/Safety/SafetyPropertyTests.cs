using Redundancy.Definition;
using Redundancy.Scenarios;

namespace Redundancy.Tests.Safety;

/// <summary>
/// Whenever any measure says that a requirement is met, an independent dense analysis of every scenario agrees. The
/// trusses have struts that lose their braces, cables that go slack, and partial damage. Losses are slow or sudden.
/// </summary>
public class SafetyPropertyTests
{
    /// <summary>Limits are set this share to either side of the truth, well above the error of the reference.</summary>
    private const double Hair = 1e-5;

    /// <summary>A value below this is zero to the reference, so no limit can be set just beside it.</summary>
    private const double Zero = 1e-9;

    [Theory]
    [InlineData(Measure.LoadFactor, 1)]
    [InlineData(Measure.LoadFactor, 2)]
    [InlineData(Measure.Compliance, 1)]
    [InlineData(Measure.Compliance, 2)]
    [InlineData(Measure.Displacement, 1)]
    [InlineData(Measure.Displacement, 2)]
    [InlineData(Measure.Stress, 1)]
    [InlineData(Measure.Stress, 2)]
    public void No_call_passes_a_limit_that_some_scenario_breaks(Measure measure, double dynamicFactor)
    {
        int judged = 0;
        int passed = 0;
        Seeds.ForEach(0.15, seed =>
        {
            var model = Truss(seed).WithDynamicFactor(dynamicFactor);
            if (Worst(model, measure) is not { } truth)
                return;
            judged++;
            if (truth is > Zero and < double.PositiveInfinity)
            {
                Assert.Empty(CallsThatPass(model, new(measure, truth * (1 + Sign(measure) * Hair))));

                // A product that passes nothing would be safe too, so most limits on the other side must pass.
                passed += CallsThatPass(model, new(measure, truth * (1 - Sign(measure) * Hair))).Count == 3 ? 1 : 0;
            }
            else if (Sign(measure) * truth < 1)
            {
                // A collapse breaks even the mildest limit.
                Assert.Empty(CallsThatPass(model, new(measure, measure == Measure.LoadFactor ? 1e-6 : 1e20)));
            }
        });
        Assert.InRange(passed, Math.Max(1, judged / 4), judged);
    }

    [Theory]
    [InlineData(Measure.LoadFactor, 1)]
    [InlineData(Measure.LoadFactor, 2)]
    [InlineData(Measure.Compliance, 1)]
    [InlineData(Measure.Compliance, 2)]
    [InlineData(Measure.Displacement, 1)]
    [InlineData(Measure.Displacement, 2)]
    [InlineData(Measure.Stress, 1)]
    [InlineData(Measure.Stress, 2)]
    public void Every_least_volume_design_meets_its_requirement(Measure measure, double dynamicFactor)
    {
        int designs = 0;
        Seeds.ForEach(0.05, seed => designs += HasSafeDesign(seed, measure, dynamicFactor) ? 1 : 0);
        Assert.InRange(designs, 1, int.MaxValue);
    }

    [Fact]
    public void A_design_is_found_where_the_interior_point_method_of_HiGHS_would_never_end() =>
        Assert.True(HasSafeDesign(760352120, Measure.LoadFactor, dynamicFactor: 2));

    /// <summary>Whether there is a design that the reference can judge. It must then be safe.</summary>
    private static bool HasSafeDesign(int seed, Measure measure, double dynamicFactor)
    {
        // The model's own areas meet this limit with something to spare, so some design must be found.
        var model = Truss(seed).WithDynamicFactor(dynamicFactor).WithDamage(seed % 3 == 0 ? 0 : 1);
        if (Worst(model, measure) is not (> Zero and < double.PositiveInfinity and double start))
            return false;
        var requirement = new Requirement(measure, start * (1 - Sign(measure) * 0.3));
        var best = model.MinimizeVolume([requirement], new() { Gap = 1e-2 });
        Assert.True(best.Design is not null || !model.CheckRequirements([requirement]).AreMet, best.ToString());
        if (best.Design is null || Worst(best.Design, measure) is not { } truth)
            return false;
        Assert.True(Sign(measure) * (truth / requirement.Limit - 1) >= -Hair, $"{truth} against {requirement}");
        return true;
    }

    private static int Sign(Measure measure) => measure == Measure.LoadFactor ? 1 : -1;

    private static List<string> CallsThatPass(TrussModel model, Requirement requirement)
    {
        var (measure, limit) = (requirement.Measure, requirement.Limit);
        var report =
            measure == Measure.LoadFactor
                ? Report.Of(model.WorstCase(), limit)
                : Report.Of(model.ElasticWorstCase(measure), limit);
        int alpha = Math.Min(model.MaxEvents, model.Events.Count);
        Dictionary<string, bool> verdicts = new()
        {
            ["the report"] = report.RequirementMet == true,
            ["CheckRequirements"] = model.CheckRequirements([requirement]).AreMet,
            ["Rate"] = model.Rate(measure, limit, new() { MaxEvents = alpha }).Redundancy >= alpha,
        };
        return [.. verdicts.Where(verdict => verdict.Value).Select(verdict => verdict.Key)];
    }

    /// <summary>The worst of all scenarios by the reference; null if it cannot tell for one of them.</summary>
    private static double? Worst(TrussModel model, Measure measure)
    {
        var choices = Combinations.UpTo(model.Events.Count, model.MaxEvents);
        var scenarios = choices.Select(events => new Scenario(model.LoadCases[0], events.Select(e => model.Events[e])));
        double?[] values = [.. scenarios.Select(scenario => new DenseScenario(model, scenario).ValueOf(measure))];
        return values.Contains(null) ? null : values.MinBy(value => Sign(measure) * value);
    }

    /// <summary>
    /// A lattice with up to three of its diagonals as cables, a sideways load, and six members at risk.
    /// </summary>
    internal static TrussModel Truss(int seed, int mostCables = 3)
    {
        var random = new Random(seed);
        var lattice = LatticeTruss.Create(seed);
        var truss = lattice.Definition;
        var diagonals = lattice.Members.Where(member => member.Length > 1.5);
        var cables = diagonals
            .OrderBy(_ => random.Next())
            .Take(random.Next(mostCables + 1))
            .Select(member => member.Id)
            .ToHashSet();
        var atRisk = lattice.Events.OrderBy(_ => random.Next()).Take(6).Select(damage => damage.Id).ToHashSet();
        var push = Geometry.OfDimension(lattice.Dimension, random.Next(-2, 3) * 0.1, -0.2, 0);
        var sideways = new LoadDefinition(truss.Nodes[^1].Id, push);
        return TrussModel.Create(
            truss with
            {
                Materials = new[]
                {
                    truss.Materials[0],
                    new("cable", 500) { CompressionYieldStress = 0, YoungsModulus = 160_000 },
                },
                Members = truss
                    .Members.Select(member =>
                        member with
                        {
                            Material = cables.Contains(member.Id) ? "cable" : "steel",
                            Protected = !atRisk.Contains(member.Id),
                        }
                    )
                    .ToArray(),
                LoadCases = new[] { truss.LoadCases[0] with { Permanent = new[] { sideways } } },
                Damage = new() { MaxEvents = random.Next(3), Residual = random.Next(4) == 0 ? 0.3 : 0 },
            }
        );
    }
}
