using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Tests.Sections;

public class SectionPropertyTests
{
    /// <summary>Half a unit in the last of three digits.</summary>
    private const double ThreeDigits = 0.005;

    /// <summary>AISC computes from dimensions with more digits than the three that it prints.</summary>
    private const double RoundedDimensions = 0.012;

    /// <summary>The rows are from the tables of SCI P363 and ArcelorMittal, in centimetres.</summary>
    [Theory]
    [InlineData("CHS 42.4x3.2", 3.94, 7.62, 7.62, 15.2, 4.93, 4.93)]
    [InlineData("CHS 114.3x5", 17.2, 257, 257, 514, 59.8, 59.8)]
    [InlineData("CHS 244.5x10", 73.7, 5070, 5070, 10100, 550, 550)]
    [InlineData("SHS 40x40x5", 6.73, 13.4, 13.4, 22.5, 8.66, 8.66)]
    [InlineData("SHS 100x100x5", 18.7, 279, 279, 439, 66.4, 66.4)]
    [InlineData("RHS 200x100x8", 44.8, 2230, 739, 1800, 282, 172)]
    [InlineData("RHS 500x300x16", 243, 81800, 36800, 80300, 4000, 2800)]
    [InlineData("IPE 300", 53.8, 8360, 604, 19.9, 628, 125)]
    [InlineData("IPE 600", 156, 92100, 3390, 165, 3510, 486)]
    [InlineData("HEA 100", 21.2, 349, 134, 5.28, 83.0, 41.1)]
    [InlineData("HEA 1000", 347, 554000, 14000, 835, 12800, 1470)]
    [InlineData("HEB 200", 78.1, 5700, 2000, 59.7, 642, 306)]
    [InlineData("HEB 400", 198, 57700, 10800, 361, 3230, 1100)]
    [InlineData("HEM 300", 303, 59200, 19400, 1410, 4080, 1910)]
    [InlineData("UPE 300", 56.6, 7820, 538, 31.5, 613, 137)]
    public void European_sections_have_their_published_properties(string name, params object[] published) =>
        HasProperties(name, AreaUnit.SquareCentimetre, published, ThreeDigits);

    [Theory]
    [InlineData("L 50x50x5", 4.80, 17.4, 4.55)]
    [InlineData("L 100x100x10", 19.2, 280, 73.0)]
    [InlineData("L 200x200x16", 61.8, 3720, 960)]
    public void An_angle_has_the_published_second_moments_about_its_principal_axes(
        string name,
        params object[] published
    ) => HasProperties(name, AreaUnit.SquareCentimetre, published, ThreeDigits);

    /// <summary>The rows are from the AISC Shapes Database v16.0, in inches.</summary>
    [Theory]
    [InlineData("W8x31", 9.13, 110, 37.1, 0.536, 30.4, 14.1)]
    [InlineData("W14x132", 38.8, 1530, 548, 12.3, 234, 113)]
    [InlineData("W24x55", 16.2, 1350, 29.1, 1.18, 134, 13.3)]
    [InlineData("W36x925", 272, 73000, 4940, 1430, 4130, 862)]
    [InlineData("L4x4x1/2", 3.75, 8.79, 2.25)]
    public void American_sections_have_their_published_properties(string name, params object[] published) =>
        HasProperties(name, AreaUnit.SquareInch, published, RoundedDimensions);

    [Theory]
    [InlineData("CHS 114.3x5", 89.9)]
    [InlineData("SHS 100x100x5", 81.8)]
    [InlineData("RHS 200x100x8", 251)]
    public void A_tube_has_its_published_torsion_modulus(string name, double published) =>
        Near.Equal(published, Of(name, AreaUnit.SquareCentimetre).TorsionModulus, ThreeDigits);

    [Theory]
    [InlineData("L 100x100x10", 6.97)]
    [InlineData("L 200x200x16", 56.1)]
    public void An_angle_has_a_little_less_than_its_published_torsion_constant(string name, double published) =>
        Assert.InRange(Of(name, AreaUnit.SquareCentimetre).TorsionConstant!.Value / published, 0.98, 1);

    [Fact]
    public void Every_W_shape_weighs_what_its_name_says()
    {
        const double PoundsPerFootAndSquareInch = 490.0 / 144;

        // A name is rounded to a pound, and only nominal: AISC's own area for W21x223 weighs 1.5% more.
        Assert.All(StandardSections.Family("W", AreaUnit.SquareInch)!, shape =>
        {
            double named = SectionName.Parse(shape.Id)!.Numbers[1];
            double weight = SectionProperties.Of(shape).Area * PoundsPerFootAndSquareInch;
            Assert.InRange(weight - named, -0.5 - 0.015 * named, 0.5 + 0.015 * named);
        });
    }

