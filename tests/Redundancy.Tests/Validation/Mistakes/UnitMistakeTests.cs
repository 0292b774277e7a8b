using Redundancy.Definition;
using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

public class UnitMistakeTests
{
    private static readonly TrussDefinition Elastic = Clean.Material(m => m with { YoungsModulus = 2e5 });
    private static readonly TrussDefinition Limited = Elastic.Node(3, n => n with { MaxDisplacement = new(Y: 0.02) });

    [Theory]
    [InlineData(150, "for 150 MPa in material 'steel', write 0.75")]
    [InlineData(4, "write 1 for the full capacity")]
    public void A_stress_limit_in_megapascals(double limit, string mend) =>
        Requiring(Elastic, Measure.Stress, limit)
            .Gives(
                $"RED113 design.requirements[0].limit: Requirement 1 allows {limit} times a member's capacity: "
                    + $"the stress measure is a ratio and not a stress; {mend}"
            );

    [Fact]
    public void A_stress_limit_in_gigapascals_is_seen_when_it_is_the_yield_stress()
    {
        var truss = Elastic with { Units = Units.Metric with { Stress = StressUnit.Gigapascal } };
        truss = truss.Material(m => m with { YieldStress = 0.355, YoungsModulus = 210 });
        Assert.Equal("RED113", Assert.Single(Requiring(truss, Measure.Stress, 0.355).Problems()).Rule.Id);
    }

    [Theory]
    [InlineData(20, "20")]
    [InlineData(0.03, "0.03")]
    public void A_length_where_nodes_have_limits(double limit, string shown) =>
        Requiring(Limited, Measure.Displacement, limit)
            .Gives(
                $"RED113 design.requirements[0].limit: Requirement 1 allows {shown} times the nodes' displacement "
                    + $"limits: where nodes have limits, the measure is a ratio and not a length; "
                    + $"write 1 to keep to them"
            );

    [Theory]
    [InlineData(20, "20")]
    [InlineData(1, "1")]
    [InlineData(2e-5, "2E-05")]
    public void Millimetres_or_a_ratio_where_no_node_has_a_limit(double limit, string shown) =>
        Requiring(Elastic, Measure.Displacement, limit)
            .Gives(
                $"RED114 design.requirements[0].limit: Requirement 1 allows a displacement of {shown} m in a truss "
                    + $"that is 2.23607 m across; write it in m, as it is a ratio only where nodes have limits"
            );

    [Fact]
    public void A_node_s_limit_in_millimetres() =>
        Clean
            .Node(3, n => n with { MaxDisplacement = new(10, 20) })
            .Gives(
                "RED114 nodes[3].maxDisplacement: Node 'Tip' may move 10 m in a truss that is 2.23607 m across; "
                    + "write displacement limits in m"
            );

    [Fact]
    public void Sound_limits_are_quiet()
    {
        foreach (double ratio in new[] { 0.25, 0.9, 1, 1.5, 2 })
        {
            Requiring(Elastic, Measure.Stress, ratio).Gives();
            Requiring(Limited, Measure.Displacement, ratio).Gives();
        }

        Requiring(Elastic, Measure.Displacement, 0.02).Gives();
        Requiring(Scaled(Elastic, LengthUnit.Millimetre, 1000), Measure.Displacement, 20).Gives();
        Requiring(Elastic, Measure.LoadFactor, 200).Gives();
        Requiring(Elastic, Measure.Compliance, 200).Gives();
    }

    [Theory]
    [InlineData(1000, "1414.21", " (also 'Arm' and 'Tie')")]
    [InlineData(100, "141.421", " (also 'Tie')")]
    public void Millimetres_or_centimetres_read_as_metres(double factor, string length, string others) =>
        Scaled(Limited, LengthUnit.Metre, factor)
            .Gives(
                $"RED115 members[0]: Member 'Strut' is {length} m long, which no real member is; "
                    + $"write the coordinates in m, or change the length unit{others}"
            );

    [Theory]
    [InlineData(LengthUnit.Millimetre, "mm")]
    [InlineData(LengthUnit.Centimetre, "cm")]
    public void Metres_read_as_a_smaller_unit(LengthUnit unit, string symbol) =>
        Scaled(Clean, unit, 1)
            .Gives(
                $"RED115 units.length: A typical member is only 1.41421 {symbol} long, with an area of 1000 mm2; "
                    + $"write the coordinates in {symbol}, or change the length unit"
            );

