using Microsoft.CodeAnalysis.CSharp;

namespace Redundancy.Generators.Tests;

public class DeclarationTests
{
    [Fact]
    public async Task A_class_that_is_not_partial_costs_one_compiler_error()
    {
        var project = await Expect.InSource(
            Sources.Bracket.With("partial class Bracket", "class [|Bracket|]"),
            "error RED001: Truss 'Bracket' must be partial, so that the model can be added to it"
        );
        Assert.Equal("CS0260", Assert.Single(project.CompilerDiagnostics()).Id);
    }

    [Fact]
    public async Task A_container_that_is_not_partial_costs_one_compiler_error()
    {
        var project = await Expect.InSource(
            $"{Sources.Using}struct [|Site|] {{ partial class Hall {{ {Sources.BracketClass} }} }}",
            "error RED001: 'Site', which contains truss 'Bracket', must be partial, "
                + "so that the model can be added to it"
        );
        Assert.Equal("CS0260", Assert.Single(project.CompilerDiagnostics()).Id);
    }

    [Theory]
    [InlineData("public partial Member [|Tie|] { get; }")]
    [InlineData("public static Member? [|Tie|] { get; }")]
    [InlineData("public static Member [|Tie|] => Arm;")]
    [InlineData("public static partial Member [|Tie|] { get; private set; }")]
    [InlineData("public static partial Node [|Tie|] { get; }")]
    [InlineData("public static partial int[] [|Tie|] { get; }")]
    [InlineData("public static partial ref readonly Member [|Tie|] { get; }")]
    [InlineData("public static partial Member [|Tie|] { get; } public static partial Member Tie => Arm;")]
    public async Task A_property_of_the_wrong_shape_costs_no_compiler_error(string declaration)
    {
        var project = await Expect.InSource(
            Sources.Bracket.With("public static partial Member Tie { get; }", declaration),
            "error RED002: The member 'Tie' must be declared as 'static partial Member Tie { get; }', with no body"
        );
        Assert.Empty(project.CompilerDiagnostics());
    }

    [Theory]
    [InlineData("Member Tie", "Member [|Model|]", "Model", "Bracket")]
    [InlineData("Tie { get; }", "Tie { get; } void [|Milp|]() { }", "Milp", "Bracket")]
    [InlineData("Tie { get; }", "Tie { get; } class [|Model|];", "Model", "Bracket")]
    [InlineData("class Bracket", "class [|Model|]", "Model", "Model")]
    [InlineData("class Bracket", "class Bracket<[|Milp|]>", "Milp", "Bracket")]
    public async Task A_name_that_clashes_costs_no_compiler_error(string old, string marked, string name, string truss)
    {
        var project = await Expect.InSource(
            Sources.Bracket.With(old, marked),
            $"error RED003: The name '{name}' is taken by a generated member of truss '{truss}'; rename it"
        );
        Assert.Empty(project.CompilerDiagnostics());
    }

    [Theory]
    [InlineData(
        "class Plain { [[|Node(0, 0)|], Pinned] static Node? A { get; } [Node(1, 0)] static Node? B { get; } }",
        "Node"
    )]
    [InlineData("[[|Damage(MaxEvents = 2)|]] class Plain;", "Damage")]
    public Task An_attribute_outside_a_truss_is_reported_once(string source, string attribute) =>
        Expect.InSource(
            Sources.Using + source,
            $"error RED004: [{attribute}] has no effect, as 'Plain' is not marked [Truss]; "
                + "put [Truss(UnitPreset.Metric)] on the class, or the same with your units"
        );

    /// <summary>An error in a declaration would stop a build before the analyzer has run.</summary>
    [Fact]
    public async Task A_forgotten_Truss_costs_no_compiler_error()
    {
        const string Uses = """
            partial class Bracket
            {
                [Node(2, 2)] public static partial Node Spare { get; }
                static object All => (Model, Milp([1]), DefaultLoadCase, Losses.Tie);
            }
            """;
        var project = await Expect.InSource(
            Sources.Bracket.With($"[{Sources.Truss}]", "").With("Damage(MaxEvents = 1)", "[|Damage|]") + Uses,
            "error RED004: [Damage] has no effect, as 'Bracket' is not marked [Truss]; "
                + "put [Truss(UnitPreset.Metric)] on the class, or the same with your units"
        );
        Assert.Empty(project.CompilerDiagnostics());
        var failure = Assert.Throws<InvalidModelException>(() => project.Load().Model("Bracket"));
        Assert.Contains("'Bracket' is not marked [Truss]", failure.Message);
    }

