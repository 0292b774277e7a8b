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
    public async Task Mends_the_file(string sound, string faulty, string title)
    {
        string json = Sources.BracketFile.With(sound, faulty);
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
        Assert.Equal(
            Sources.BracketFile,
            (await change.ChangedSolution.GetAdditionalDocument(document.Id).GetTextAsync()).ToString()
        );
    }
}
