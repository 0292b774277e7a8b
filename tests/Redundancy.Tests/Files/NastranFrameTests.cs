using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Tests.Files;

/// <summary>
/// A cantilever of 2 m along x, with I1 = 8e-6, I2 = 2e-6 and E = 2e11, and 1 kN along y and z at its tip.
/// </summary>
public sealed class NastranFrameTests : DeckTest
{
    private const string Bar = "CBAR,1,1,1,2,0.,1.,0.";
    private const string Property = "PBAR,1,1,2.-3,8.-6,2.-6,1.-6";
    private const string Force = "FORCE,2,2,,1000.,0.,1.,1.";

    /// <summary>PL³/3EI, with I1 and with I2.</summary>
    private const double Stiff = 1000 * 8 / (3 * 2e11 * 8e-6);
    private const double Soft = 4 * Stiff;

    [Theory]
    [InlineData(Bar, Bar, Stiff, Soft)]
    [InlineData(Bar, "CBAR,1,1,1,2,5.,0.,-1.", Soft, Stiff)]
    [InlineData(Bar, "CBAR,1,1,2,1,0.,1.,0.", Stiff, Soft)]
    [InlineData(Bar, "CBAR,1,1,1,2,7\nGRID,7,,1.,0.,3.", Soft, Stiff)]
    [InlineData(Bar, "CBAR,1,,1,2\nBAROR,,1,,,0.,0.,1.", Soft, Stiff)]
    [InlineData(Bar, "CBAR,1,1,1,2,,1.\nBAROR,,,,,7\nGRID,7,,1.,0.,3.", Stiff, Soft)]
    [InlineData("GRID,1,,0.,0.,0.", "GRID,1,,0.,0.,0.,5\nCORD2R,5,,0.,0.,0.,0.,1.,0.\n,1.,0.,0.", Soft, Stiff)]
    [InlineData(
        Bar + "\n" + Property,
        "CBEAM,1,,1,2\nBEAMOR,,4,,,0.,1.,0.\nPBEAM,4,1,2.-3,8.-6,2.-6,,1.-6",
        Stiff,
        Soft
    )]
    public void I1_resists_bending_in_the_plane_of_the_orientation_vector(
        string clean,
        string typed,
        double y,
        double z
    )
    {
        var tip = Cantilever(clean, typed).AnalyzeElastic().Displacements["2"];
        Near.Equal(y, tip.Y);
        Near.Equal(z, tip.Z);
    }

    /// <summary>I1 and I2 are Σ(b h³/12 + A d²) by hand.</summary>
    [Theory]
    [InlineData("BAR", ".06,.1", 6e-3, 5e-6, 1.8e-6)]
    [InlineData("ROD", ".1", Math.PI * 1e-2, Math.PI * 0.25e-4, Math.PI * 0.25e-4)]
    [InlineData("TUBE", ".2,.1", Math.PI * 3e-2, Math.PI * 3.75e-4, Math.PI * 3.75e-4)]
    [InlineData("TUBE2", ".2,.1", Math.PI * 3e-2, Math.PI * 3.75e-4, Math.PI * 3.75e-4)]
    [InlineData("BOX", ".3,.6,.1,.1", 0.14, (0.0648 - 0.0064) / 12, (0.0162 - 0.0004) / 12)]
    [InlineData("BOX", ".3,.6,.2,.1", 0.16, (0.0648 - 0.0008) / 12, (0.0162 - 0.0002) / 12)]
    [InlineData("I", ".6,.3,.3,.1,.1,.1", 0.1, (0.0648 - 0.0128) / 12, (0.0054 + 0.0004) / 12)]
    [InlineData("I1", ".2,.1,.4,.6", 0.1, (0.0648 - 0.0128) / 12, (0.0054 + 0.0004) / 12)]
    [InlineData("H", ".4,.2,.3,.1", 0.1, (0.0054 + 0.0004) / 12, (0.0648 - 0.0128) / 12)]
    [InlineData("CHAN", ".3,.5,.1,.1", 0.09, (0.0375 - 0.0054) / 12, 0.0019 - 0.0105 * 0.0105 / 0.09)]
    [InlineData("CHAN1", ".2,.1,.3,.5", 0.09, (0.0375 - 0.0054) / 12, 0.0019 - 0.0105 * 0.0105 / 0.09)]
    [InlineData("CHAN2", ".1,.1,.3,.5", 0.09, 0.0019 - 0.0105 * 0.0105 / 0.09, (0.0375 - 0.0054) / 12)]
    [InlineData("T", ".3,.4,.1,.1", 0.06, 8.5e-4, 2.5e-4)]
    [InlineData("T1", ".3,.3,.1,.1", 0.06, 2.5e-4, 8.5e-4)]
    [InlineData("CROSS", ".2,.1,.5,.1", 0.07, (0.0125 + 0.0002) / 12, (0.0027 + 0.0004) / 12)]
    public void A_library_shape_bends_as_its_dimensions_say(
        string type,
        string sizes,
        double area,
        double i1,
        double i2
    )
    {
        var model = Cantilever(Property, $"PBARL,1,1,,{type}\n,{sizes}");
        var tip = model.AnalyzeElastic().Displacements["2"];
        Near.Equal(area, model.Areas[0]);
        Near.Equal(Stiff * 8e-6 / i1, tip.Y);
        Near.Equal(Stiff * 8e-6 / i2, tip.Z);
    }

