namespace Redundancy.Generators.Tests;

/// <summary>
/// Each shared rule as the user of attributes meets it: its exact message, its exact span, and no other finding.
/// </summary>
public class SharedRuleTests
{
    [Theory]
    [InlineData("nameof(Low)", "[|\"Lwo\"|]", "error RED010: There is no node 'Lwo'; did you mean 'Low'?")]
    [InlineData("nameof(Low)", "[|nameof(Lwo)|]", "error RED010: There is no node 'Lwo'; did you mean 'Low'?")]
    [InlineData(
        "nameof(Low), nameof(Tip)",
        "to: [|null!|], from: nameof(Low)",
        "error RED010: The name of a node is missing"
    )]
    [InlineData(
        "nameof(Low), nameof(Tip)",
        "nameof(Low), nameof(Tip), Material = [|\"steel\"|]",
        "error RED011: There is no material 'steel'; did you mean 'Steel'?"
    )]
    [InlineData("(0, -10)", "(0, -10, LoadCase = [|\"wind\"|])", "error RED012: There is no load case 'wind'")]
    [InlineData(
        "nameof(Low), nameof(Tip)",
        "nameof(Low), [|nameof(Tie)|]",
        "error RED014: 'Tie' is a member, not a node; did you mean 'Tip'?"
    )]
    [InlineData(
        "nameof(High), nameof(Tip)",
        "nameof(High), nameof(Tip), Id = [|\"Arm\"|]",
        "error RED015: There is already a member 'Arm'"
    )]
    [InlineData(
        "nameof(High), nameof(Tip)",
        "nameof(High), nameof(Tip), Id = [|\" \"|]",
        "error RED016: The id of a member is missing or blank"
    )]
    [InlineData(
        "= 200",
        "= [|double.NaN|]",
        "error RED021: The yield stress of material 'Steel' is NaN; it must be a finite number"
    )]
    [InlineData(
        "MaxEvents = 1",
        "MaxEvents = [|-1|]",
        "error RED021: The number of events of the damage model is -1; it must be at least 0"
    )]
    [InlineData(
        "ForceUnit.Kilonewton",
        "[|(ForceUnit)9|]",
        "error RED021: The unit of force is missing, or is not one of the known units"
    )]
    [InlineData(
        "(0, -10)",
        "([|0, 1 / 0.0|])",
        "error RED021: The force of the variable load on 'Tip' is (0, Infinity); "
            + "its components must be finite and at most 1E+30 in size"
    )]
    [InlineData(
        "Node(0, 2)",
        "Node([|0, 2, 0|])",
        "error RED022: The position of node 'High' has 3 components, but the truss is 2D"
    )]
    [InlineData(
        "(0, 2), Pinned",
        "(0, 2), Fixed([|Axes.XYZ|])",
        "error RED022: Node 'High' is fixed along z, but the truss is 2D"
    )]
    [InlineData(
        "(0, -10)",
        "(0, -10), MaxDisplacement(Y = 1, Z = [|1|])",
        "error RED022: Node 'Tip' has a displacement limit along z, but the truss is 2D"
    )]
    [InlineData(
        "(Mid), nameof(Tip)",
        "(Mid), nameof(Tip), MinArea = [|9|], MaxArea = 8",
        "error RED023: The least area of member 'Arm', 9, is above its greatest, 8"
    )]
    [InlineData(
        "(Mid), nameof(Tip), Area = 1000",
        "(Mid), nameof(Tip), Area = [|9|], MaxArea = 8",
        "warning RED025: The area of member 'Arm', 9, is above its greatest area, 8"
    )]
    [InlineData(
        ")] public static partial Material Steel",
        "), Buckling(ShapeFactor = 1)] static partial Material [|Steel|]",
        "error RED026: Material 'Steel' has no Young's modulus, which buckling needs"
    )]
    [InlineData(
        "= 200",
        "= [|200e6|]",
        "warning RED028: The yield stress of material 'Steel' is 2E+08 MPa, "
            + "but structural materials lie between 2 and 10000 MPa; check the units"
    )]
    [InlineData(
        "= 200)",
        "= 200, YoungsModulus = 2e5), [|Buckling(ShapeFactor = 1, SecondMoment = 1)|]",
        "error RED029: Material 'Steel' has both a second moment of area and a shape factor; give one of them"
    )]
    [InlineData(
        "(0, 2), Pinned",
        "(0, 2), Pinned, Roller([|1, 1|])",
        "warning RED030: The roller of node 'High' has no effect: its fixed axes already hold it in that direction"
    )]
    [InlineData(
        "Damage(MaxEvents = 1)",
        "[|Damage(EachMember = false)|]",
        "warning RED031: There are no damage events, so the worst case is the intact truss"
    )]
    [InlineData(
        "(0, 2), Pinned",
        "(0, 2), Pinned, [|PermanentLoad(0, -1)|]",
        "warning RED054: The permanent load on 'High' in load case 'default' goes straight into the support, "
            + "so no member carries it"
    )]
    public Task An_edit_of_the_bracket(string old, string marked, string finding) =>
        Expect.InSource(Sources.Bracket.With(old, marked), finding);

