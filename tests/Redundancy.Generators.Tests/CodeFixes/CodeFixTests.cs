extern alias generator;

using generator::Redundancy.Generators;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Testing;
using Redundancy.CodeFixes;

namespace Redundancy.Generators.Tests;

/// <summary>
/// Each fix must be offered on a diagnostic that the editor shows while typing, and must leave a truss with no finding.
/// </summary>
public class CodeFixTests
{
    private static readonly string Fragile = Sources
        .Bracket.With("Member Strut", "Member {|RED060:{|RED060:Strut|}|}")
        .With("Member Arm", "Member {|RED060:Arm|}");

    [Fact]
    public Task Makes_a_class_partial() =>
        Fixes<TypeModifierFix>(
            Sources.Bracket.With("partial class Bracket", "class {|CS0260:{|RED001:Bracket|}|}"),
            Sources.Bracket
        );

    [Fact]
    public Task Takes_the_nearest_standard_section()
    {
        string steel = Sources
            .Bracket.With("YieldStress = 200", "YieldStress = 200, YoungsModulus = 210000")
            .Replace("Area = 1000", "Section = \"IPE 100\"", StringComparison.Ordinal);
        return Fixes<NearestNameFix>(
            steel.With(
                "\"IPE 100\")] public static partial Member Arm",
                "{|RED130:\"IPE 101\"|})] public static partial Member Arm"
            ),
            steel
        );
    }

    [Fact]
    public Task Makes_a_container_partial_below_its_comment() =>
        Fixes<TypeModifierFix>(
            $"{Sources.Using}// The site.\nstruct {{|CS0260:{{|RED001:Site|}}|}}\n{{\n{Sources.BracketClass}\n}}",
            $"{Sources.Using}// The site.\npartial struct Site\n{{\n{Sources.BracketClass}\n}}"
        );

    [Fact]
    public Task Makes_a_file_local_class_internal() =>
        Fixes<TypeModifierFix>(
            Sources.Bracket.With("public partial class Bracket", "file partial class {|RED007:Bracket|}"),
            Sources.Bracket.With("public partial class", "internal partial class"),
            CompilerDiagnostics.None
        );

    [Theory]
    [InlineData("public Member {|RED002:Tie|} { get; set; } = null!;")]
    [InlineData("public static partial Node {|RED002:Tie|} { get; }")]
    public Task Reshapes_a_property(string declaration) =>
        Fixes<PropertyShapeFix>(
            Sources.Bracket.With("public static partial Member Tie { get; }", declaration),
            Sources.Bracket
        );

    [Fact]
    public Task Names_the_librarys_type_in_full_beside_the_users_own() =>
        Fixes<PropertyShapeFix>(
            Sources.Bracket.With("Steel", "{|RED002:Steel|}") + "\npublic class Material;",
            Sources.Bracket.With("Material Steel", "Redundancy.Material Steel") + "\npublic class Material;"
        );

    [Fact]
    public Task Takes_the_nearest_name_everywhere() =>
        Fixes<NearestNameFix>(
            Sources
                .Bracket.With("nameof(Low)", "{|RED010:\"Lwo\"|}")
                .With("nameof(High)", "{|RED010:nameof({|CS0103:Hihg|})|}"),
            Sources.Bracket
        );

    [Theory]
    [InlineData("nameof(North), nameof(Top)", "{|RED010:\"north-foot\"|}, nameof(Top)")]
    [InlineData("Material = nameof(Alloy)", "Material = {|RED011:\"6061-T5\"|}")]
    [InlineData("LoadCase = nameof(Wind)", "LoadCase = {|RED012:\"wind\"|}")]
    [InlineData("DamageEvent(nameof(A),", "DamageEvent({|RED013:\"a\"|},")]
    public Task Refers_to_a_part_by_its_property(string sound, string faulty) =>
        Fixes<NearestNameFix>(Sources.Everything.With(sound, faulty), Sources.Everything);

    [Fact]
    public Task Takes_the_node_for_a_member_of_nearly_its_name() =>
        Fixes<NearestNameFix>(
            Sources.Bracket.With("nameof(Low), nameof(Tip)", "nameof(Low), {|RED014:nameof(Tie)|}"),
            Sources.Bracket
        );

    [Fact]
    public Task Takes_the_nearest_group()
    {
        string grouped = Sources.Bracket.Replace("Area = 1000", "Area = 1000, Group = \"bars\"");
        return Fixes<NearestNameFix>(
            grouped.With(
                "\"bars\")] public static partial Member Tie",
                "{|RED018:\"Bars\"|})] public static partial Member Tie"
            ),
            grouped
        );
    }

