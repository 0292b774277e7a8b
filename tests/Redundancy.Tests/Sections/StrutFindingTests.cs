using Redundancy.Design;
using static Redundancy.Tests.Sections.Posts;

namespace Redundancy.Tests.Sections;

public class StrutFindingTests
{
    [Fact]
    public void A_slender_section_is_named_with_its_plate_and_the_limit()
    {
        var finding = Assert.Single(Single(""" "section": "ipe300" """, Curve("b")).Warnings);

        Assert.Equal(("RED150", "members[0].section"), (finding.Id, finding.Path));
        Assert.StartsWith(
            "The web of section 'IPE 300' (member 'post') has a ratio of width to thickness of 35.01, above the 34.17 "
                + "of class 3 in EN 1993-1-1, table 5.2.",
            finding.Message
        );
    }

    [Theory]
    [InlineData("IPE 300", "aisc", "")]
    [InlineData("IPE 600", "aisc", "RED150")]
    [InlineData("IPE 600", "none", "")]
    [InlineData("L 100x100x12", "b", "RED151")]
    [InlineData("L 100x100x8", "b", "RED150 RED151")]
    [InlineData("UPE 200", "c", "RED151")]
    [InlineData("HEB 200", "c", "")]
    public void What_the_resistance_leaves_out_is_found(string section, string curve, string findings) =>
        Assert.Equal(findings, Ids(Single($""" "section": "{section}" """, Curve(curve))));

    [Fact]
    public void A_design_warns_of_a_slender_section_that_it_has_chosen()
    {
        var start = Single(Tube, Curve("a"));
        var truss = start.Definition;
        var design = start.Rebuilt(truss with { Members = new[] { truss.Members[0] with { Section = "CHS 273x4" } } });

        Assert.StartsWith("The wall of section 'CHS 273x4'", Assert.Single(SectionWarning.Of(start, design)));
        Assert.Empty(SectionWarning.Of(start, start));
    }

    [Fact]
    public void A_cable_is_not_checked() =>
        Assert.Equal("", Ids(Single(""" "section": "L 100x100x8" """, """ "compressionYieldStress": 0 """, load: -1)));

    [Theory]
    [InlineData(""", "secondMomentY": 1e6""", "a", "RED152")]
    [InlineData("", "a", "RED152")]
    [InlineData("", null, "")]
    [InlineData(""", "secondMomentY": 1e6, "secondMomentZ": 1e6""", "a", "")]
    public void An_axis_without_a_second_moment_is_found(string moments, string? curve, string findings)
    {
        var model = Model(
            curve is null ? """ "partialFactor": 1 """ : Curve(curve),
            $$"""
            "sections": [ { "id": "given", "area": 1000 {{moments}} } ],
            "nodes": [ { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [0, 3], "fixed": "x" } ],
            "members": [ { "id": "post", "from": "A", "to": "B", "section": "given" } ],
            "loadCases": [ { "id": "load", "variable": [ { "node": "B", "force": [0, -100] } ] } ]
            """
        );

        Assert.Equal(findings, Ids(model));
    }

    [Theory]
    [InlineData(""" "area": 500 """, "RED120")]
    [InlineData(""" "area": 500, "buckling": { "shapeFactor": 0.5 } """, "")]
    [InlineData(""" "area": 500, "buckling": { "curve": "none" } """, "")]
    public void A_strut_that_never_buckles_beside_one_with_a_section_is_found(string other, string findings)
    {
        var model = Model(
            """ "partialFactor": 1 """,
            $$"""
            "nodes": [ { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [4, 0], "fixed": "xy" },
              { "id": "top", "at": [2, 2] } ],
            "members": [ { "id": "tube", "from": "A", "to": "top", {{Tube}} },
              { "id": "other", "from": "B", "to": "top", {{other}} } ],
            "loadCases": [ { "id": "load", "variable": [ { "node": "top", "force": [0, -100] } ] } ]
            """
        );

        Assert.Equal(findings, Ids(model));
    }

    private static string Ids(TrussModel model) => string.Join(' ', model.Warnings.Select(finding => finding.Id));
}