    /// <summary>wL⁴/8EI for a uniform load, and ML²/2EI for a moment.</summary>
    [Theory]
    [InlineData("PLOAD1,2,1,FY,FR,0.,500.,1.,500.", 0.375 * Stiff, 0)]
    [InlineData("PLOAD1,2,1,FZE,LE,0.,500.,2.,500.", 0, 0.375 * Soft)]
    [InlineData("MOMENT,2,2,,1000.,0.,0.,1.", 0.75 * Stiff, 0)]
    [InlineData("MOMENT1,2,2,1000.,1,7\nGRID,7,,0.,3.,0.", 0, -0.75 * Soft)]
    [InlineData("MOMENT2,2,2,1000.,1,2,1,7\nGRID,7,,0.,3.,0.", 0.75 * Stiff, 0)]
    [InlineData("FORCE2,2,2,1000.,1,2,1,7\nGRID,7,,0.,3.,0.", 0, Soft)]
    [InlineData("GRAV,2,,10.,0.,1.,0.", 0.375 * Stiff * 157 / 500, 0)]
    public void Moments_and_loads_along_a_bar_bend_it(string load, double y, double z)
    {
        var tip = Cantilever(Force, load).AnalyzeElastic().Displacements["2"];
        Assert.Equal(0, Geometry.Difference(tip, (0, y, z)).Length, 1e-9 * Stiff);
    }

    [Fact]
    public void A_torque_twists_by_TL_over_GJ() =>
        Near.Equal(
            1000 * 2 / (8e10 * 1e-6),
            Cantilever(Force, "MOMENT,2,2,,1000.,1.,0.,0.").AnalyzeElastic().Rotations["2"].X
        );

    [Fact]
    public void A_projected_load_acts_on_the_plan_length()
    {
        var model = Cantilever("2.,0.,0.", "4.,3.,0.", Force, "PLOAD1,2,1,FY,FRPR,0.,-500.,1.,-500.");
        Near.Equal(4 * 500, model.AnalyzeElastic().Reactions["1"].Y);
    }

    /// <summary>A propped cantilever under w has the end moment wL²/8.</summary>
    [Theory]
    [InlineData("0.,1.,1.", ",456", "FY", 3)]
    [InlineData("0.,1.,0.", ",6", "FY", 2)]
    [InlineData("0.,0.,1.", ",5", "FY", 2)]
    [InlineData("0.,0.,1.", ",6", "FZ", 2)]
    public void A_pin_flag_releases_its_end(string toward, string flags, string along, int dimension)
    {
        var model = Cantilever(
            Bar,
            $"CBAR,1,1,1,2,{toward}\n,{flags}",
            "123456,1",
            "123456,1,2",
            Force,
            $"PLOAD1,2,1,{along},FR,0.,500.,1.,500."
        );
        var result = model.AnalyzeElastic();
        Assert.Equal(dimension, model.Dimension);
        Near.Equal(250, result.ReactionMoments["1"].Length);
        Assert.Equal(0, result.ReactionMoments["2"].Length);
    }

    [Theory]
    [InlineData("0.,1.,0.", "MOMENT,2,2,,1000.,0.,0.,1.", 0.75 * Stiff)]
    [InlineData("0.,0.,1.", "MOMENT,2,2,,1000.,0.,1.,0.", -0.75 * Stiff)]
    public void A_deck_without_I2_is_a_plane_frame(string toward, string load, double rise)
    {
        var model = Cantilever(Bar, "CBAR,1,1,1,2," + toward, Property, "PBAR,1,1,2.-3,8.-6", Force, load);
        Assert.Equal(2, model.Dimension);
        Near.Equal(rise, model.AnalyzeElastic().Displacements["2"].Y);
        Warns(model, "sway out of it is not checked");
    }

    [Fact]
    public void A_plane_frame_may_bend_its_section_about_the_weak_axis()
    {
        var model = Cantilever(Bar, "CBAR,1,1,1,2,0.,0.,1.\nGRDSET,,,,,,,345", "0.,1.,1.", "0.,1.,0.");
        Assert.Equal(2, model.Dimension);
        Near.Equal(Soft, model.AnalyzeElastic().Displacements["2"].Y);
    }

    [Theory]
    [InlineData("", null, null)]
    [InlineData("\n,.1,.05,-.08,.05,-.08,-.04,.1,-.04", 8e-5, 4e-5)]
    [InlineData("\n,.1,0.,-.1,0.", 8e-5, null)]
    [InlineData("\n,.1,.01,.1,-.01", null, null)]
    public void A_modulus_comes_only_from_points_that_can_lie_on_the_edges(string points, double? y, double? z)
    {
        var model = Cantilever(Property, Property + points);
        var section = SectionProperties.Of(model.Definition.Sections[0]);
        Near.Equal(y, section.PlasticModulusY);
        Near.Equal(z, section.PlasticModulusZ);
        Warns(model, y is null ? "has no plasticModulusY" : "the smaller elastic one was taken");
    }

