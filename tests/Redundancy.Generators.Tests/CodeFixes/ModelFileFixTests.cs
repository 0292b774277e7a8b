using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Redundancy.CodeFixes;

namespace Redundancy.Generators.Tests;

public class ModelFileFixTests
{
    [Theory]
    [InlineData("\"from\": \"Low\"", "\"from\": \"Lwo\"", "Change to 'Low'")]
    [InlineData("\"maxEvents\"", "\"maxEvent\"", "Change to 'maxEvents'")]
    [InlineData("\"MPa\"", "\"MPaa\"", "Change to 'MPa'")]
    [InlineData("\"maxEvents\": 1", "\"maxEvents\": 12", "Lower maxEvents to 1")]
    public Task Mends_the_file(string sound, string faulty, string title) =>
        Mends(Sources.BracketFile, sound, faulty, title);

    [Theory]
    [InlineData("\"CHS 139.7x5\"", "\"CSH 139.7x5\"", "Change to 'CHS 139.7x5'")]
    [InlineData("\"section\": \"beam\"", "\"section\": \"baem\"", "Change to 'beam'")]
    [InlineData("\"wind 1.a\": 1.5", "\"wind 1a\": 1.5", "Change to 'wind 1.a'")]
    [InlineData("\"legs\": [", "\"lgs\": [", "Change to 'legs'")]
    public Task Mends_the_names_of_sections_actions_and_groups(string sound, string faulty, string title) =>
        Mends(Sources.FormatTwoFile, sound, faulty, title);

    private static async Task Mends(string file, string sound, string faulty, string title)
    {
        string json = file.With(sound, faulty);
        var found = (await new UserProject { Files = [new("a.truss.json", json)] }.Analyze())[0];
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("User", LanguageNames.CSharp).AddAdditionalDocument("a.truss.json", json);
        var (fix, actions) = (new ModelFileFix(), new List<CodeAction>());
        Assert.Contains(found.Id, fix.FixableDiagnosticIds);
        await fix.RegisterCodeFixesAsync(
            new CodeFixContext(document, found, (action, _) => actions.Add(action), default)
        );

        Assert.Equal(title, Assert.Single(actions).Title);
        var change = (ApplyChangesOperation)(await actions[0].GetOperationsAsync(default)).Single();
        Assert.Equal(file, (await change.ChangedSolution.GetAdditionalDocument(document.Id).GetTextAsync()).ToString());
    }
}
