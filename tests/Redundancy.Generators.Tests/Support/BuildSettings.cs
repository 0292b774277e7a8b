using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Redundancy.Generators.Tests;

/// <summary>An AdditionalFiles item with its metadata.</summary>
internal sealed class ModelFileText(string path, string text) : AdditionalText
{
    public override string Path => path;

    public string ClassName { get; init; }

    public string Namespace { get; init; }

    public override SourceText GetText(CancellationToken cancellationToken = default) =>
        text is null ? null : SourceText.From(text);
}

/// <summary>What MSBuild tells the compiler of a project.</summary>
internal sealed class BuildSettings(string rootNamespace) : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions =>
        new Values(new() { ["build_property.RootNamespace"] = rootNamespace });

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values([]);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
        new Values(
            new()
            {
                ["build_metadata.AdditionalFiles.ClassName"] = ((ModelFileText)textFile).ClassName ?? "",
                ["build_metadata.AdditionalFiles.Namespace"] = ((ModelFileText)textFile).Namespace ?? "",
            }
        );

    private sealed class Values(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) =>
            values.TryGetValue(key, out value) && value is not null;
    }
}
