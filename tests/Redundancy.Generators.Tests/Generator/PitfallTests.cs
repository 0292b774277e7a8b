using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Tests;

/// <summary>The ways of writing a class that trip generators.</summary>
public class PitfallTests
{
    [Theory]
    [InlineData("", "", "Bracket")]
    [InlineData("namespace A.B;", "", "A.B.Bracket")]
    [InlineData("namespace A { namespace @event {", "} }", "A.event.Bracket")]
    [InlineData("namespace Redundancy.System.Model;", "", "Redundancy.System.Model.Bracket")]
    [InlineData("static partial class A { internal partial struct B {", "} }", "A+B+Bracket")]
    [InlineData(
        "partial record A { readonly partial record struct B { ref partial struct @int {",
        "} } }",
        "A+B+int+Bracket"
    )]
    [InlineData("namespace Träger { partial interface Ωmega {", "} }", "Träger.Ωmega+Bracket")]
    public async Task A_class_in_any_scope(string before, string after, string name) =>
        await AssertBracket(Sources.Using + before + Sources.BracketClass + after, name);

    [Theory]
    [InlineData("internal static partial class Bracket", "Bracket")]
    [InlineData("public sealed partial record Bracket(int Year)", "Bracket")]
    [InlineData("[System.Obsolete] public abstract partial class Bracket", "Bracket")]
    [InlineData("partial class @class", "class")]
    [InlineData("partial class @record", "record")]
    public async Task A_class_of_any_form(string header, string name) =>
        await AssertBracket(Sources.Bracket.With("public partial class Bracket", header), name);

    [Fact]
    public async Task A_generic_class_in_a_generic_container()
    {
        string generic = Sources.BracketClass.With("class Bracket", "class Bracket<@for> where @for : struct");
        var user = (
            await Expect.InSource($"{Sources.Using}partial interface IHost<A, B> where B : class {{ {generic} }}")
        ).Load();
        var type = user.GetType("IHost`2+Bracket`1").MakeGenericType(typeof(string), typeof(string), typeof(int));
        Assert.Equal(Sources.BracketLoadFactor, type.Get<TrussModel>("Model").WorstCase().LoadFactor.Value, 1e-9);
    }

    [Fact]
    public void Classes_whose_names_differ_in_namespace_case_or_arity_alone()
    {
        string Variant(string space, string name, int x) =>
            Sources.Using
            + space
            + Sources.BracketClass.With("class Bracket", "class " + name).With("(1, 1)", $"({x}, 1)");
        var user = new UserProject(
            Variant("namespace A;", "Bracket", 1),
            Variant("namespace B;", "Bracket", 2),
            Variant("namespace A;", "BRACKET", 3),
            Variant("namespace A;", "Bracket<T>", 4)
        ).Load();
        Type[] types =
        [
            user.GetType("A.Bracket"),
            user.GetType("B.Bracket"),
            user.GetType("A.BRACKET"),
            user.GetType("A.Bracket`1").MakeGenericType(typeof(int)),
        ];
        Assert.Equal([1, 2, 3, 4], types.Select(type => type.Get<Node>("Tip").At.X));
    }

    [Fact]
    public async Task Keywords_and_private_properties_as_parts()
    {
        var user = (
            await Expect.InSource(
                Sources
                    .Bracket.Replace("Tip", "@fixed")
                    .With("public static partial Member Tie", "static partial Member? @base")
            )
        ).Load();
        Assert.Equal("fixed", user.Get<Member>("Bracket", "base").To.Id);
    }

    [Fact]
    public async Task A_class_split_over_files_is_one_truss_and_is_reported_in_the_file_at_fault()
    {
        const string Tie = "[Member(nameof(High), nameof(Tip), Area = 1000)] public static partial Member Tie { get; }";
        string first = Sources.Bracket.With(Tie, "").With("[Damage(MaxEvents = 1)]", "");
        string second = $"{Sources.Using}[Damage(Residual = 0.5)] partial class Bracket {{ {Tie} }}";
        var model = new UserProject(first, second).Load().Model("Bracket");
        Assert.Equal(
            [("Strut", 0.5), ("Arm", 0.5), ("Tie", 0.5)],
            model.Events.Select(loss => (loss.Id, loss.Residual))
        );

        var found = Assert.Single(await new UserProject(first, second.With("1000", "-1")).Analyze());
        Assert.Equal(("RED021", "File1.cs"), (found.Id, found.Location.SourceTree.FilePath));
    }

    [Fact]
    public async Task A_truss_derived_from_a_truss_has_its_own_model()
    {
        string derived = Sources
            .BracketClass.With("class Bracket", "class Longer : Bracket")
            .Replace("public static", "public static new")
            .With("(1, 1)", "(2, 1)");
        var user = (await Expect.InSource(Sources.Bracket + derived)).Load();
        Assert.Equal((1, 2), (user.Model("Bracket").Nodes["Tip"].At.X, user.Model("Longer").Nodes["Tip"].At.X));
    }

