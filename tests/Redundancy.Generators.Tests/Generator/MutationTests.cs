using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Tests;

/// <summary>
/// Sources and files with random edits, as while typing. <see cref="UserProject"/> fails the test when the generator or
/// the analyzer throws. REDUNDANCY_MUTATIONS sets the number of mutants for a longer run.
/// </summary>
public partial class MutationTests
{
    private static readonly int Count = int.Parse(
        Environment.GetEnvironmentVariable("REDUNDANCY_MUTATIONS") ?? "100",
        CultureInfo.InvariantCulture
    );

    private static readonly string[] Numbers = ["0", "-1", "2", "0.5", "1e308", "1e-320", "1e-9", "1e12", "2147483647"];

    private static readonly string[] Words =
    [
        "double.NaN",
        "null",
        "default",
        "\"\"",
        "(Axes)99",
        "(Measure)(-1)",
        "new[] { \"A\" }",
        "typeof(int)",
        "partial",
        "static",
        "file",
        "ref",
        "set;",
        "struct",
        "record",
        "enum",
        "this[int i]",
        "<T>",
        "Model",
        "Milp",
        "@",
        "\\u0041",
        "{",
        "}",
        "[",
        "]",
        "(",
        ")",
        ",",
        "/*",
        "\"",
        "\n#if X\n",
    ];

    [Fact]
    public async Task No_mutated_source_throws_and_each_is_refused_or_runs()
    {
        int ran = 0;
        for (int seed = 0; seed < Count; seed++)
        {
            string source = Mutate(seed % 3 == 0 ? Sources.Bracket : Sources.Everything, new Random(seed));
            ran += await Try(new UserProject(source), seed, source);
        }

        Assert.InRange(ran, Count / 20, Count - Count / 20);
    }

    [Fact]
    public async Task No_mutated_file_throws_or_spoils_the_generated_code()
    {
        string everything = new UserProject(Sources.Everything).Load().Model("Everything").ToJson();
        int ran = 0;
        for (int seed = 0; seed < Count; seed++)
        {
            string json = Mutate(seed % 3 == 0 ? Sources.BracketFile : everything, new Random(seed));
            var project = new UserProject { Files = [new("a.truss.json", json)] };
            ran += await Try(project, seed, json);
            Assert.Empty(project.CompilerDiagnostics());
        }

        Assert.InRange(ran, Count / 20, Count - Count / 20);
    }

    [Fact]
    public async Task No_prefix_of_a_class_throws_or_gets_a_finding_without_a_place()
    {
        var findings = new List<Diagnostic>();
        foreach (var token in Tokens().Matches(Sources.Bracket).Where((_, i) => i % 5 == 0))
            findings.AddRange(await new UserProject(Sources.Bracket[..token.Index]).Analyze());
        Assert.NotEmpty(findings);
        Assert.All(findings, found => Assert.True(found.Location.IsInSource));
    }

    [Theory]
    [InlineData("[" + Sources.Truss + "] partial class Bracket;")]
    [InlineData("[" + Sources.Truss + "] partial record Bracket;")]
    [InlineData("[" + Sources.Truss + "] file partial class Bracket;")]
    public async Task Two_marked_declarations_of_one_name_make_one_file(string second)
    {
        var project = new UserProject(Sources.Bracket, Sources.Using + second);
        await project.Analyze();
        Assert.Single(project.Driver.GetRunResult().GeneratedTrees);
    }

    /// <summary>
    /// 1 if the mutant has no error, and then its models must load and have the findings that the analyzer reported.
    /// </summary>
    private static async Task<int> Try(UserProject project, int seed, string text)
    {
        try
        {
            var found = await project.Analyze();
            if (
                found
                    .Concat(project.CompilerDiagnostics())
                    .Any(d => d.Severity == DiagnosticSeverity.Error || d.Id.StartsWith("CS", StringComparison.Ordinal))
            )
                return 0;
            var types = project
                .Load()
                .GetTypes()
                .Where(type =>
                    !type.Name.Contains("__", StringComparison.Ordinal) && type.GetProperty("Model") is not null
                );
            var findings = types
                .Where(type => !type.IsGenericType)
                .SelectMany(type => type.Get<TrussModel>("Model").Check())
                .Select(finding => finding.Line());
            Assert.Equal(
                found.Where(d => d.Id != "RED009").Select(d => d.Line()).Distinct().Order(),
                findings.Distinct().Order()
            );
            return 1;
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"Mutant {seed}:\n{text}", failure);
        }
    }

    private static string Mutate(string text, Random random)
    {
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            var tokens = Tokens().Matches(text);
            var numbers = tokens.Where(token => char.IsDigit(token.Value[0])).ToArray();
            var lines = text.Split('\n').ToList();
            T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
            string Put(Match token, string value) => text.Remove(token.Index, token.Length).Insert(token.Index, value);
            int line = random.Next(lines.Count);
            text = random.Next(8) switch
            {
                0 => Put(Any(tokens), ""),
                1 => Put(Any(tokens), Any(tokens).Value),
                2 => Put(Any(tokens), Any(Words)),
                3 => text.Insert(Any(tokens).Index, Any(Words) + " "),
                4 => string.Join('\n', lines.Where((_, i) => i != line)),
                5 => string.Join('\n', [.. lines[..line], Any(lines), .. lines[line..]]),
                _ => Put(Any(numbers), Any(Numbers)),
            };
        }

        return text;
    }

    [GeneratedRegex("""\d[\d.]*|\w+|"[^"\n]*"|\S""")]
    private static partial Regex Tokens();
}
