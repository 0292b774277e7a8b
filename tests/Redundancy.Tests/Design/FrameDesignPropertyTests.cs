using Redundancy.Definition;
using Redundancy.Measures;
using Redundancy.Tests.Beams;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Design;

public class FrameDesignPropertyTests
{
    private const double Gap = 1e-3;

    private static readonly string[] Sections = ["SHS 100x5", "IPE 400", "HEB 200", "SHS 250x10"];

    [Fact]
    public void The_least_volume_is_proved_and_no_design_near_it_is_lighter()
    {
        var designed = new Share("frames had a design");
        var closed = new Share("designs closed their gap");
        Seeds.ForEach(0.03, seed =>
        {
            var result = CheckedLeastVolume(seed);
            designed.Count(result.Design is not null);
            if (result.Design is not null)
                closed.Count(result.Status == ResultStatus.Solved);
        });
        designed.AssertAbove(0.3);
        closed.AssertAbove(0.98);
    }

    [Theory]
    [InlineData(138345621)] // The relaxed design collapses by a hair.
    [InlineData(851272227)] // Such a collapse hides another mechanism.
    [InlineData(538071500)] // Two searches of the design differ in the ninth digit.
    [InlineData(2039888020)] // Its load factor overstates the area that is missing.
    public void A_hinge_that_is_slow_to_settle_gives_a_proved_design_that_passes(int seed) =>
        Assert.Equal(ResultStatus.Solved, CheckedLeastVolume(seed).Status);

    [Theory]
    [InlineData(Measure.LoadFactor, 1, 1)]
    [InlineData(Measure.LoadFactor, 1, 2)]
    [InlineData(Measure.Stress, 1, 1)]
    [InlineData(Measure.Displacement, 0.3, 1)]
    public void A_catalogue_gives_the_lightest_choice_that_passes(Measure measure, double limit, double dynamicFactor)
    {
        var solved = new Share("frames had a choice that passes");
        Seeds.ForEach(0.02, seed =>
        {
            var truss = Frame(seed).WithDynamicFactor(dynamicFactor).Definition;
            truss = truss with
            {
                Members = truss.Members.Select((each, k) => each with { Group = $"g{k % 2}" }).ToArray(),
            };
            var requirement = new Requirement(measure, limit);
            double? lightest = LightestThatPasses(truss, requirement);

            var result = TrussModel.Create(truss with { Catalogues = Of(Sections) }).MinimizeVolume([requirement]);

            solved.Count(lightest is not null);
            Near.Equal(lightest, result.Volume);
            Assert.Equal(lightest is null ? ResultStatus.Infeasible : ResultStatus.Solved, result.Status);
            if (lightest is not null)
                Assert.InRange(result.Bound.Value, 0, lightest.Value * (1 + 1e-9));
        });
        solved.AssertAbove(0.2);
    }

    internal static CatalogueDefinition[] Of(string[] sections) => [new(CatalogueDefinition.Rest, sections)];

    /// <summary>The design must pass, one below its bound must not, and a gap that stays open must be stated.</summary>
    private static DesignResult CheckedLeastVolume(int seed)
    {
        var model = Frame(seed);
        var result = model.MinimizeVolume(options: new() { Gap = Gap });
        if (result.Design is not { } design)
        {
            Assert.Equal(ResultStatus.Infeasible, result.Status);
            Assert.False(model.WithAreas(model.Areas.Select(area => 10 * area)).CheckRequirements().AreMet);
            return result;
        }

        Assert.False(result.IsLocal);
        Assert.InRange(result.Gap.Value, 0, 1);
        Assert.Equal(result.Gap <= Gap ? ResultStatus.Solved : ResultStatus.Stopped, result.Status);
        Assert.True(Passes(design, new(Measure.LoadFactor, 1)));
        var random = new Random(seed);
        double[] factors = [1 + 0.2 * random.NextDouble(), 1, 1 + 0.2 * random.NextDouble()];
        var other = design.WithAreas(design.Areas.Select((area, member) => area * factors[member % 3]));
        double shrinking = (1 - Gap) * result.Bound.Value / other.Volume;
        Assert.False(Passes(other.WithAreas(other.Areas.Select(area => shrinking * area)), new(Measure.LoadFactor, 1)));
        return result;
    }

    /// <summary>Odd seeds buckle, on a code's curve.</summary>
    private static TrussModel Frame(int seed)
    {
        var truss = RandomFrames.Define(seed);
        var buckling = new Buckling { Curve = seed % 2 == 0 ? BucklingCurve.None : BucklingCurve.B };
        MemberDefinition Rigid(MemberDefinition member) =>
            member.Ends == MemberEnds.Pinned ? member with { Ends = MemberEnds.Rigid } : member;
        return TrussModel.Create(
            truss with
            {
                Materials = truss.Materials.Take(1).Select(each => each with { Buckling = buckling }).ToArray(),
                Members = truss.Members.Select(Rigid).ToArray(),
                Damage = truss.Damage with { MaxEvents = 1 },
            }
        );
    }

    private static bool Passes(TrussModel design, Requirement requirement) =>
        RequirementCheck.Run(design, requirement with { MaxEvents = design.MaxEvents }, Execution.Work.Start(1)).IsMet;

    private static double? LightestThatPasses(TrussDefinition truss, Requirement requirement)
    {
        TrussModel With(string[] byGroup) =>
            TrussModel.Create(
                truss with
                {
                    Members = truss.Members.Select((each, k) => each with { Section = byGroup[k % 2] }).ToArray(),
                }
            );
        var designs = Sections.SelectMany(_ => Sections, (first, second) => With([first, second]));
        return designs.OrderBy(each => each.Volume).FirstOrDefault(each => Passes(each, requirement))?.Volume;
    }
}
