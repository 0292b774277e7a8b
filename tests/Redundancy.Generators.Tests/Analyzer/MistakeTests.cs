namespace Redundancy.Generators.Tests;

/// <summary>Likely mistakes as the user of attributes meets them.</summary>
public class MistakeTests
{
    private const string Other = """

        class Other { public static Node? Low { get; } public static Member? Tie { get; } }
        enum Ids { Low }
        """;

    /// <summary>The messages are those of the shared rules, whose own tests state them.</summary>
    [Theory]
    [InlineData("RED113", "Measure.Displacement, 1)", "Measure.Stress, 36)", "36")]
    [InlineData("RED114", "X = 0.1", "X = 25", "MaxDisplacement(X = 25, Y = 0.2, Z = 0.3)")]
    [InlineData("RED115", "Node(0, 4, 0,", "Node(0, 400, 0,", "C")]
    [InlineData("RED116", "AreaUnit.SquareInch", "AreaUnit.SquareMetre", "AreaUnit.SquareMetre")]
    [InlineData("RED117", "MaxVolume = 400", "MaxVolume = 4e5", "4e5")]
    [InlineData("RED118", "SecondMoment = 4", "SecondMoment = 0.04", "0.04")]
    [InlineData("RED119", "ShapeFactor = 0.5", "ShapeFactor = 5e5", "5e5")]
    [InlineData("RED120", "[Buckling(EffectiveLengthFactor = 0.7, SecondMoment = 4)]", "", "C")]
    [InlineData("RED121", "SelfWeight(0, 0, -1)", "SelfWeight(0, 0, -32.2)", "0, 0, -32.2")]
    [InlineData("RED122", "SelfWeight(0, 0, -1.4)", "SelfWeight(0, 0, 1.4)", "0, 0, 1.4")]
    [InlineData("RED123", "[SelfWeight(0, 0, -1)]", "", "0.49")]
    [InlineData("RED124", "\"ice storm\"", "\"Wnid\"", "\"Wnid\"")]
    public async Task An_edit_of_the_mast_is_underlined_at_its_cause(string id, string old, string edit, string cause)
    {
        string source = Sources.Everything.With(old, edit);
        var found = Assert.Single(await new UserProject(source).Analyze());
        Assert.Equal(id, found.Id);
        Assert.Equal(cause, source.Substring(found.Location.SourceSpan.Start, found.Location.SourceSpan.Length));
    }

    [Fact]
    public Task A_zone_that_switches_off_member_loss() =>
        Expect.InSource(
            Sources.BracketAnd("[DamageZone(0, 0, Radius = 0.5)] static partial DamageEvent [|Fire|] { get; }"),
            "warning RED110: Zone 'Fire' switches off the loss of single members, "
                + "so no scenario loses members 'Arm' and 'Tie'; set eachMember to true to keep it, "
                + "or to false if this is meant"
        );

    [Theory]
    [InlineData("true")]
    [InlineData("false")]
    public Task A_stated_choice_is_quiet(string eachMember) =>
        Expect.InSource(
            Sources
                .BracketAnd("[DamageZone(0, 0, Radius = 0.5)] static partial DamageEvent Fire { get; }")
                .With("MaxEvents = 1", "EachMember = " + eachMember)
        );

    [Fact]
    public Task A_joint_with_only_protected_members() =>
        Expect.InSource(
            Sources
                .Bracket.With("MaxEvents = 1)", "EachMember = true), DamageJoints(nameof(Low), [|nameof(High)|])")
                .With("nameof(High), nameof(Tip)", "nameof(High), nameof(Tip), Protected = true"),
            "warning RED112: No unprotected member meets at node 'High', so no joint is lost there; "
                + "list the members in an event, which damages protected ones too"
        );

    [Fact]
    public async Task Actions_as_load_cases()
    {
        string source = Sources
            .BracketAnd(
                "[LoadCase] static partial LoadCase Dead { get; } [LoadCase] static partial LoadCase Snow { get; }"
            )
            .With(
                "VariableLoad(0, -10)",
                "VariableLoad(0, -10, LoadCase = nameof(Snow)), PermanentLoad(0, -5, LoadCase = nameof(Dead))"
            );
        Assert.Equal(["RED053", "RED125"], (await new UserProject(source).Analyze()).Select(found => found.Id));
    }

    [Theory]
    [InlineData("nameof(Low)", "nameof([|Other.Low|])", "Low")]
    [InlineData("MaxEvents = 1)", "EachMember = true), DamageJoints(nameof([|global::Other.Low|]))", "Low")]
    [InlineData(
        "Tie { get; }",
        "Tie { get; } [DamageEvent([nameof([|Other.Tie|])])] static partial DamageEvent Hit { get; }",
        "Tie"
    )]
    public Task A_name_from_another_class(string old, string marked, string name) =>
        Expect.InSource(
            Sources.Bracket.With(old, marked).Replace("MaxEvents = 1", "EachMember = true") + Other,
            $"warning RED126: '{name}' belongs to 'Other', but nameof keeps only the name, "
                + $"which is looked up in 'Bracket'; name a part of 'Bracket'"
        );

    [Fact]
    public async Task A_name_from_another_truss_explains_the_unknown_node()
    {
        string twin = Sources.BracketClass.With("class Bracket", "class Twin").Replace("Low", "Foot");
        string source = Sources.Bracket.With("nameof(Low)", "nameof(Twin.Foot)") + twin;
        Assert.Equal(["RED010", "RED126"], (await new UserProject(source).Analyze()).Select(found => found.Id));
    }

    [Theory]
    [InlineData("nameof(Low)", "nameof(Bracket.Low)")]
    [InlineData("nameof(Low)", "nameof(Ids.Low)")]
    [InlineData("nameof(Low), nameof(Tip)", "nameof(Low), nameof(Tip), Group = nameof(Other.Tie)")]
    [InlineData("[Damage(MaxEvents = 1)]", "[System.ComponentModel.DefaultValue(nameof(Other.Tie))]")]
    public Task Other_uses_of_nameof_are_quiet(string old, string edit) =>
        Expect.InSource(Sources.Bracket.With(old, edit) + Other);
}
