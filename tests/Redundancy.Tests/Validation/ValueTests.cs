using Redundancy.Definition;
using Redundancy.Validation;
using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

public class ValueTests
{
    [Theory]
    [InlineData(double.NaN, "NaN; it must be a finite number")]
    [InlineData(double.PositiveInfinity, "Infinity; it must be a finite number")]
    [InlineData(0, "0; it must be greater than 0")]
    [InlineData(1e200, "1E+200; it must be at most 1E+30")]
    [InlineData(1e-200, "1E-200; it must be at least 1E-30")]
    public void A_number_must_be_in_range(double value, string ending) =>
        Clean
            .Material(m => m with { YieldStress = value })
            .Gives($"RED021 materials[0].yieldStress: The yield stress of material 'steel' is {ending}");

    [Fact]
    public void A_bad_position_does_not_reach_the_geometry() =>
        Clean
            .Node(3, n => n with { At = (double.NaN, 1) })
            .Gives(
                "RED021 nodes[3].at: The position of node 'Tip' is (NaN, 1); "
                    + "its components must be finite and at most 1E+30 in size"
            );

    [Fact]
    public void Undefined_enum_values_are_refused() =>
        (Clean with { Units = Units.Metric with { Force = (ForceUnit)9 }, Requirements = new([new((Measure)7, 1)]) })
            .Node(0, n => n with { Fixed = (Axes)8 })
            .Gives(
                "RED021 units.force: The unit of force is missing, or is not one of the known units",
                "RED021 nodes[0].fixed: The fixed axes of node 'Low' are 8, which is no combination of x, y and z",
                "RED021 design.requirements[0].measure: The measure of requirement 1 is missing, "
                    + "or is not one of the known measures"
            );

    [Fact]
    public void Damage_must_be_in_range() =>
        Builder()
            .SetDamage(-1, 1)
            .AddZone("fire", (0, 0), -2)
            .Gives(
                "RED021 damage.maxEvents: The number of events of the damage model is -1; it must be at least 0",
                "RED021 damage.residual: The residual of the damage model is 1; it must be at least 0 and below 1",
                "RED021 damage.zones[0].radius: The radius of zone 'fire' is -2; it must be at least 0"
            );

    [Fact]
    public void The_odd_node_is_blamed_even_when_it_is_first() =>
        Clean
            .Node(0, n => n with { At = (0, 0, 0) })
            .Gives("RED022 nodes[0].at: The position of node 'Low' has 3 components, but the truss is 2D");

    [Fact]
    public void A_plane_truss_has_no_z() =>
        Builder()
            .SetSupport("Low", Axes.XYZ)
            .SetMaxDisplacement("Tip", new(Z: 1))
            .AddVariableLoad("snow", "Tip", (0, 0, 1))
            .Gives(
                "RED022 nodes[0].fixed: Node 'Low' is fixed along z, but the truss is 2D",
                "RED022 nodes[3].maxDisplacement.z: Node 'Tip' has a displacement limit along z, but the truss is 2D",
                "RED022 loadCases[0].variable[1].force: The force of the variable load on 'Tip' has 3 components, "
                    + "but the truss is 2D"
            );

    [Fact]
    public void Bounds_must_not_cross() =>
        Clean
            .Member(0, m => m with { MinArea = 20, MaxArea = 10 })
            .Gives("RED023 members[0].minArea: The least area of member 'Strut', 20, is above its greatest, 10");

    [Fact]
    public void Bounds_must_not_cross_within_a_group() =>
        Clean
            .Member(0, m => m with { Group = "g", Area = 10, MaxArea = 10 })
            .Member(2, m => m with { Group = "g", MinArea = 20 })
            .Gives(
                "RED023 members[2].minArea: Group 'g' shares one area, but member 'Tie' needs at least 20 and member "
                    + "'Strut' allows at most 10"
            );

    [Fact]
    public void A_least_area_counts_for_its_whole_group_against_the_volume() =>
        (Clean with { MaxVolume = 200 })
            .Member(0, m => m with { Group = "g" })
            .Member(1, m => m with { Group = "g", MinArea = 100 })
            .Gives(
                "RED024 design.maxVolume: The least areas alone take a volume of 241.421, "
                    + "but the greatest volume is 200"
            );

    [Fact]
    public void A_zero_area_is_legal_and_one_outside_its_bounds_is_a_warning() =>
        Clean
            .Member(0, m => m with { Area = 0 })
            .Member(1, m => m with { MaxArea = 500 })
            .Gives("RED025 members[1].area: The area of member 'Arm', 1000, is above its greatest area, 500");

    [Fact]
    public void A_modulus_is_asked_for_where_it_is_needed()
    {
        const string Missing = "RED026 materials[0]: Material 'steel' has no Young's modulus, which ";
        Clean.Member(0, m => m with { Buckling = new() { ShapeFactor = 0.1 } }).Gives(Missing + "buckling needs");
        Builder().AddRequirement(new(Measure.Stress, 1)).Gives(Missing + "the stress requirement needs");
        Assert.Equal("materials[0]", Assert.Single(Validator.RequireStiffness(Clean, "a measure")).Path);
        Assert.Empty(Validator.RequireStiffness(Clean.Material(m => m with { YoungsModulus = 2e5 }), "a measure"));
    }

