using Redundancy.Sections;

namespace Redundancy.Tests.Sections;

public class LocalBucklingTests
{
    [Theory]
    [InlineData("CHS 273x4", 355, "wall", 68.25, 59.58)]
    [InlineData("SHS 200x200x5", 355, "wall", 37, 34.17)]
    [InlineData("IPE 300", 355, "web", 35.01, 34.17)]
    [InlineData("IPE 600", 235, "web", 42.83, 42)]
    [InlineData("L 100x100x8", 235, "leg", 12.5, 11.5)]
    public void Class_4_is_found(string name, double yieldStress, string plate, double ratio, double limit) =>
        Matches(Slender(name, yieldStress, 210_000, aisc: false), plate, ratio, limit);

    /// <summary>The AISC Manual marks the W shape and the angle as slender in compression.</summary>
    [Theory]
    [InlineData("W14x43", 50, "web", 37.57, 35.88)]
    [InlineData("L4x4x1/4", 36, "leg", 16, 12.77)]
    [InlineData("CHS 273x4", 50, "wall", 68.25, 63.8)]
    [InlineData("RHS 200x100x5", 50, "wall", 37, 33.72)]
    public void A_slender_element_is_found(string name, double yieldStress, string plate, double ratio, double limit) =>
        Matches(Slender(name, yieldStress, 29_000, aisc: true), plate, ratio, limit);

    [Theory]
    [InlineData("CHS 273x5", 355, 210_000, false)]
    [InlineData("IPE 300", 275, 210_000, false)]
    [InlineData("HEA 300", 355, 210_000, false)]
    [InlineData("L 100x100x10", 275, 210_000, false)]
    [InlineData("W14x48", 50, 29_000, true)]
    [InlineData("W14x90", 50, 29_000, true)]
    public void A_stocky_section_passes(string name, double yieldStress, double modulus, bool aisc) =>
        Assert.Null(Slender(name, yieldStress, modulus, aisc));

    [Theory]
    [InlineData(false, 145.0 / 8, 11.39)]
    [InlineData(true, 150.0 / 8, 13.57)]
    public void The_wide_flange_of_a_welded_section_is_found(bool aisc, double ratio, double limit)
    {
        var welded = StandardSections.Find("HEA 300", AreaUnit.SquareMillimetre)! with
        {
            Web = 10,
            Flange = 8,
            Radius = null,
        };

        Matches(LocalBuckling.SlenderPlate(welded, 355, 210_000, aisc), "flange", ratio, limit);
    }

    private static Plate? Slender(string name, double yieldStress, double modulus, bool aisc) =>
        LocalBuckling.SlenderPlate(StandardSections.Find(name, AreaUnit.SquareInch)!, yieldStress, modulus, aisc);

    private static void Matches(Plate? found, string plate, double ratio, double limit)
    {
        Assert.Equal(plate, found?.Name);
        Near.Equal(ratio, found!.Ratio, 1e-3);
        Near.Equal(limit, found.Limit, 1e-3);
    }
}