    [Theory]
    [InlineData(AreaUnit.SquareMetre, 1000, "m2")]
    [InlineData(AreaUnit.SquareMetre, 10, "m2")]
    [InlineData(AreaUnit.SquareCentimetre, 1000, "cm2")]
    [InlineData(AreaUnit.SquareInch, 1000, "in2")]
    public void Areas_read_in_a_larger_unit(AreaUnit unit, double area, string symbol) =>
        WithAreas(Clean, unit, area)
            .Gives(
                $"RED116 units.area: A typical member has an area of {area} {symbol}, "
                    + $"which is too thick for its length of 1.41421 m; write the areas in {symbol}, "
                    + $"or change the area unit"
            );

    [Fact]
    public void One_area_in_square_millimetres_among_square_metres() =>
        WithAreas(Clean, AreaUnit.SquareMetre, 0.001)
            .Member(1, m => m with { Area = 1000 })
            .Gives(
                "RED116 members[1].area: Member 'Arm' has an area of 1000 m2, which no real member has; write it in m2"
            );

    [Fact]
    public void Square_metres_read_as_square_millimetres() =>
        WithAreas(Clean, AreaUnit.SquareMillimetre, 0.001)
            .Gives(
                "RED116 units.area: The largest area is 0.001 mm2, a wire that is far too thin for the loads; "
                    + "write the areas in mm2, or change the area unit"
            );

    [Fact]
    public void Unusual_but_real_sizes_are_quiet()
    {
        var timber = Clean.Material(m => m with { YieldStress = 20 });
        var unitLoad = Clean.Case(c => c with { Variable = new([new("Tip", (0, -0.001))]) });
        var ropes = Clean.Material(m => m with { CompressionYieldStress = 0 }) with
        {
            Damage = new() { MaxEvents = 0 },
        };
        WithAreas(timber, AreaUnit.SquareMillimetre, 200 * 200).Gives();
        WithAreas(unitLoad, AreaUnit.SquareMillimetre, 0.005).Gives();
        WithAreas(Scaled(Clean, LengthUnit.Metre, 25), AreaUnit.SquareMetre, 0.3).Gives();
        WithAreas(Scaled(Clean, LengthUnit.Millimetre, 50), AreaUnit.SquareMillimetre, 4).Gives();
        Assert.DoesNotContain(Scaled(ropes, LengthUnit.Metre, 400).Problems(), problem => problem.Rule.Id == "RED115");
    }

    [Fact]
    public void Areas_that_an_optimizer_left_are_quiet()
    {
        Clean.Member(0, m => m with { Area = 0 }).Member(1, m => m with { Area = 1e-9 }).Gives();
        (WithAreas(Clean, AreaUnit.SquareMillimetre, 0) with { MaxVolume = 4000 }).Gives();
    }

    // The bracket's areas take 1000 × (1 + 2√2) mm² × m.
    [Theory]
    [InlineData(0.004, "0.004")]
    [InlineData(4, "4")]
    [InlineData(4e6, "4E+06")]
    public void A_volume_in_cubic_metres_litres_or_cubic_millimetres(double volume, string shown) =>
        (Clean with { MaxVolume = volume }).Gives(
            $"RED117 design.maxVolume: The greatest volume is {shown}, but the given areas take 3828.43; "
                + $"write it in mm2 × m, the area unit times the length unit"
        );

    [Theory]
    [InlineData(1000, 100)]
    [InlineData(1000, 100_000)]
    [InlineData(1, 4000)]
    [InlineData(15_000, 150)]
    public void A_volume_that_the_areas_or_the_loads_explain_is_quiet(double area, double volume) =>
        (WithAreas(Clean, AreaUnit.SquareMillimetre, area) with { MaxVolume = volume }).Gives();

    private static TrussDefinition Requiring(TrussDefinition truss, Measure measure, double limit) =>
        truss with
        {
            Requirements = new([new(measure, limit)]),
        };

    private static TrussDefinition Scaled(TrussDefinition truss, LengthUnit unit, double factor)
    {
        var nodes = truss.Nodes.Select(node => node with { At = (factor * node.At.X, factor * node.At.Y) });
        return truss with { Units = truss.Units with { Length = unit }, Nodes = nodes.ToArray() };
    }

    private static TrussDefinition WithAreas(TrussDefinition truss, AreaUnit unit, double area)
    {
        var members = truss.Members.Select(member => member with { Area = area });
        return truss with { Units = truss.Units with { Area = unit }, Members = members.ToArray() };
    }
}