    [Fact]
    public void A_pinned_angle_buckles_about_its_weak_principal_axis()
    {
        var model = Import(Deck("cbar-pinned", "1.-6,1.-6,2.-6", "1.-6,1.-6,2.-6\n,\n,,,6.-7"));
        Near.Equal(4e-7, model.Definition.Sections[0].SecondMomentZ);
    }

    [Theory]
    [InlineData(Bar, Bar + "\n,,,0.,.1", "RED090: CBAR 1 has an offset")]
    [InlineData(Bar, Bar + "\n,,6", "RED090: CBAR 1 releases one bending moment of two")]
    [InlineData(Bar, Bar + "\n,,4", "RED090: CBAR 1 releases its torque alone")]
    [InlineData(Bar, Bar + "\n,1", "RED090: CBAR 1 releases an axial force or a shear")]
    [InlineData(Bar, Bar + ",,+B", "RED091: CBAR 1 is cut short")]
    [InlineData(Bar, "CBAR,1,1,1,2", "RED091: CBAR 1 has no orientation vector")]
    [InlineData(Bar, "CBAR,1,1,1,2,1.,0.,0.", "RED091: CBAR 1 has its orientation vector along its axis")]
    [InlineData(Property, Property + "\n,\n,,,1.-6", "RED090: PBAR 1 bends about axes that are not its principal")]
    [InlineData(Property, "PBARL,1,1,,L\n,.1,.1,.01,.01", "RED090: PBARL 1 bends about axes that are not")]
    [InlineData(Property, "PBARL,1,1,,HEXA\n,.1,.3,.3", "RED090: PBARL 1 has the shape 'HEXA'")]
    [InlineData(Property, "PBARL,1,1,,I\n,.2,.1,.1,.01", "RED091: PBARL 1 is cut short")]
    [InlineData(Property, "PBARL,1,1,,TUBE\n,.1,.2", "RED091: The dimensions of PBARL 1 make no TUBE")]
    [InlineData(Bar, "CBEAM,1,1,1,2,0.,1.,0.\nPBEAM,1,1,1.,1.,1.,,1.\n,NO,1.,.5", "RED090: PBEAM 1 is tapered")]
    [InlineData(Bar, "CBEAM,1,1,1,2,0.,1.,0.\nPBEAML,1,1,,ROD\n,.1,,YES,1.,.2", "RED090: PBEAML 1 is tapered")]
    [InlineData(Force, "PLOAD1,2,1,FY,FR,0.,5.,.5,5.", "RED090: PLOAD1 2 covers a part of CBAR 1")]
    [InlineData(Force, "PLOAD1,2,1,FY,LE,0.,5.,1.,5.", "RED090: PLOAD1 2 covers a part of CBAR 1")]
    [InlineData(Force, "PLOAD1,2,1,FY,FR,0.,5.,1.,6.", "RED090: PLOAD1 2 varies along CBAR 1")]
    [InlineData(Force, "PLOAD1,2,1,FY,FR,.5,5.", "RED090: PLOAD1 2 is a force at one point")]
    [InlineData(Force, "PLOAD1,2,1,MX,FR,0.,5.,1.,5.", "RED090: PLOAD1 2 is a moment along")]
    [InlineData(Force, "PLOAD1,2,1,FY,FR,0.,5.,1.", "RED091: PLOAD1 2 is cut short")]
    [InlineData(Force, Force + "\nSPC,1,1,6,.01", "RED090: SPC 1 enforces a displacement")]
    public void What_a_model_cannot_hold_is_refused(string clean, string typed, string words) =>
        Assert.Contains(words, ErrorOf(Deck("cantilever", clean, typed)));

    [Theory]
    [InlineData(Property, Property + "\n,\n,.8,.8", "PBAR 1 deforms in shear")]
    [InlineData(Bar, Bar + "\n,,56", "CBAR 1 can carry a torque in the deck")]
    [InlineData(",.25,", ",,", "has neither G nor NU")]
    public void What_differs_from_the_deck_is_said(string clean, string typed, string words) =>
        Warns(Cantilever(clean, typed), words);

    [Fact]
    public void The_reactions_of_a_mixed_frame_balance_every_load_and_mass()
    {
        var reactions = Import(Deck("portal")).AnalyzeElastic().Reactions;
        double column = 2 * 0.1 * 0.009 + 0.182 * 0.006;
        double beam = 0.1 * 0.01 + 0.19 * 0.008;
        double volume = 3 * column + 3 * 2e-3 + 4 * beam + Math.Sqrt(13) * Math.PI * 0.055 * 0.005;
        double mass = 7850 * volume + 4 * 5 + 100;
        Near.Equal(1.5 * 2000 * 4 + 1.35 * 9.81 * mass, reactions.Sum(reaction => reaction.Z));
    }

    private TrussModel Cantilever(params string[] edits) => Import(Deck("cantilever", edits));
}
