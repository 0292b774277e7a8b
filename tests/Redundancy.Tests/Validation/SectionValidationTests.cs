using Redundancy.Definition;
using static Redundancy.Tests.Validation.SteelBracket;

namespace Redundancy.Tests.Validation;

public class SectionValidationTests
{
    private static readonly SectionInput AreaAlone = new() { Area = 700 };

    public static TheoryData<SectionInput, string> FaultySections =>
        new()
        {
            { new(), "RED135 sections[0]" },
            {
                new() { Diameter = 60, Thickness = 4 },
                "RED135 sections[0].diameter"
            },
            { SectionInput.Chs(60, 4) with { Thickness = null }, "RED135 sections[0]" },
            { SectionInput.Chs(60, 4) with { Radius = 2 }, "RED135 sections[0].radius" },
            { SectionInput.Chs(60, 4) with { Shape = (SectionShape)9 }, "RED021 sections[0].shape" },
            { SectionInput.Chs(60, 0), "RED021 sections[0].thickness" },
            { SectionInput.Chs(60, 30), "RED136 sections[0].thickness" },
            { SectionInput.Chs(1e20, 1e-20), "RED136 sections[0]" },
            { SectionInput.Rhs(80, 40, 20), "RED136 sections[0].thickness" },
            { SectionInput.Rhs(80, 40, 4, 21), "RED136 sections[0].radius" },
            { SectionInput.I(100, 50, 50, 6), "RED136 sections[0].web" },
            { SectionInput.I(100, 50, 4, 50), "RED136 sections[0].flange" },
            { SectionInput.I(100, 50, 4, 6, 24), "RED136 sections[0].radius" },
            { SectionInput.Channel(100, 50, 4, 6, 45), "RED136 sections[0].radius" },
            { SectionInput.Angle(50, 30, 30), "RED136 sections[0].thickness" },
            { AreaAlone with { SecondMomentZ = double.NaN }, "RED021 sections[0].secondMomentZ" },
            // Metres, then tenths of a millimetre, where millimetres are meant.
            { SectionInput.Round(0.03), "RED137 sections[0]" },
            { SectionInput.Chs(6000, 400), "RED137 sections[0]" },
            // Values from a table in cm² and cm⁴.
            { SectionInput.Chs(60, 4) with { Area = 7.04 }, "RED137 sections[0].area" },
            { AreaAlone with { SecondMomentY = 27.7, SecondMomentZ = 27.7 }, "RED118 sections[0].secondMomentY" },
            { AreaAlone with { SecondMomentY = 2.77e9, SecondMomentZ = 2.77e9 }, "RED119 sections[0].secondMomentY" },
        };

    [Fact]
    public void The_bracket_is_clean() => Steel.Gives();

    [Theory]
    [MemberData(nameof(FaultySections))]
    public void A_faulty_section_is_reported_once_and_not_at_its_members(SectionInput section, string finding) =>
        Steel.Tube(section).GivesAt(finding);

    [Fact]
    public void A_flat_bar_by_its_properties_is_believed() =>
        Steel
            .Tube(
                new()
                {
                    Area = 600,
                    SecondMomentY = 180000,
                    SecondMomentZ = 5000,
                }
            )
            .Gives();

    [Theory]
    [InlineData("tueb", "There is no section 'tueb'; did you mean 'tube'?")]
    [InlineData("IEP 300", "There is no section 'IEP 300'; did you mean 'IPE 300'?")]
    [InlineData(" ", "The name of a section is missing")]
    public void An_unknown_section(string name, string message) =>
        Steel.Member(1, m => m with { Section = name }).Gives("RED130 members[1].section: " + message);

    [Theory]
    [InlineData("IPE 310", "IPE 300")]
    [InlineData("CHS", null)]
    [InlineData("CHX", null)]
    public void Only_a_section_is_offered_to_a_member(string name, string? nearest) =>
        Assert.Equal(nearest, Assert.Single(Steel.Member(1, m => m with { Section = name }).Problems()).Suggestion);