    [Fact]
    public void Self_weight_needs_a_unit_weight() =>
        Clean
            .Case(c => c with { SelfWeight = new(0, -1) })
            .Gives(
                "RED027 materials[0]: Material 'steel' has no unit weight, "
                    + "which the self-weight of load case 'snow' needs"
            );

    [Fact]
    public void Values_in_other_units_are_noticed() =>
        Clean
            .Material(m => m with { YieldStress = 355e6, YoungsModulus = 210, UnitWeight = 7850 })
            .Case(c => c with { SelfWeight = new(0, -1) })
            .Gives(
                "RED028 materials[0].yieldStress: The yield stress of material 'steel' is 3.55E+08 MPa, "
                    + "but structural materials lie between 2 and 10000 MPa; check the units",
                "RED028 materials[0].youngsModulus: The Young's modulus of material 'steel' is 210 MPa, "
                    + "but structural materials lie between 0.5 and 1500 GPa; check the units",
                "RED028 materials[0].unitWeight: The unit weight of material 'steel' is 7850 kN/m3, "
                    + "but structural materials lie between 0.5 and 250 kN/m3; check the units"
            );

    [Fact]
    public void Steel_is_believable_in_SI_and_in_US_units()
    {
        static TrussDefinition In(Units units, double area)
        {
            var members = Clean.Members.Select(member => member with { Area = area });
            return Clean.Case(c => c with { SelfWeight = new(0, -1) }) with
            {
                Units = units,
                Members = members.ToArray(),
            };
        }

        In(new(LengthUnit.Metre, AreaUnit.SquareMetre, ForceUnit.Newton, StressUnit.Pascal), 0.001)
            .Material(m => m with { YieldStress = 355e6, YoungsModulus = 2.1e11, UnitWeight = 77e3 })
            .Gives();
        In(new(LengthUnit.Inch, AreaUnit.SquareInch, ForceUnit.PoundForce, StressUnit.Ksi), 0.01)
            .Material(m => m with { YieldStress = 50, YoungsModulus = 29e3, UnitWeight = 0.284 })
            .Gives();
    }

    [Fact]
    public void Buckling_needs_exactly_one_section_property()
    {
        var lengthOnly = Clean.Material(m =>
            m with
            {
                YoungsModulus = 2e5,
                Buckling = new() { EffectiveLengthFactor = 0.7 },
            }
        );
        static MemberDefinition Sized(MemberDefinition member) =>
            member with
            {
                Buckling = new() { SecondMoment = 1e5 },
            };
        lengthOnly.Gives(
            "RED029 materials[0].buckling: The buckling of material 'steel' needs a second moment of area, a shape "
                + "factor, or a section with a second moment"
        );
        lengthOnly
            .Member(0, Sized)
            .Member(1, Sized)
            .Gives(
                "RED029 members[2].buckling: The buckling of member 'Tie' needs a second moment of area, a shape "
                    + "factor, or a section with a second moment"
            );
        lengthOnly.Member(0, Sized).Member(1, Sized).Member(2, Sized).Gives();
        lengthOnly
            .Material(m =>
                m with
                {
                    Buckling = new() { SecondMoment = 1, ShapeFactor = 1 },
                }
            )
            .Gives(
                "RED029 materials[0].buckling: Material 'steel' has both a second moment of area and a shape factor; "
                    + "give one of them"
            );
    }

    [Fact]
    public void A_roller_needs_a_direction() =>
        Builder()
            .SetSupport("Low", Axes.None, new(0, 0))
            .Gives("RED021 nodes[0].rollerNormal: The roller normal of node 'Low' is (0, 0); it must have a direction");

    [Fact]
    public void Idle_settings_are_named() =>
        Builder()
            .SetSupport("Low", Axes.XY, new(1, 1))
            .SetMaxDisplacement("Mid", new(X: 0.01))
            .Gives(
                "RED030 nodes[0].rollerNormal: The roller of node 'Low' has no effect: "
                    + "its fixed axes already hold it in that direction",
                "RED030 nodes[1].maxDisplacement: The displacement limits of node 'Mid' have no effect: "
                    + "none is along an axis on which it can move"
            );

    [Fact]
    public void Damage_that_reaches_nothing_is_named()
    {
        Builder()
            .SetDamage(eachMember: true)
            .AddEvent("none", [])
            .AddZone("far", (9, 9), 1)
            .Gives(
                "RED031 damage.events[0].members: Event 'none' lists no members",
                "RED031 damage.zones[0]: Zone 'far' reaches no unprotected member within 1 of (9, 9)"
            );
        Builder()
            .SetDamage(eachMember: false)
            .Gives("RED031 damage: There are no damage events, so the worst case is the intact truss");
    }

    [Fact]
    public void Counts_and_their_products_have_limits()
    {
        static T[] Many<T>(T item, int count) => [.. Enumerable.Repeat(item, count)];
        (Clean with { Nodes = Many(Clean.Nodes[0], 250_001) }).Gives(
            "RED032 nodes: The model has 250,001 nodes; the limit is 250,000"
        );
        (Clean with { Members = Many(Clean.Members[0], 19_996), LoadCases = Many(Clean.LoadCases[0], 1000) }).Gives(
            "RED032 loadCases: The model has 20,000,000 load cases × (nodes + members); the limit is 10,000,000"
        );
    }
}
