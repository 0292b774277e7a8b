namespace Redundancy.Generators.Tests;

/// <summary>The handles of a member's loss and of the default load case.</summary>
public class ScenarioHandleTests
{
    private const string Own = "public static string Losses => \"mine\"; public static int DefaultLoadCase => 7;";
    private const string Use = "public static string Both => Losses + DefaultLoadCase;";

    [Fact]
    public void They_make_a_scenario()
    {
        const string Program = """
            static class Program
            {
                static double? WithoutTie =>
                    Bracket.Model.Analyze(new Scenario(Bracket.DefaultLoadCase, Bracket.Losses.Tie)).LoadFactor;
            }
            """;
        string source = Sources.Bracket.With("(High), nameof(Tip),", "(High), nameof(Tip), Id = \"top bar\",");
        var user = new UserProject(source + Program).Load();

        Assert.Equal("top bar", user.Get<DamageEvent>("Bracket+Losses", "Tie").Id);
        Assert.Equal(Sources.BracketLoadFactor, user.Get<double?>("Program", "WithoutTie").Value, 1e-6);
    }

    [Fact]
    public void Only_what_the_model_has_gets_a_handle()
    {
        var user = new UserProject(
            Sources.Everything,
            Sources.Bracket.With("MaxEvents = 1", "EachMember = false")
        ).Load();

        Assert.Equal(["A", "B", "C", "D"], user.GetType("Everything+Losses").GetProperties().Select(each => each.Name));
        Assert.Null(user.GetType("Everything").GetProperty("DefaultLoadCase"));
        Assert.Null(user.GetType("Bracket+Losses"));
    }

    [Fact]
    public void A_model_file_has_losses_too()
    {
        string file = Sources.BracketFile.With("\"id\": \"Arm\",", "\"id\": \"Arm\", \"protected\": true,");
        var user = new UserProject { Files = [new("bracket.truss.json", file)] }.Load();

        Assert.Equal(["Strut", "Tie"], user.GetType("Bracket+Losses").GetProperties().Select(each => each.Name));
        Assert.Same(user.Model("Bracket").Events["Tie"], user.Get<DamageEvent>("Bracket+Losses", "Tie"));
    }

    [Theory]
    [InlineData("partial class Bracket { OWN USE }", "Bracket")]
    [InlineData("public class Base { OWN } partial class Bracket : Base { USE }", "Bracket")]
    [InlineData("using static Tools; static class Tools { OWN } partial class Bracket { USE }", "Bracket")]
    [InlineData("class Derived : Bracket { OWN USE }", "Derived")]
    public async Task A_name_that_is_in_use_keeps_its_meaning(string other, string type)
    {
        var project = new UserProject(Sources.Bracket, other.With("OWN", Own).With("USE", Use));

        Assert.Empty(await project.Analyze());
        Assert.Equal("mine7", project.Load().Get<string>(type, "Both"));
    }

    [Theory]
    [InlineData("class Bracket", "class Losses", "Losses")]
    [InlineData("class Bracket", "class DefaultLoadCase", "DefaultLoadCase")]
    [InlineData("Member Tie", "Member Losses", "Bracket")]
    [InlineData("Member Tie", "Member DefaultLoadCase", "Bracket")]
    public async Task A_class_or_a_part_may_have_one_of_the_names(string old, string renamed, string type)
    {
        var project = await Expect.InSource(Sources.Bracket.With(old, renamed));

        Assert.Equal(3, project.Load().Model(type).Members.Count);
    }

    [Fact]
    public void The_class_of_a_model_file_keeps_its_names_too()
    {
        var user = new UserProject($"partial class Bracket {{ {Own} {Use} }}")
        {
            Files = [new("bracket.truss.json", Sources.BracketFile), new("losses.truss.json", Sources.BracketFile)],
        }.Load();

        Assert.Equal("mine7", user.Get<string>("Bracket", "Both"));
        Assert.Equal(3, user.Model("Losses").Members.Count);
    }
}
