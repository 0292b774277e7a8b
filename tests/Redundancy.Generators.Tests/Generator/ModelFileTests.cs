using Microsoft.CodeAnalysis.CSharp;

namespace Redundancy.Generators.Tests;

/// <summary>Model files among the AdditionalFiles.</summary>
public class ModelFileTests
{
    private const string Use =
        "class Use { object Model = Bracket.Model, Tip = Bracket.Nodes.Tip, Tie = Bracket.Members.Tie; }";

    [Fact]
    public async Task A_file_becomes_a_class_with_handles()
    {
        string json = Sources.BracketFile.With(
            "\"maxEvents\": 1",
            """ "eachMember": true, "events": [ { "id": "hit", "members": ["Arm"] } ] """
        );
        var user = (await Expect.InFile(json)).Load();
        var model = user.Model("Bracket");
        Assert.Equal(Sources.BracketLoadFactor, model.WorstCase().LoadFactor.Value, 1e-9);
        Assert.Same(model.Materials[0], user.Get<Material>("Bracket+Materials", "Steel"));
        Assert.Same(model.Nodes[3], user.Get<Node>("Bracket+Nodes", "Tip"));
        Assert.Same(model.Members[2], user.Get<Member>("Bracket+Members", "Tie"));
        Assert.Same(model.LoadCases[0], user.Get<LoadCase>("Bracket+LoadCases", "snow"));
        Assert.Same(model.Events[3], user.Get<DamageEvent>("Bracket+Events", "hit"));
    }

    [Theory]
    [InlineData("/a/roof-25.truss.json", null, null, "Site.Roof25")]
    [InlineData(@"C:\a\main span.Truss.JSON", null, null, "Site.MainSpan")]
    [InlineData("10-bar.truss.json", null, null, "Site.Truss10Bar")]
    [InlineData("model.truss.json", null, null, "Site.ModelTruss")]
    [InlineData("nodes.truss.json", null, null, "Site.NodesTruss")]
    [InlineData(".truss.json", null, null, "Site.Truss")]
    [InlineData("a.truss.json", "class", "my-firm.new", "my_firm.new.class")]
    public void The_class_is_named_after_the_file_or_its_metadata(
        string path,
        string? className,
        string? space,
        string expected
    )
    {
        var project = new UserProject
        {
            Files = [new(path, Sources.BracketFile) { ClassName = className, Namespace = space }],
            RootNamespace = "Site",
        };
        Assert.Equal(3, project.Load().Model(expected).Members.Count);
    }

    [Fact]
    public void A_part_that_the_user_writes_makes_the_class_public_in_CSharp_11()
    {
        var project = new UserProject("public static partial class Bracket { }" + Use)
        {
            Files = [new("bracket.truss.json", Sources.BracketFile), new("appsettings.json", "{}")],
            Language = LanguageVersion.CSharp11,
        };
        Assert.True(project.Load().GetType("Bracket").IsPublic);
        Assert.Single(project.Driver.GetRunResult().GeneratedTrees);
    }

    [Theory]
    [InlineData("n0-n1", "n0_n1")]
    [InlineData("7", "_7")]
    [InlineData("fixed", "fixed")]
    [InlineData("ToString", "ToString")]
    [InlineData("Tip", "Tip")]
    [InlineData("Stütze", "Stütze")]
    [InlineData("T\u200die", "T_ie")]
    public async Task Any_id_gives_a_handle(string id, string name)
    {
        var user = (await Expect.InFile(Sources.BracketFile.With("\"Arm\"", $"\"{id}\""))).Load();
        Assert.Equal(id, user.Get<Member>("Bracket+Members", name).Id);
    }

