using Redundancy.Sections;
using static Redundancy.Tests.Hinges.Spans;

namespace Redundancy.Tests.Hinges;

public sealed class HingeWarningTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void A_result_says_where_sway_has_not_been_checked(int alpha, bool says)
    {
        var worst = Cases.Load("frame-3x3").WorstCase(new() { MaxEvents = alpha, Residual = 0.9 });
        Assert.Equal(says, worst.Warnings.Any(warning => warning.Contains("Sway has been checked only")));
    }

    [Fact]
    public void A_stocky_portal_has_no_warning()
    {
        var model = Portal().AddVariableLoad("load", "B", new(1, 0)).AddVariableLoad("load", "C", new(0, -1)).Build();
        Assert.Empty(model.WorstCase().Warnings);
        Assert.Contains("Lateral-torsional buckling is not checked", Report.Of(model.WorstCase()).ToHtml());
    }

    [Theory]
    [InlineData(1.1, false)]
    [InlineData(1.0, true)]
    public void Shear_is_named_above_half_of_what_the_web_carries(double length, bool isNamed)
    {
        // Mp = 60.2 kNm, and the web of 278.6 by 7.1 carries 114.2 kN. Half of that is reached at 1.054 m.
        var model = Cantilever(length, SectionInput.I(300, 150, 7.1, 10.7))
            .AddVariableLoad("load", "B", new(0, -1))
            .Build();
        string? warning = model.Analyze().Warnings.SingleOrDefault();
        Assert.Equal(isNamed, warning is not null);
        Assert.True(!isNamed || warning!.EndsWith("the load factor is 57.1.", StringComparison.Ordinal), warning);
    }

    [Fact]
    public void A_section_without_a_shape_says_that_its_shear_area_is_a_guess()
    {
        var model = Cantilever(0.5).AddVariableLoad("load", "B", new(0, -1)).Build();
        Assert.Contains("gives no shear area", Assert.Single(model.Analyze().Warnings));
    }

    [Fact]
    public void The_estimated_shear_area_of_a_rolled_beam_is_below_the_true_one()
    {
        string[] families = ["IPE", "HEA", "HEB", "HEM", "W"];
        foreach (var shape in families.SelectMany(name => StandardSections.Family(name, AreaUnit.SquareMillimetre)!))
        {
            var known = SectionProperties.Of(shape);
            var given = new SectionInput
            {
                Area = known.Area,
                SecondMomentY = known.SecondMomentY,
                PlasticModulusY = known.PlasticModulusY,
            };
            Assert.InRange(ShearAreas.SharesOf(given.Named("given")).Z / ShearAreas.SharesOf(shape).Z, 0.5, 1);
        }
    }

    [Theory]
    [InlineData(0.19, 0)]
    [InlineData(0.3, 1)]
    public void Torsion_that_the_load_needs_is_named_above_a_fifth(double torque, int warnings)
    {
        var model = Cantilever(4, dimension: 3)
            .AddVariableLoad("load", "B", new(0, 0, -0.25))
            .AddVariableMoment("load", "B", new(torque, 0, 0))
            .Build();
        var named = model.Analyze().Warnings;
        Assert.Equal(warnings, named.Count);
        Assert.All(named, warning =>
            Assert.Matches("^Torsion is above a fifth.* 30% in member 'AB'.* is 66.67", warning)
        );
    }

    [Fact]
    public void Forces_that_the_load_does_not_need_raise_no_alarm()
    {
        // The short link between two walls may hold any self-stress, up to yield in shear and in torsion.
        var model = Cantilever(4, dimension: 3)
            .AddNode("C", new(0, 0.25, 0))
            .AddNode("D", new(0, 0.5, 0))
            .SetClamped("D")
            .AddBeam("AC", "A", "C", "s")
            .AddBeam("CD", "C", "D", "s")
            .AddVariableLoad("load", "B", new(0, 0, -1))
            .Build();
        var result = model.WorstCase(new() { Method = SearchMethod.Enumerate });
        Near.Equal(Mp, Math.Abs(result.Scenarios[0].MemberForces!["AC"].AtFrom.T));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData(12, 10, 0, null)]
    [InlineData(12, 9, 0, "flange")]
    [InlineData(6, 12, 0, null)]
    [InlineData(6, 12, 300, "web")]
    public void A_hinge_in_a_slender_section_is_named(double web, double flange, double compression, string? plate)
    {
        // With ε = 1.496, class 2 ends at 15.0 for the flange, and for the web at 124 in bending and 57 in compression.
        var model = Cantilever(6, SectionInput.I(500, 300, web, flange))
            .AddPermanentLoad("load", "B", new(-compression, 0))
            .AddVariableLoad("load", "B", new(0, -1))
            .Build();
        string? warning = model
            .Analyze()
            .Warnings.SingleOrDefault(each => each.Contains("slender", StringComparison.Ordinal));
        Assert.Equal(plate is null, warning is null);
        Assert.True(plate is null || warning!.Contains($"its {plate} has", StringComparison.Ordinal), warning);
    }

    [Theory]
    [InlineData(250, 1e7, "The stability factor is below 15. In the intact frame under load case 'load', it is 1.23.")]
    [InlineData(1, 1e7, "In the intact frame under load case 'load', the frame sways elastically at only 0.308 times")]
    [InlineData(1, null, "The stability factor could not be found.")]
    public void A_frame_near_instability_is_named(double load, double? secondMoment, string start)
    {
        // π²EI/4L² is 308 kN.
        var model = Cantilever(4, Given with { SecondMomentY = secondMoment })
            .AddVariableLoad("load", "B", new(-load, 0))
            .Build();
        Assert.StartsWith(start, Assert.Single(model.WorstCase().Warnings), StringComparison.Ordinal);
        Assert.StartsWith(start, Assert.Single(model.Criticality().Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1e7, "the load factor is too high.")]
    [InlineData(4e7, "the load factor may be too high.")]
    public void A_frame_that_buckles_before_it_collapses_is_told_so(double secondMoment, string end)
    {
        // π²EI/4L² is 308 or 1,234 kN, and the squash load is 1,000 kN.
        var model = Cantilever(4, Given with { SecondMomentY = secondMoment })
            .AddVariableLoad("load", "B", new(-250, 0))
            .Build();
        Assert.EndsWith(end, Assert.Single(model.WorstCase().Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_loss_that_does_not_govern_is_named_if_the_frame_then_sways()
    {
        // The squash load of 1,000 kN governs with the prop or without. Without it, π²EI/4L² is 308 kN.
        var model = Cantilever(4, Given with { SecondMomentY = 1e7 })
            .AddNode("C", new(4, 1), Axes.XY)
            .AddBeam("BC", "B", "C", "s", MemberEnds.Pinned)
            .AddVariableLoad("load", "B", new(-1, 0))
            .AddEvent("prop", ["BC"])
            .Build()
            .WithDamage(1);

        Assert.Contains(model.WorstCase().Warnings, warning =>
            warning.StartsWith("After damage to 'prop'", StringComparison.Ordinal)
            && warning.Contains("at only 0.308 times")
        );
        Assert.DoesNotContain(model.WithDamage(0).WorstCase().Warnings, warning => warning.Contains("'prop'"));
    }

    [Fact]
    public void A_channel_in_bending_is_named()
    {
        var model = Cantilever(4).SetSection("AB", "UPE 200").AddVariableLoad("load", "B", new(0, -1)).Build();
        Assert.Contains("shear centre", Assert.Single(model.Analyze().Warnings));
    }
}
