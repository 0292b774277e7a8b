using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Redundancy.Generators.Tests;

public class IncrementalTests
{
    private const string Other = "class Other { int Size => 1; }";

    private readonly UserProject project = new(Sources.Bracket, Sources.Everything, Other)
    {
        Files =
        [
            new("left.truss.json", Sources.BracketFile),
            new("right.truss.json", Sources.BracketFile),
            new("notes.txt", ""),
        ],
    };

    [Theory]
    [InlineData(2, "=> 1", "=> 2", 0)]
    [InlineData(0, "using Redundancy;", "// Moves every line down.\nusing Redundancy;", 0)]
    [InlineData(0, "Tie { get; }", "Tie { get; } static int Helper() => 1;", 0)]
    [InlineData(0, "YieldStress = 200", "YieldStress = 2 * 100", 0)]
    [InlineData(0, "YieldStress = 200", "YieldStress = 201", 1)]
    [InlineData(2, "class Other", "[Redundancy.DamageJoints] partial class Bracket; class Other", 1)]
    public void An_edit_regenerates_only_the_truss_that_it_changes(
        int file,
        string old,
        string replacement,
        int regenerated
    )
    {
        var input = project.Input;
        var driver = project.Driver.RunGenerators(input);
        var tree = input.SyntaxTrees[file];
        var edited = CSharpSyntaxTree.ParseText(
            tree.ToString().With(old, replacement),
            project.ParseOptions,
            tree.FilePath
        );
        Assert.Equal(regenerated, Regenerated(driver.RunGenerators(input.ReplaceSyntaxTree(tree, edited))));
    }

    [Fact]
    public void A_constant_in_another_file_reaches_the_truss()
    {
        var user = new UserProject(
            Sources.Bracket.With("= 200", "= Grade.Yield"),
            "static class Grade { public const double Yield = 200; }"
        );
        var input = user.Input;
        var edited = CSharpSyntaxTree.ParseText(
            "static class Grade { public const double Yield = 355; }",
            user.ParseOptions
        );
        var result = user
            .Driver.RunGenerators(input)
            .RunGenerators(input.ReplaceSyntaxTree(input.SyntaxTrees[1], edited))
            .GetRunResult();
        Assert.Contains("\"yieldStress\": 355", result.GeneratedTrees.Single().ToString());
    }

    [Theory]
    [InlineData(2, "a note", 0)]
    [InlineData(0, "// A comment.\n" + Sources.BracketFile, 0)]
    [InlineData(1, "{}", 1)]
    public void An_edit_of_a_file_regenerates_only_the_truss_that_it_changes(int file, string text, int regenerated)
    {
        var driver = project.Driver.ReplaceAdditionalText(
            project.Files[file],
            new ModelFileText(project.Files[file].Path, text)
        );
        Assert.Equal(regenerated, Regenerated(driver.RunGenerators(project.Input)));
    }

    private static int Regenerated(GeneratorDriver driver)
    {
        var outputs = driver
            .GetRunResult()
            .Results.Single()
            .TrackedOutputSteps.SelectMany(steps => steps.Value)
            .SelectMany(step => step.Outputs)
            .ToList();
        Assert.Equal(4, outputs.Count);
        return outputs.Count(output => output.Reason != IncrementalStepRunReason.Cached);
    }
}
