using Redundancy.Definition;
using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

/// <summary>The bracket's members have 1000 mm², so that a round bar has I = 10⁶/4π = 79,577.5 mm⁴.</summary>
public class BucklingMistakeTests
{
    private static readonly TrussDefinition Elastic = Clean.Material(m => m with { YoungsModulus = 2e5 });
    private static readonly Buckling Tube = new() { SecondMoment = 963_398 };

    [Fact]
    public void A_second_moment_in_cm4_beside_areas_in_mm2() =>
        AllWith(Tube)
            .Member(1, m => m with { Buckling = new() { SecondMoment = 96.3 } })
            .Gives(
                "RED118 members[1].buckling.secondMoment: The second moment of area of member 'Arm' is 96.3 mm4, "
                    + "less than the 79577.5 of a solid round bar; write it in mm4, for the section that has this area"
            );

    [Fact]
    public void A_material_s_second_moment_is_reported_once_and_at_the_material() =>
        AllWith(new() { SecondMoment = 70_000 })
            .Gives(
                "RED118 materials[0].buckling.secondMoment: The second moment of area of member 'Strut' is 70000 mm4, "
                    + "less than the 79577.5 of a solid round bar; write it in mm4, "
                    + "for the section that has this area (also 'Arm' and 'Tie')"
            );

    [Fact]
    public void A_shape_factor_below_that_of_a_round_bar() =>
        AllWith(new() { ShapeFactor = 0.07 })
            .Gives(
                "RED118 materials[0].buckling.shapeFactor: The shape factor of material 'steel' is 0.07, "
                    + "less than the 0.0796 of a solid round bar; write I/A², which has no unit"
            );

    [Fact]
    public void A_second_moment_in_mm4_beside_areas_in_cm2()
    {
        var truss = AllWith(Tube) with { Units = Units.Metric with { Area = AreaUnit.SquareCentimetre } };
        (truss with { Members = truss.Members.Select(m => m with { Area = 10 }).ToArray() }).Gives(
            "RED119 materials[0].buckling.secondMoment: The second moment of area of member 'Strut' is 963398 cm4, "
                + "more than any real section of its area has; write it in cm4, "
                + "for the section that has this area (also 'Arm' and 'Tie')"
        );
    }

    [Fact]
    public void A_second_moment_given_as_a_shape_factor() =>
        AllWith(new() { ShapeFactor = 963_398 })
            .Gives(
                "RED119 materials[0].buckling.shapeFactor: The shape factor of material 'steel' is 963398, "
                    + "more than any real section has; write I/A², which has no unit"
            );

    [Theory]
    [InlineData(0.079)]
    [InlineData(0.0796)]
    [InlineData(1 / 12.0)]
    [InlineData(8)]
    public void Round_bars_squares_and_thin_tubes_are_quiet(double shapeFactor)
    {
        AllWith(new() { ShapeFactor = shapeFactor }).Gives();
        AllWith(new() { SecondMoment = shapeFactor * 1e6 }).Gives();
    }

    [Fact]
    public void Areas_that_an_optimizer_took_away_are_quiet() =>
        AllWith(Tube).Member(0, m => m with { Area = 0 }).Member(1, m => m with { Area = 1e-6 }).Gives();

    [Fact]
    public void Buckling_data_on_only_some_struts() =>
        Elastic
            .Member(1, m => m with { Buckling = Tube })
            .Gives(
                "RED120 members[0]: Buckling is checked for member 'Arm', but never for members 'Strut' and 'Tie'; "
                    + "give every strut a second moment of area, a shape factor or a section with a second moment, "
                    + "or make it a cable, or set its curve to none"
            );

    [Fact]
    public void A_second_material_without_buckling_data_counts_unless_it_is_a_cable()
    {
        static IEnumerable<string> WithTieOf(MaterialDefinition material)
        {
            var truss = AllWith(Tube) with { Damage = new() { MaxEvents = 0 } };
            var members = truss.Members.Select(m => m with { Material = m.Id == "Tie" ? material.Id : "steel" });
            truss = truss with { Materials = new([truss.Materials[0], material]), Members = members.ToArray() };
            return truss.Problems().Select(problem => problem.Rule.Id);
        }

        Assert.Equal(["RED120"], WithTieOf(new("rod", 355)));
        Assert.Empty(WithTieOf(new("rope", 1000) { CompressionYieldStress = 0 }));
    }

    [Fact]
    public void A_member_between_two_pins_needs_no_buckling_data()
    {
        var struts = Elastic.Members.Select(m => m with { Buckling = Tube });
        (Elastic with { Members = new([.. struts, new("Wall", "Low", "Mid", 1000)]) }).Gives();
    }

    private static TrussDefinition AllWith(Buckling section) => Elastic.Material(m => m with { Buckling = section });
}
