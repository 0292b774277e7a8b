using Redundancy.Sections;

namespace Redundancy.Tests.Sections;

public class StandardNameTests
{
    private const AreaUnit Millimetres = AreaUnit.SquareMillimetre;

    [Theory]
    [InlineData("CHS 114.3x5", "chs114.3X5.0", "CHS 114,3 × 5", "114.3x5 CHS", "CHS-114.3*5", "CHS Ø114.30/5 mm")]
    [InlineData("CHS 114.3x5", " CHS\u00a0114.3 x 5.00 ", "CHS_114.3-5", "RO 114.3x5", "114.3mm x 5mm CHS")]
    [InlineData("CHS 101.7x2.35", "CHS101,7x2,35", "Ø101.7x2.35", "ø 101,7/2,35")]
    [InlineData("SHS 100x100x5", "SHS 100x5", "100x100x5.0 SHS", "shs100/100/5", "RHS 100x100x5")]
    [InlineData("RHS 200x100x6.3", "RHS200X100X6,3", "200 x 100 x 6.3 RHS", "RHS 100x200x6.3")]
    [InlineData("IPE 300", "IPE300", "ipe-300", "IPE–300", "300 IPE")]
    [InlineData("HEA 200", "HE 200 A", "HE200A", "HEA200", "HE-A 200", "he-200-a", "IPBl 200")]
    [InlineData("HEM 200", "HE 200 M", "IPBv 200")]
    [InlineData("HEB 200", "HE200B", "HE 200 B", "IPB 200")]
    [InlineData("W14x132", "W14X132", "w 14 x 132", "W14×132", "W-14*132")]
    [InlineData("W6x8.5", "W6X8.50")]
    [InlineData("L 100x100x10", "L100x10", "100x100x10 EA", "L100/100/10", "RSA 100x100x10", "∠100×10")]
    [InlineData("L 40x40x4", "L40/4", "L 40/40/4")]
    [InlineData("L4x4x1/2", "L4X4X1/2", "L 4 x 4 x 0.5", "L4x4x.5", "L4x1/2")]
    [InlineData("L3-1/2x3-1/2x5/16", "L3 1/2 x 3 1/2 x 5/16", "L3.5x3.5x5/16")]
    [InlineData("L8x8x1-1/8", "L8X8X1 1/8")]
    public void Every_spelling_finds_the_same_section(string canonical, params string[] spellings)
    {
        var section = StandardSections.Find(canonical, Millimetres);

        Assert.Equal(canonical, section?.Id);
        Assert.All(spellings, spelling => Assert.Equal(section, StandardSections.Find(spelling, Millimetres)));
    }

    /// <summary>Several of these are real sections that are not tabled, and must not pass for a neighbour.</summary>
    [Theory]
    [InlineData("", "CHS", "300", "IPE 310", "IPE 300 A", "IPEA 300", "HE 200", "HE 200 AA", "W360x196", "2L 100x10")]
    [InlineData("CHS 114.3", "CHS 114.3x5x5", "CHS 114.3.1x5", "CHS 114.3x0", "CFCHS 114.3x5", "CHS 4.5\"x0.25\"")]
    [InlineData("L 100x75x8", "L 100x100", "RHS 200x100", "SHS 100x50x5", "CHS 1e2x5", "IPE ３００", "1/2 IPE 300")]
    public void Other_names_find_nothing(params string[] names) =>
        Assert.All(names, name => Assert.Null(StandardSections.Find(name, Millimetres)));

    [Theory]
    [InlineData("IPE 310", "IPE 300")]
    [InlineData("IEP 300", "IPE 300")]
    [InlineData("IPE 3OO", "IPE 300")]
    [InlineData("CSH 114.3x5", "CHS 114.3x5")]
    [InlineData("HE 210 B", "HEB 220")]
    [InlineData("W14x131", "W14x132")]
    [InlineData("W360x196", "W14x132")]
    [InlineData("L 100x100x10.2", "L 100x100x10")]
    [InlineData("SHS 100x50x5", "RHS 100x50x5")]
    [InlineData("CSH", "CHS")]
    [InlineData("top chord", null)]
    [InlineData("", null)]
    public void A_slip_is_offered_the_nearest_name(string typed, string? nearest) =>
        Assert.Equal(nearest, StandardSections.Nearest(typed));

    [Theory]
    [InlineData("CHS 100x50", "thinner than its radius")]
    [InlineData("CHS 5x114.3", "thinner than its radius")]
    [InlineData("RHS 200x40x12", "a quarter of its width")]
    [InlineData("CHS 0.1143x0.005", "in millimetres")]
    [InlineData("RHS 200x100", "depth, width and wall")]
    [InlineData("L 100x75x8", "only equal angles")]
    public void Impossible_dimensions_are_explained(string name, string reason)
    {
        Assert.Null(StandardSections.Find(name, Millimetres));
        Assert.Contains(reason, StandardSections.Explain(name), StringComparison.Ordinal);
    }

    [Fact]
    public void Dimensions_are_converted_to_the_unit_of_the_model()
    {
        Near.Equal(0.3, StandardSections.Find("IPE 300", AreaUnit.SquareMetre)!.Depth, 1e-14);
        Near.Equal(4.5, StandardSections.Find("CHS 114.3x5", AreaUnit.SquareInch)!.Diameter, 1e-14);
        Near.Equal(8 * 25.4, StandardSections.Find("W8x31", Millimetres)!.Width, 1e-14);
    }

    [Theory]
    [InlineData("ipe", 18)]
    [InlineData("HE-A", 24)]
    [InlineData("HEB", 24)]
    [InlineData("W", 289)]
    public void A_family_has_the_whole_range(string name, int count) =>
        Assert.Equal(count, StandardSections.Family(name, Millimetres)!.Count);

    [Fact]
    public void Each_family_ascends_in_area_and_its_names_find_its_sizes()
    {
        foreach (string name in StandardSections.FamilyNames)
        {
            var sizes = StandardSections.Family(name, Millimetres)!;
            double[] areas = [.. sizes.Select(size => Math.Round(SectionProperties.Of(size).Area, 4))];

            Assert.Equal(areas.Order(), areas);
            Assert.Distinct(sizes.Select(size => size.Id));
            Assert.All(sizes, size => Assert.Equal(size, StandardSections.Find(size.Id, Millimetres)));
        }

        Assert.Null(StandardSections.Family("IPE 300", Millimetres));
    }
}