    [Fact]
    public async Task Aliases_and_qualified_names() =>
        await AssertBracket(
            "using Joint = Redundancy.NodeAttribute;\n"
                + Sources.Bracket.With("[Node(0, 0), Pinned]", "[Joint(0, 0), global::Redundancy.PinnedAttribute]"),
            "Bracket"
        );

    [Fact]
    public async Task Attributes_of_the_same_name_from_elsewhere_are_ignored() =>
        await Expect.InSource(
            """
            namespace Other;
            class TrussAttribute : System.Attribute;
            class NodeAttribute : System.Attribute;
            [Truss] class Graph { [Node] int Root { get; } }
            """
        );

    [Fact]
    public async Task Constants_and_expressions_as_arguments()
    {
        string source = Sources
            .BracketAnd("const double Bay = 0.25 * 4; const string Foot = \"L\" + \"ow\"; const int Kilo = 1_000;")
            .With("Node(1, 1)", "Node(y: Bay, x: 3f / 3)")
            .With("(0, -10)", "(default, -(2 + 8L))")
            .With("nameof(Low), nameof(Tip), Area = 1000", "Foot, nameof(Bracket.Tip), Area = Kilo");
        await AssertBracket(source, "Bracket");
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public async Task The_culture_of_the_compiler_changes_neither_code_nor_findings(string name)
    {
        string source = Sources.Everything.With("MaxArea = 8", "MaxArea = 1.25");
        async Task<string[]> Under(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
            var project = new UserProject(source) { Files = [new("iron-1.truss.json", Sources.BracketFile)] };
            var found = Assert.Single(await project.Analyze());
            return
            [
                .. project.Driver.GetRunResult().GeneratedTrees.Select(tree => tree.FilePath + tree),
                found.GetMessage(culture),
                found.Descriptor.HelpLinkUri,
            ];
        }

        var local = new CultureInfo(name) { NumberFormat = { NegativeSign = "\u2212" } };
        Assert.Equal("\u22120,5", (-0.5).ToString(local));
        Assert.Equal(await Under(CultureInfo.InvariantCulture), await Under(local));
    }

    [Fact]
    public async Task Any_text_in_an_id_stays_text()
    {
        const string Literal = """" "a\"\"\"\\u0041 {0} */ <b>\u2028é😀" """";
        var user = (
            await Expect.InSource(
                Sources
                    .BracketAnd(
                        $"[DamageEvent(nameof(Arm), Id = {Literal})] public static partial DamageEvent Hit {{ get; }}"
                    )
                    .With("MaxEvents = 1", "EachMember = true")
            )
        ).Load();
        Assert.Equal("a\"\"\"\\u0041 {0} */ <b>\u2028é😀", user.Get<DamageEvent>("Bracket", "Hit").Id);
    }

    [Theory]
    [InlineData("[Node(1, 1),", "[Node(1, ),")]
    [InlineData("[Node(1, 1),", "[Node(1),")]
    [InlineData("[Node(1, 1),", "[Node(1, Heigh),")]
    [InlineData("YieldStress = 200", "YieldStress = ")]
    [InlineData("MaxEvents = 1", "MaxEvents = 1.5")]
    [InlineData("StressUnit.Megapascal", "StressUnit.Mega")]
    public async Task A_half_typed_attribute_gets_the_compiler_s_error_alone(string old, string replacement)
    {
        var project = await Expect.InSource(
            Sources.Bracket.With(old, replacement) + "class Use { object Model = Bracket.Model, Tip = Bracket.Tip; }"
        );
        Assert.Equal("File0.cs", Assert.Single(project.CompilerDiagnostics()).Location.SourceTree.FilePath);
    }

    [Theory]
    [InlineData("#pragma warning disable RED060\n", "")]
    [InlineData("", "[System.Diagnostics.CodeAnalysis.SuppressMessage(\"Redundancy\", \"RED060\")]")]
    public async Task A_warning_can_be_silenced(string pragma, string attribute)
    {
        string fragile = Sources.BracketClass.With("MaxEvents = 1", "MaxEvents = 2");
        Assert.Contains(await new UserProject(Sources.Using + fragile).Analyze(), found => found.Id == "RED060");
        await Expect.InSource(Sources.Using + pragma + attribute + fragile);
    }

    [Fact]
    public async Task A_truss_in_a_generated_file_is_checked_too() =>
        Assert.Equal(
            DiagnosticSeverity.Error,
            Assert
                .Single(
                    await new UserProject("// <auto-generated/>\n" + Sources.Bracket.With("= 200", "= -200")).Analyze()
                )
                .Severity
        );

    private static async Task AssertBracket(string source, string name) =>
        Assert.Equal(
            Sources.BracketLoadFactor,
            (await Expect.InSource(source)).Load().Model(name).WorstCase().LoadFactor.Value,
            1e-9
        );
}
