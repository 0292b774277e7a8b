using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Redundancy.Generators.Tests;

/// <summary>The first programs that people write, in the projects that the SDK's templates give them.</summary>
public partial class NewcomerTests
{
    [Fact]
    public async Task The_blocks_of_the_README_make_a_program()
    {
        // It stands in for the console, which all tests share.
        const string Console = """
            static class Console
            {
                static string Text { get; set; } = "";
                public static void WriteLine(object line) => Text += line + "\n";
            }
            """;
        string readme = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "README.md"));
        string pasted = string.Concat(Block().Matches(readme).Select(block => block.Groups["code"].Value));
        var project = new UserProject(pasted, Console) { Kind = OutputKind.ConsoleApplication };
        var program = project.Load();
        program.EntryPoint.Invoke(null, [Array.Empty<string>()]);

        Assert.Empty(await project.Analyze());
        Assert.Contains(
            Sources.BracketLoadFactor.ToString("F2", CultureInfo.CurrentCulture),
            program.Get<string>("Console", "Text")
        );
    }

    /// <summary>C# 12 is the default of .NET 8. Both versions must choose the same overloads.</summary>
    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp13)]
    public void Calls_with_loose_or_untyped_arguments_compile(LanguageVersion language)
    {
        const string Calls = """
            using Redundancy;

            static class Calls
            {
                static object Scenarios(LoadCase snow, DamageEvent fire, TrussModel model) => new Scenario[]
                {
                    new(snow), new(snow, fire), new(snow, fire, fire), new(snow, []), new(snow, [fire]),
                    new(snow, model.Events), new(snow, events: fire),
                };

                static object Build(TrussBuilder builder) => builder
                    .AddCatalogue("*", "CHS").AddCatalogue("top", "IPE 200", "IPE 220").AddCatalogue("web", ["L"])
                    .SetSupport("A", Axes.X, new(0, 1)).SetSupport("B", Axes.X, default).SetSupport("C", Axes.X, null)
                    .SetSupport("D", Axes.XY, Axes.Z)
                    .AddMember("a", "A", "B", 100).AddMember("b", "A", "B", "IPE 200")
                    .AddGroundStructure(2, 2, new(1, 1), 100).AddGroundStructure(2, 2, new(1, 1), "IPE 200");
            }
            """;

        Assert.Empty(new UserProject(Calls) { Language = language }.CompilerDiagnostics());
    }

    [Fact]
    public void Every_public_params_collection_has_an_overload_with_an_array()
    {
        static bool HasParams(MethodBase method, string attribute) =>
            method.GetParameters() is [.., var last]
            && last.CustomAttributes.Any(each => each.AttributeType.Name == attribute);
        static string Key(MethodBase method) =>
            $"{method.DeclaringType}.{method.Name}: "
            + string.Join(", ", method.GetParameters().Select(each => each.Name));
        var methods = typeof(TrussModel)
            .Assembly.ExportedTypes.SelectMany(type => type.GetMembers())
            .OfType<MethodBase>()
            .ToList();
        var collections = methods.Where(method => HasParams(method, "ParamCollectionAttribute")).Select(Key).ToList();

        Assert.NotEmpty(collections);
        Assert.Empty(collections.Except(methods.Where(method => HasParams(method, "ParamArrayAttribute")).Select(Key)));
    }

    [GeneratedRegex(@"```csharp\r?\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