    [Theory]
    [InlineData(
        "[DamageEvent(nameof(Arm), [|\"Tei\"|])] static partial DamageEvent Hit { get; }",
        "error RED013: There is no member 'Tei'; did you mean 'Tie'?"
    )]
    [InlineData(
        "[DamageEvent([nameof(Arm), [|\"Tei\"|]])] static partial DamageEvent Hit { get; }",
        "error RED013: There is no member 'Tei'; did you mean 'Tie'?"
    )]
    [InlineData(
        "[DamageEvent(new[] { \"Arm\", [|\"Arm\"|] })] static partial DamageEvent Hit { get; }",
        "warning RED019: 'Arm' is listed twice in event 'Hit'"
    )]
    [InlineData(
        "[DamageZone(9, 9, Radius = 1)] static partial DamageEvent [|Fire|] { get; }",
        "warning RED031: Zone 'Fire' reaches no unprotected member within 1 of (9, 9)"
    )]
    [InlineData(
        "[Member(nameof(Tip), [|nameof(Tip)|], Area = 1)] static partial Member Loop { get; }",
        "error RED040: Member 'Loop' starts and ends at node 'Tip'"
    )]
    [InlineData(
        "[Member(nameof(Tip), nameof(Low), Area = 1)] static partial Member [|Again|] { get; }",
        "warning RED042: Member 'Again' joins 'Tip' and 'Low', as member 'Strut' does; they count as separate members"
    )]
    [InlineData(
        "[Member(nameof(Low), nameof(High), Area = 1)] static partial Member [|Wall|] { get; }",
        "warning RED043: Member 'Wall' passes through node 'Mid' without being joined to it"
    )]
    [InlineData(
        "[Node(5, 5)] static partial Node [|Spare|] { get; }",
        "warning RED044: No member meets at node 'Spare'"
    )]
    [InlineData(
        "[Node(2, 1)] static partial Node [|End|] { get; } "
            + "[Member(nameof(Tip), nameof(End), Area = 1)] static partial Member Stub { get; }",
        "warning RED052: Node 'End' is free to move along (0, 1), though no load drives it"
    )]
    [InlineData(
        "[Node([|1, 1|]), Pinned] static partial Node Twin { get; } "
            + "[Member(nameof(Low), nameof(Twin), Area = 1)] static partial Member Stub { get; }",
        "warning RED041: Node 'Twin' is at the same place as node 'Tip'"
    )]
    [InlineData(
        "[Node(5, 0), Pinned] static partial Node [|A|] { get; } "
            + "[Node(6, 0), Pinned] static partial Node B { get; } "
            + "[Member(\"A\", \"B\", Area = 1)] static partial Member AB { get; }",
        "warning RED045: No member joins nodes 'A' and 'B' to the rest of the truss"
    )]
    public Task One_more_part(string marked, string finding) =>
        Expect.InSource(Sources.BracketAnd(marked).With("MaxEvents = 1", "EachMember = true"), finding);

    [Theory]
    [InlineData(
        "nameof(East), nameof(West)",
        "nameof(East), [|\"Wets\"|]",
        "error RED010: There is no node 'Wets'; did you mean 'West'?"
    )]
    [InlineData(
        "Material = \"6061-T6\", Protected = true)]\n    public static partial Member Sill",
        "Protected = true)] static partial Member [|Sill|]",
        "error RED017: Member 'Sill' must name its material, as the truss has more than one"
    )]
    [InlineData(
        "Id = \"D/1\"",
        "Id = \"D/1\", Group = [|\"Legs\"|]",
        "warning RED018: Member 'D/1' is alone in group 'Legs'; did you mean 'legs'?"
    )]
    [InlineData(
        "MaxVolume = 400",
        "MaxVolume = [|10|]",
        "error RED024: The least areas alone take a volume of 19.6977, but the greatest volume is 10"
    )]
    [InlineData(
        "UnitWeight = 0.17, Id = \"6061-T6\")]\n    public static partial Material Alloy",
        "Id = \"6061-T6\")] static partial Material [|Alloy|]",
        "error RED027: Material '6061-T6' has no unit weight, which the self-weight of load case 'Wind' needs"
    )]
    [InlineData(
        "SelfWeight(0, 0, -1)",
        "SelfWeight([|0, -1|])",
        "error RED022: The self-weight vector of load case 'Wind' has 2 components, but the truss is 3D"
    )]
    [InlineData(
        "SelfWeight(0, 0, -1.4)",
        "SelfWeight([|0, -1|])",
        "error RED022: The self-weight vector of load case 'ice storm' has 2 components, but the truss is 3D"
    )]
    [InlineData(
        "PermanentLoad(0, 0, -2)",
        "PermanentLoad([|0, -2|])",
        "error RED022: The force of the permanent load on 'Top' has 2 components, but the truss is 3D"
    )]
    [InlineData(
        "PermanentLoad(0, 0, -1,",
        "PermanentLoad([|0, -1|],",
        "error RED022: The force of the permanent load on 'Top' has 2 components, but the truss is 3D"
    )]
    public Task An_edit_of_the_mast(string old, string marked, string finding) =>
        Expect.InSource(Sources.Everything.With(old, marked), finding);