    [Theory]
    [InlineData("[|\"a-b\"|]", "\"a.b\"", "'a-b' and 'a.b'", "Tie")]
    [InlineData("[|\"a-b\"|]", "\"a_b\"", "'a-b'", "a_b Tie")]
    [InlineData("[|\"Members\"|]", "\"get_Tie\"", "'Members' and 'get_Tie'", "Tie")]
    public async Task Ids_that_would_share_a_name_get_no_handle(
        string first,
        string second,
        string missing,
        string handles
    )
    {
        var project = await Expect.InFile(
            Sources.BracketFile.With("\"Strut\"", first).With("\"Arm\"", second),
            $"info RED009: There is no handle for member {missing}, as no C# name of its own can be made from such an "
                + $"id; use Model.Members[id]"
        );
        Assert.Equal(
            handles.Split(' '),
            project.Load().GetType("Bracket+Members").GetProperties().Select(handle => handle.Name)
        );
    }

    [Theory]
    [InlineData(
        "\"from\": \"Low\"",
        "\"from\": [|\"Lwo\"|]",
        "error RED010: There is no node 'Lwo'; did you mean 'Low'?"
    )]
    [InlineData("\"maxEvents\"", "[|\"maxEvent\"|]", "error RED074: Unknown key 'maxEvent'; did you mean 'maxEvents'?")]
    [InlineData(
        "\"yieldStress\": 200",
        "\"yieldStress\": [|true|]",
        "error RED077: 'yieldStress' must be a number, but is 'true'"
    )]
    public async Task An_error_is_reported_in_the_file_and_code_that_uses_the_class_still_compiles(
        string old,
        string marked,
        string finding
    )
    {
        var reported = await Expect.InFile(Sources.BracketFile.With(old, marked).Replace("\n", "\r\n"), finding);
        var user = new UserProject(Use) { Files = reported.Files }.Load();
        Assert.Equal(
            finding,
            Assert.Throws<InvalidModelException>(() => user.Model("Bracket")).Findings.Single().Line()
        );
    }

    [Fact]
    public async Task Redundancy_is_checked_in_a_file() =>
        await Expect.InFile(
            Sources.BracketFile.With(
                "\"maxEvents\": 1",
                """ "eachMember": false, "events": [ [|{ "id": "hit", "members": ["Strut", "Arm"] }|] ] """
            ),
            "warning RED060: Losing 'hit' leaves node 'Tip' free to move along (-0.71, -0.71) under load case 'snow'"
        );

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("{ \"format\": ")]
    public async Task A_file_that_is_not_JSON_is_one_error(string? text)
    {
        var project = new UserProject { Files = [new("bracket.truss.json", text)] };
        Assert.Equal("RED072", Assert.Single(await project.Analyze()).Id);
        Assert.Throws<InvalidModelException>(() => project.Load().Model("Bracket"));
    }

    [Fact]
    public async Task A_class_name_that_is_taken_is_reported_at_the_later_file()
    {
        var project = new UserProject(Sources.Bracket)
        {
            Files =
            [
                new("a/span.truss.json", Sources.BracketFile),
                new("b/Span.truss.json", Sources.BracketFile),
                new("bracket.truss.json", Sources.BracketFile),
            ],
        };
        const string Advice = "rename this file, or set ClassName on its AdditionalFiles item";
        Assert.Equal(
            [
                (
                    "b/Span.truss.json",
                    $"error RED003: The name 'Span' is taken by the class of 'span.truss.json'; {Advice}"
                ),
                (
                    "bracket.truss.json",
                    $"error RED003: The name 'Bracket' is taken by a class marked [Truss]; {Advice}"
                ),
            ],
            (await project.Analyze()).Select(found => (found.Location.GetLineSpan().Path, found.Line()))
        );
        Assert.Empty(project.CompilerDiagnostics());
    }

    [Fact]
    public async Task An_old_language_version_is_one_clear_error()
    {
        var project = new UserProject("")
        {
            Files = [new("bracket.truss.json", Sources.BracketFile)],
            Language = LanguageVersion.CSharp10,
        };
        Assert.Equal(
            "error RED008: The class of a model file needs C# 11, but this project uses C# 10.0; "
                + "set LangVersion to 11 or later",
            Assert.Single(await project.Analyze()).Line()
        );
        Assert.Empty(project.CompilerDiagnostics());
    }
}
