extern alias generator;

using System.Diagnostics;
using System.Reflection;
using generator::Redundancy.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Redundancy.Benchmarks.Compiler;

/// <summary>The milliseconds of each stage of one build.</summary>
internal sealed record Timing(
    int Members,
    double Generator,
    double Analyzer,
    double Compiler,
    double UnrelatedEdit,
    double FirstUse
);

/// <summary>Builds one truss from a source or from a model file. No build reuses anything of an earlier one.</summary>
internal sealed class Build(string source, string? json)
{
    public const string ClassName = "Measured";

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp13);

    private static readonly MetadataReference[] References =
    [
        .. "System.Private.CoreLib System.Runtime System.Threading Redundancy.Dsl Redundancy.Runtime"
            .Split(' ')
            .Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location)),
    ];

    public async Task<Timing> Measure()
    {
        AdditionalText[] files = json is null ? [] : [new ModelText(json)];
        var input = Compile(source);
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new TrussGenerator().AsSourceGenerator()],
            files,
            Language
        );
        double generator = Time(() => driver = driver.RunGenerators(input));
        double unrelatedEdit = Time(() =>
            driver.RunGenerators(input.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Other;", Language)))
        );
        string generated = driver.GetRunResult().GeneratedTrees.Single().ToString();

        // The time inside the analyzer, as the compiler reports it with ReportAnalyzer.
        var analyzer = new TrussAnalyzer();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([.. files]),
            null,
            concurrentAnalysis: false,
            logAnalyzerExecutionTime: true
        );
        var analysis = await input
            .AddSyntaxTrees(driver.GetRunResult().GeneratedTrees)
            .WithAnalyzers([analyzer], options)
            .GetAnalysisResultAsync(default);
        Require(analysis.GetAllDiagnostics());

        using var image = new MemoryStream();
        double compiler = Time(() => Require(Compile(source, generated).Emit(image).Diagnostics));
        var model = Assembly.Load(image.ToArray()).GetType(ClassName)!.GetProperty("Model")!;
        int members = 0;
        double firstUse = Time(() => members = ((TrussModel)model.GetValue(null)!).Members.Count);
        return new Timing(
            members,
            generator,
            analysis.AnalyzerTelemetryInfo[analyzer].ExecutionTime.TotalMilliseconds,
            compiler,
            unrelatedEdit,
            firstUse
        );
    }

    private static CSharpCompilation Compile(params string[] sources) =>
        CSharpCompilation.Create(
            "User",
            sources.Select((text, i) => CSharpSyntaxTree.ParseText(text, Language, $"File{i}.cs")),
            References,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false)
        );

    /// <summary>A check that fails early or is cut short would look fast.</summary>
    private static void Require(IEnumerable<Diagnostic> diagnostics)
    {
        // AD0001 is an analyzer that threw, and RED061 a check that was cut short.
        var fault = diagnostics.FirstOrDefault(found =>
            found.Severity == DiagnosticSeverity.Error || found.Id is "AD0001" or "RED061"
        );
        if (fault is not null)
            throw new InvalidOperationException(fault.ToString());
    }

    private static double Time(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private sealed class ModelText(string json) : AdditionalText
    {
        public override string Path => ClassName + ".truss.json";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(json);
    }
}