    /// <summary>Every number that an attribute can hold is underlined itself when it is wrong.</summary>
    [Fact]
    public async Task Each_named_number_has_its_own_span()
    {
        var numbers = System.Text.RegularExpressions.Regex.Matches(
            Sources.Everything,
            @"(?<=\w = |Measure\.\w+, )[\d.]+"
        );
        Assert.Equal(31, numbers.Count);
        foreach (var number in numbers.ToList())
        {
            var found = Assert.Single(
                await new UserProject(
                    Sources.Everything.Remove(number.Index, number.Length).Insert(number.Index, "-1")
                ).Analyze()
            );
            Assert.Equal(("RED021", new(number.Index, 2)), (found.Id, found.Location.SourceSpan));
        }
    }

    [Fact]
    public Task An_empty_truss() =>
        Expect.InSource(
            $"{Sources.Using}[{Sources.Truss}] partial class [|Empty|] "
                + $"{{ [Node(0, 0), Fixed(Axes.X), VariableLoad(0, 1)] static partial Node A {{ get; }} }}",
            "error RED020: The truss has no members"
        );

    [Fact]
    public Task A_model_past_a_limit() =>
        Expect.InSource(
            Sources.Bracket.With(
                "public partial class Bracket",
                string.Concat(Enumerable.Repeat("[Requirement(0, 1)]", 1001)) + "partial class [|Bracket|]"
            ),
            "error RED032: The model has 1,001 requirements; the limit is 1,000"
        );

    [Fact]
    public Task No_supports() =>
        Expect.InSource(
            Sources.Bracket.Replace(", Pinned", "").With("Bracket", "[|Bracket|]"),
            "error RED050: The truss has no supports; fix at least one node"
        );

    [Fact]
    public Task A_mechanism_that_a_load_drives() =>
        Expect.InSource(
            Sources.BracketAnd(
                "[Node(2, 1), VariableLoad(0, -1)] static partial Node [|End|] { get; } "
                    + "[Member(\"Tip\", \"End\", Area = 1)] static partial Member Stub { get; }"
            ),
            "error RED051: Node 'End' is free to move along (0, -1) under load case 'default'"
        );

    [Fact]
    public Task No_variable_load() =>
        Expect.InSource(
            Sources.Bracket.With("VariableLoad", "PermanentLoad").With("Bracket", "[|Bracket|]"),
            "warning RED053: Load case 'default' has no variable load, "
                + "so only a factor on the total load has a limit"
        );

    [Fact]
    public Task Nearly_a_mechanism() =>
        Expect.InSource(
            Sources.TwoBars.With("Node(0, 0)", "Node(2, 1 + 1e-9)").With("Node Tip", "Node [|Tip|]"),
            "warning RED055: Node 'Tip' can move along (0, -1), while the members barely change length"
        );

    [Fact]
    public Task A_loss_that_leaves_a_load_without_a_path() =>
        Expect.InSource(
            Sources
                .TwoBars.With("MaxEvents = 0", "MaxEvents = 1")
                .With("Member Strut", "Member [|Strut|]")
                .With("Member Arm", "Member [|Arm|]"),
            "warning RED060: Losing 'Strut' leaves node 'Tip' free to move along (0, -1) under load case 'default'",
            "warning RED060: Losing 'Arm' leaves node 'Tip' free to move along (0.71, -0.71) under load case 'default'"
        );

    [Fact]
    public Task A_check_that_is_cut_short_says_so()
    {
        // A fan of 40 bars keeps a path until 39 are lost, which no bounded search can show.
        var bars = Enumerable
            .Range(3, 37)
            .Select(i =>
                $"[Node(0, {i}), Pinned] static partial Node N{i} {{ get; }} "
                + $"[Member(\"N{i}\", \"Tip\", Area = 1)] static partial Member M{i} {{ get; }}"
            );
        return Expect.InSource(
            Sources.BracketAnd(string.Concat(bars)).With("MaxEvents = 1", "MaxEvents = [|38|]"),
            "info RED061: The redundancy check was cut short: every load keeps a path after any 4 events, "
                + "but not every set of 5 events was tried; a worst-case analysis gives the full answer"
        );
    }

    [Fact]
    public Task A_member_is_never_taken_for_the_node_that_shares_its_id() =>
        Expect.InSource(
            Sources
                .Bracket.With("Node(0, 0)", "Node(0, 0, Id = \"1\")")
                .With("nameof(Low), nameof(Tip)", "[|nameof(Strut)|], nameof(Tip), Id = \"1\""),
            "error RED010: There is no node 'Strut'"
        );
}
