extern alias generator;

using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Reflection;
using generator::Redundancy.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Redundancy.Generators.Tests;

/// <summary>A user's project in memory, which the generator, the analyzer and the compiler are run on.</summary>
internal sealed class UserProject(params string[] sources)
{
    public static readonly MetadataReference[] References =
    [
        .. new[]
        {
            "System.Private.CoreLib",
            "System.Runtime",
            "System.Threading",
            "System.Collections",
            "System.Console",
            "System.Linq",
            "Redundancy.Dsl",
            "Redundancy.Runtime",
        }.Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location)),
    ];

    private Compilation output;
    private GeneratorDriver driver;

    public ModelFileText[] Files { get; init; } = [];

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp13;

    public string RootNamespace { get; init; }

    public string Name { get; init; } = "User";

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    /// <summary>Other assemblies of the user's.</summary>
    public MetadataReference[] Libraries { get; init; } = [];

    /// <summary>What the generator reports. A build shows it even where it stops before the analyzers.</summary>
    public ImmutableArray<Diagnostic> GeneratorDiagnostics => Driver.GetRunResult().Diagnostics;

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    /// <summary>The driver after the generator has run once.</summary>
    public GeneratorDriver Driver => Run().Driver;

    public CSharpCompilation Input =>
        CSharpCompilation.Create(
            Name,
            sources.Select((source, i) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"File{i}.cs")),
            [.. References, .. Libraries],
            new CSharpCompilationOptions(
                Kind,
                nullableContextOptions: NullableContextOptions.Enable,
                warningLevel: 9999,
                specificDiagnosticOptions:
                [
                    new("CS1591", ReportDiagnostic.Suppress),
                    new("CS1701", ReportDiagnostic.Suppress),
                ]
            )
        );

    /// <summary>The compiler's own errors and warnings, with the generated code.</summary>
    public Diagnostic[] CompilerDiagnostics() =>
        [.. Run().Output.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];

    /// <summary>
    /// The findings of the generator and the analyzers, in the order of the source. None of them may throw.
    /// </summary>
    public async Task<Diagnostic[]> Analyze()
    {
        var thrown = new ConcurrentQueue<Exception>();
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([.. Files], new BuildSettings(RootNamespace)),
            (exception, _, _) => thrown.Enqueue(exception),
            false,
            false
        );
        var found = await Run()
            .Output.WithAnalyzers([new TrussAnalyzer(), new ResultAnalyzer()], options)
            .GetAnalyzerDiagnosticsAsync();
        Assert.Empty(thrown);
        return
        [
            .. found
                .Concat(GeneratorDiagnostics)
                .OrderBy(d => d.Location.GetLineSpan().Path, StringComparer.Ordinal)
                .ThenBy(d => d.Location.SourceSpan.Start)
                .ThenBy(d => d.Id),
        ];
    }

    /// <summary>Compiles the project, which must give no warning, and loads it.</summary>
    public Assembly Load() => Assembly.Load(Compile());

    public byte[] Compile()
    {
        using var image = new MemoryStream();
        Assert.Empty(GeneratorDiagnostics);
        Assert.Empty(
            Run().Output.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
        );
        return image.ToArray();
    }

    private (GeneratorDriver Driver, Compilation Output) Run()
    {
        if (driver is null)
        {
            driver = CSharpGeneratorDriver
                .Create(
                    [new TrussGenerator().AsSourceGenerator()],
                    ImmutableArray.Create<AdditionalText>(Files),
                    ParseOptions,
                    new BuildSettings(RootNamespace),
                    new GeneratorDriverOptions(
                        IncrementalGeneratorOutputKind.None,
                        trackIncrementalGeneratorSteps: true
                    )
                )
                .RunGeneratorsAndUpdateCompilation(Input, out output, out _);
            Assert.Null(driver.GetRunResult().Results.Single().Exception);
        }

        return (driver, output);
    }
}