    [Fact]
    public void Independent_errors_come_together() =>
        Builder()
            .SetPartialFactor("steel", 0)
            .SetAfterBuckling("steel", 1.1)
            .SetAfterYield("steel", -0.1)
            .SetResistance("Arm", tension: -1, compression: 0)
            .SetMaxEvents("ultimate", -1)
            .SetDynamicFactor(0.5)
            .AddSection("tube", AreaAlone)
            .SetSection("Tie", "tub")
            .GivesAt(
                "RED015 sections[1].id",
                "RED021 materials[0].partialFactor",
                "RED021 materials[0].afterBuckling",
                "RED021 materials[0].afterYield",
                "RED021 members[1].tensionResistance",
                "RED021 members[1].compressionResistance",
                "RED021 loadCases[0].maxEvents",
                "RED021 damage.dynamicFactor",
                "RED130 members[2].section"
            );

    [Fact]
    public void Values_that_exclude_each_other()
    {
        Steel.Member(0, m => m with { Area = 700 }).GivesAt("RED134 members[0].area");
        var both = new Buckling
        {
            LengthZ = 1,
            EffectiveLengthFactorZ = 1,
            LengthY = 2,
            EffectiveLengthFactor = 1,
        };
        Steel.Member(0, m => m with { Buckling = both }).GivesAt("RED134 members[0].buckling.lengthZ");
        Steel
            .Member(0, m => m with { Buckling = new() { SecondMoment = 3e5 } })
            .GivesAt("RED138 members[0].buckling.secondMoment");
    }

    [Fact]
    public void A_buckling_length_in_another_unit()
    {
        Steel
            .Member(1, m => m with { Buckling = new() { LengthZ = 0.001 } })
            .Gives(
                "RED153 members[1].buckling.lengthZ: The buckling length of member 'Arm' is 0.001 m, for a member of "
                    + "1 m; write it in m, as the coordinates"
            );
        Steel
            .Material(m => m with { Buckling = new() { LengthY = 1000 } })
            .GivesAt("RED153 materials[0].buckling.lengthY");
        Steel
            .Member(1, m => m with { Buckling = new() { LengthY = 12, LengthZ = 0.1 } })
            .Gives();
    }

    [Fact]
    public void A_resistance_factor_given_as_a_partial_factor() =>
        Builder()
            .SetPartialFactor("steel", 0.9)
            .Gives(
                "RED139 materials[0].partialFactor: The partial factor of material 'steel' is 0.9, which raises its "
                    + "resistances, as it divides them; for a resistance factor φ of 0.9, write 1.111"
            );

    [Fact]
    public void Only_what_buckles_or_swings_needs_a_modulus()
    {
        var soft = Steel.Material(m => m with { YoungsModulus = null });
        soft.GivesAt("RED026 materials[0]");
        soft.Material(m => m with { Buckling = new() { Curve = BucklingCurve.None } }).Gives();
        var plain = soft.Tube(AreaAlone).Member(1, m => m with { Section = "tube" });
        plain.Gives();
        (plain with { Damage = new() { DynamicFactor = 2 } }).Gives(
            "RED026 materials[0]: Material 'steel' has no Young's modulus, which the dynamic factor needs"
        );
        (plain with { Catalogues = new([new("*", new(["CHS"]))]) }).GivesAt("RED026 materials[0]");
    }

    [Fact]
    public void A_strut_that_cannot_buckle_does_not_pass_in_silence()
    {
        static MemberDefinition ByArea(MemberDefinition member) => member with { Section = null, Area = 500 };
        var curved = Steel.Material(m => m with { Buckling = new() { Curve = BucklingCurve.A } });
        Steel.Tube(AreaAlone).GivesAt("RED120 members[0]");
        Steel.Member(1, ByArea).GivesAt("RED120 members[1]");
        curved.Member(1, ByArea).GivesAt("RED029 members[1].buckling");
        curved.Member(1, m => ByArea(m) with { Buckling = new() { Curve = BucklingCurve.None } }).Gives();
    }