    [Fact]
    public void Fillets_add_what_the_closed_forms_say()
    {
        var ipe = Of("IPE 300", AreaUnit.SquareMillimetre);

        // Four spandrels of radius 15, whose corners are 139.3 from the axis.
        double area = (1 - Math.PI / 4) * 15 * 15;
        double moment = (5.0 / 6 - Math.PI / 4) * Math.Pow(15, 3);
        double inertia = (1 - 5 * Math.PI / 16) * Math.Pow(15, 4);
        double plates = (150 * Math.Pow(300, 3) - (150 - 7.1) * Math.Pow(278.6, 3)) / 12;
        double plastic = (150 * 300 * 300 - (150 - 7.1) * 278.6 * 278.6) / 4;
        Near.Equal(2 * 150 * 10.7 + 278.6 * 7.1 + 4 * area, ipe.Area, 1e-12);
        Near.Equal(plates + 4 * (area * 139.3 * 139.3 - 2 * 139.3 * moment + inertia), ipe.SecondMomentY, 1e-7);
        Near.Equal(plastic + 4 * (area * 139.3 - moment), ipe.PlasticModulusY, 1e-7);
    }

    [Fact]
    public void Solid_bars_have_the_textbook_properties()
    {
        var round = SectionProperties.Of(new SectionDefinition("r") { Shape = SectionShape.Round, Diameter = 2 });
        var flat = SectionProperties.Of(
            new SectionDefinition("f")
            {
                Shape = SectionShape.Flat,
                Depth = 6,
                Width = 3,
            }
        );

        Near.Equal(Math.PI, round.Area);
        Near.Equal(Math.PI / 4, round.SecondMomentZ);
        Near.Equal(4.0 / 3, round.PlasticModulusY);
        Near.Equal(Math.PI / 2, round.TorsionModulus);
        Near.Equal(54, flat.SecondMomentY);
        Near.Equal(13.5, flat.SecondMomentZ);
        Near.Equal(27, flat.PlasticModulusY);
        Near.Equal(13.5, flat.PlasticModulusZ);

        // Timoshenko and Goodier give 0.229 and 0.246 for sides of 2 to 1.
        Near.Equal(0.229 * 6 * 27, flat.TorsionConstant, ThreeDigits);
        Assert.InRange(flat.TorsionModulus!.Value / (0.246 * 6 * 9), 0.99, 1.01);
    }

    [Fact]
    public void An_unequal_angle_agrees_with_a_sum_over_small_squares()
    {
        var angle = SectionProperties.Of(
            new SectionDefinition("a")
            {
                Shape = SectionShape.Angle,
                Depth = 60,
                Width = 100,
                Thickness = 8,
            }
        );

        var cells = (
            from y in Enumerable.Range(0, 400)
            from z in Enumerable.Range(0, 240)
            where y < 32 || z < 32
            select (Y: y / 4.0, Z: z / 4.0)
        ).ToArray();
        double[] Distances(double turn) => [.. cells.Select(c => c.Z * Math.Cos(turn) - c.Y * Math.Sin(turn))];
        double SecondMoment(double turn)
        {
            double[] distances = Distances(turn);
            double mean = distances.Average();
            return distances.Sum(distance => (distance - mean) * (distance - mean)) / 16;
        }

        double PlasticModulus(double turn)
        {
            double[] distances = [.. Distances(turn).Order()];
            return distances.Sum(distance => Math.Abs(distance - distances[distances.Length / 2])) / 16;
        }

        double weak = Enumerable.Range(0, 900).Select(step => step * Math.PI / 900).MinBy(SecondMoment);
        Near.Equal(SecondMoment(weak), angle.SecondMomentZ, 1e-3);
        Near.Equal(SecondMoment(weak + Math.PI / 2), angle.SecondMomentY, 1e-3);
        Near.Equal(PlasticModulus(weak), angle.PlasticModulusZ, 2e-3);
        Near.Equal(PlasticModulus(weak + Math.PI / 2), angle.PlasticModulusY, 2e-3);
    }

    [Fact]
    public void A_stated_property_overrides_the_computed_one_and_the_rest_stay()
    {
        var tube = StandardSections.Find("CHS 114.3x5", AreaUnit.SquareCentimetre)!;

        var stated = SectionProperties.Of(tube with { SecondMomentZ = 100 });
        var alone = SectionProperties.Of(new SectionDefinition("given") { Area = 7 });

        Assert.Equal(SectionProperties.Of(tube) with { SecondMomentZ = 100 }, stated);
        Assert.Equal(new SectionProperties(7, null, null, null, null, null, null), alone);
    }

    private static SectionProperties Of(string name, AreaUnit unit) =>
        SectionProperties.Of(StandardSections.Find(name, unit)!);

    private static void HasProperties(string name, AreaUnit unit, object[] published, double tolerance)
    {
        var section = Of(name, unit);
        double?[] computed =
        [
            section.Area,
            section.SecondMomentY,
            section.SecondMomentZ,
            section.TorsionConstant,
            section.PlasticModulusY,
            section.PlasticModulusZ,
        ];
        for (int i = 0; i < published.Length; i++)
            Near.Equal(((IConvertible)published[i]).ToDouble(null), computed[i], tolerance);
    }
}