    [Theory]
    [InlineData("[Member(nameof(Tip), nameof(Low), Area = 5)] static partial Member {|RED042:Again|} { get; }")]
    [InlineData("/// <summary>Spare.</summary>\n    [Node(5, 5)] static partial Node {|RED044:Spare|} { get; }")]
    public Task Removes_a_duplicate_member_or_a_loose_node(string declaration) =>
        Fixes<RemoveFix>(Sources.BracketAnd(declaration), Sources.Bracket);

    [Fact]
    public Task Keeps_the_heading_above_what_it_removes() =>
        Fixes<RemoveFix>(
            Sources.Bracket.With(
                "    [Node(0, 0)",
                "    // Nodes\n    [Node(5, 5)] static partial Node {|RED044:Spare|} { get; }\n    [Node(0, 0)"
            ),
            Sources.Bracket.With("    [Node(0, 0)", "    // Nodes\n    [Node(0, 0)")
        );

    [Theory]
    [InlineData("[Material(YieldStress = 200), {|RED005:Pinned|}]")]
    [InlineData("[{|RED005:Pinned|}] [Material(YieldStress = 200)]")]
    [InlineData("[{|RED005:Pinned|}]\n    [Material(YieldStress = 200)]")]
    public Task Removes_a_misplaced_attribute(string attributes) =>
        Fixes<RemoveFix>(Sources.Bracket.With("[Material(YieldStress = 200)]", attributes), Sources.Bracket);

    [Fact]
    public Task Removes_a_repeated_name() =>
        Fixes<RemoveFix>(
            Sources.Everything.With("nameof(A), nameof(D)", "nameof(A), nameof(D), {|RED019:nameof(A)|}"),
            Sources.Everything
        );

    [Fact]
    public Task Lowers_alpha() =>
        Fixes<LowerMaxEventsFix>(Fragile.With("MaxEvents = 1", "MaxEvents = 1 + 2"), Sources.Bracket);

    [Fact]
    public Task Lowers_the_alpha_of_a_requirement() =>
        Fixes<LowerMaxEventsFix>(
            Fragile.With(
                "Damage(MaxEvents = 1)",
                "Requirement(Measure.LoadFactor, 2), Requirement(Measure.LoadFactor, 1, MaxEvents = 2)"
            ),
            Sources.Bracket.With(
                "Damage(MaxEvents = 1)",
                "Requirement(Measure.LoadFactor, 2), Requirement(Measure.LoadFactor, 1, MaxEvents = 1)"
            )
        );

    [Theory]
    [InlineData("")]
    [InlineData("[Damage]\n")]
    public Task States_alpha_where_the_default_is_too_high(string damage)
    {
        string faulty = Sources
            .TwoBars.With("Member Strut", "Member {|RED060:Strut|}")
            .With("Member Arm", "Member {|RED060:Arm|}");
        return Fixes<LowerMaxEventsFix>(faulty.With("[Damage(MaxEvents = 0)]\n", damage), Sources.TwoBars);
    }

    [Fact]
    public Task Lowers_alpha_in_another_file_of_the_class()
    {
        static string Part(int alpha) => $"{Sources.Using}[Damage(MaxEvents = {alpha})] partial class Bracket;";
        var test = new FixTest<TrussAnalyzer, LowerMaxEventsFix>
        {
            TestState = { Sources = { Fragile.With("[Damage(MaxEvents = 1)]", ""), Part(2) } },
            FixedState = { Sources = { Sources.Bracket.With("[Damage(MaxEvents = 1)]", ""), Part(1) } },
        };
        return test.RunAsync();
    }

    [Fact]
    public Task Offers_no_name_when_none_is_near()
    {
        string source = Sources.Bracket.With("nameof(Low)", "{|RED010:\"Foundation\"|}");
        return Fixes<NearestNameFix>(source, source);
    }

    /// <summary>A formatter applies every fix that can fix all findings at once, and no other.</summary>
    [Fact]
    public void Only_the_fixes_of_a_declarations_shape_are_open_to_a_formatter()
    {
        var automatic = typeof(RemoveFix)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(CodeFixProvider)) && !type.IsAbstract)
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type))
            .Where(fix => fix.GetFixAllProvider() is not null);
        Assert.Equal(["RED001", "RED002", "RED007"], automatic.SelectMany(fix => fix.FixableDiagnosticIds).Order());
    }

    private static Task Fixes<TFix>(
        string faulty,
        string mended,
        CompilerDiagnostics compiler = CompilerDiagnostics.Errors
    )
        where TFix : CodeFixProvider, new() =>
        new FixTest<TrussAnalyzer, TFix>
        {
            TestCode = faulty,
            FixedCode = mended,
            CompilerDiagnostics = compiler,
        }.RunAsync();
}