    [Fact]
    public void A_design_with_scaled_and_removed_members_reads_back_clean()
    {
        var curved = TrussModel.Create(Steel.Material(m => m with { Buckling = new() { Curve = BucklingCurve.A } }));
        var design = TrussModel.Parse(curved.WithAreas([900, 0, 1e-3]).ToJson());
        Assert.Equal([900, 0, 1e-3], design.Areas);
        Assert.Empty(design.Warnings);
    }

    [Fact]
    public void Catalogues_that_are_at_fault()
    {
        Builder().AddCatalogue("diagonals", "tube", "CHS").AddCatalogue("Arm", "ipe100").Gives();
        Builder()
            .AddCatalogue("diagonal", "CHS")
            .Gives("RED132 design.catalogues[0]: There is no group or member 'diagonal'; did you mean 'diagonals'?");
        Builder().AddCatalogue("Tie", "CHS").GivesAt("RED132 design.catalogues[0]");
        Builder().AddCatalogue("*", "tube", "HEX").GivesAt("RED130 design.catalogues[0][1]");
        Builder().AddCatalogue("*").GivesAt("RED020 design.catalogues[0]");
        Builder().AddCatalogue("*", "IPE 100", "ipe100").GivesAt("RED019 design.catalogues[0][1]");
        Builder().AddCatalogue("Arm", "CHS").AddCatalogue("Arm", "SHS").GivesAt("RED015 design.catalogues[1]");
        Builder()
            .AddCatalogue("Arm", "CHS")
            .AddCatalogue("diagonals", "CHS")
            .AddCatalogue("*", "SHS")
            .GivesAt("RED030 design.catalogues[2]");
    }

    [Fact]
    public void A_catalogue_needs_a_section_within_the_bounds_of_the_whole_group()
    {
        var bounded = Steel.Member(0, m => m with { MinArea = 700 }).Member(2, m => m with { MaxArea = 1000 });
        TrussDefinition With(params string[] sections) => bounded with { Catalogues = new([new("*", sections)]) };

        // The areas are 557, 1717 and 704.
        With("CHS 48.3x4", "CHS 114.3x5").GivesAt("RED023 design.catalogues[0]");
        With("CHS 48.3x4", "tube").Gives();
    }

    [Fact]
    public void Layouts_take_sections_and_a_member_s_section_comes_before_its_group_s()
    {
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 210000)
            .SetSection("t0-t1", "SHS 80x5")
            .AddGirder(GirderKind.Warren, 3, 9, 2, "CHS 60.3x4", grouped: true)
            .SetGroupSection("top", "CHS 88.9x4")
            .AddGroundStructure(1, 1, (1, 1), "IPE 100", options: new() { Origin = (20, 0) })
            .AddMember("link", "b3", "n0_0", default)
            .SetSupport("b0", Axes.XY)
            .AddLoadCase("none")
            .Build();
        string[] members = ["b0-b1", "t0-t1", "t1-t2", "n0_0-n1_1", "link"];
        Assert.Equal(
            ["CHS 60.3x4", "SHS 80x80x5", "CHS 88.9x4", "IPE 100", null],
            members.Select(id => model.Members[id].Section?.Id)
        );
    }

    [Fact]
    public void A_call_that_names_no_part() =>
        Builder()
            .SetPartialFactor("stel", 1)
            .SetResistance("Arn", 1)
            .SetGroupSection("diagonal", "tube")
            .AddActionLoad("snwo", "Tip", (0, -1))
            .AddVariableAction("ultimat", "snow")
            .GivesAt("RED011 materials", "RED013 members", "RED132 members", "RED131 actions", "RED012 loadCases");
}