    [Theory]
    [InlineData("public class Material;", "Material")]
    [InlineData("record Material(string Name);", "Material")]
    [InlineData("namespace Shop.Material { }", "Shop.Material", "namespace Shop {", "}")]
    [InlineData("namespace Shop { public enum Material; }", "Shop.Material", "using Shop;")]
    public async Task A_type_of_the_users_that_hides_the_librarys(
        string own,
        string name,
        string before = "",
        string after = ""
    )
    {
        var project = await Expect.InSource(
            Sources.Using + before + Sources.BracketClass.With("Steel", "[|Steel|]") + after + own,
            $"error RED002: 'Material' here means your own '{name}', not the library's type; "
                + "declare the material as 'static partial Redundancy.Material Steel { get; }'"
        );
        Assert.Single(project.GeneratorDiagnostics);

        string mended = Sources.BracketClass.With("Material Steel", "Redundancy.Material Steel");
        Assert.Empty((await Expect.InSource(Sources.Using + before + mended + after + own)).CompilerDiagnostics());
    }

    [Theory]
    [InlineData("= 200)]", "= 200), [|Pinned|]]", "[Pinned] belongs on a node, but 'Steel' is a material")]
    [InlineData(
        "(0, -10)]",
        "(0, -10), [|Buckling(ShapeFactor = 1)|]]",
        "[Buckling] belongs on a material or a member, but 'Tip' is a node"
    )]
    [InlineData(
        "(0, -10)]",
        "(0, -10), [|SelfWeight(0, -1)|]]",
        "[SelfWeight] belongs on a load case or an action, but 'Tip' is a node"
    )]
    [InlineData(
        "(0, -10)]",
        "(0, -10), [|LoadCase|]]",
        "'Tip' is already marked [Node]; give [LoadCase] a property of its own"
    )]
    [InlineData(
        "(0, 2), Pinned",
        "(0, 2), Pinned, [|Fixed(Axes.X)|]",
        "Node 'High' is both [Pinned] and [Fixed]; keep one of them"
    )]
    [InlineData(
        "Node(1, 1), VariableLoad(0, -10)",
        "[|VariableLoad(0, -10)|]",
        "[VariableLoad] belongs on a node, but 'Tip' is not marked as one"
    )]
    public async Task An_attribute_that_does_not_fit(string old, string marked, string message) =>
        Assert.Empty(
            (await Expect.InSource(Sources.Bracket.With(old, marked), "error RED005: " + message)).CompilerDiagnostics()
        );

    [Theory]
    [InlineData(
        "[[|Material|]] static partial Material Oak { get; }",
        "The material 'Oak' needs a value for YieldStress"
    )]
    [InlineData(
        "[[|Member(nameof(Low), nameof(Mid))|]] static partial Member Post { get; }",
        "The member 'Post' needs a value for Area or Section"
    )]
    [InlineData(
        "[[|DamageZone(0, 0)|]] static partial DamageEvent Fire { get; }",
        "The damage event 'Fire' needs a value for Radius"
    )]
    public Task A_missing_value(string declaration, string message) =>
        Expect.InSource(Sources.BracketAnd(declaration), "error RED006: " + message);

    [Fact]
    public Task A_variable_load_must_choose_among_several_cases() =>
        Expect.InSource(
            Sources.Everything.With("VariableLoad(3, 1, 0, LoadCase = nameof(Wind))", "[|VariableLoad(3, 1, 0)|]"),
            "error RED006: The variable load on 'Top' needs a value for LoadCase, as the truss has 2 load cases"
        );

    [Fact]
    public Task A_file_local_class() =>
        Expect.InSource(
            Sources.Bracket.With("public partial class Bracket", "file partial class [|Bracket|]"),
            "error RED007: Truss 'Bracket' cannot be file-local, as its model is added in another file"
        );

    [Fact]
    public async Task A_language_version_without_partial_properties()
    {
        var project = new UserProject(Sources.Bracket) { Language = LanguageVersion.CSharp12 };
        var found = Assert.Single(await project.Analyze());
        Assert.Equal(found, Assert.Single(project.GeneratorDiagnostics));
        Assert.Equal(
            "error RED008: Truss 'Bracket' needs C# 13 for its partial properties, but this project uses C# 12.0; "
                + "set LangVersion to 13 or later",
            found.Line()
        );
        Assert.Equal(
            new(Sources.Bracket.IndexOf("Bracket", StringComparison.Ordinal), "Bracket".Length),
            found.Location.SourceSpan
        );
    }
}
