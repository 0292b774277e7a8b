using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Redundancy.Files;
using Redundancy.Generators.Emitting;
using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>All the diagnostics of one model file among the AdditionalFiles, at their line and column in it.</summary>
internal sealed class FileAnalysis(AdditionalFileAnalysisContext context, SourceText text)
{
    private readonly Location top = Location.Create(context.AdditionalFile.Path, default, default);

    public static IEnumerable<Diagnostic> Run(AdditionalFileAnalysisContext context)
    {
        if (!FileNaming.IsModel(context.AdditionalFile))
            return [];
        var text = context.AdditionalFile.GetText(context.CancellationToken) ?? SourceText.From("");
        var analysis = new FileAnalysis(context, text);
        return analysis.CheckClass().Select(placed => placed.ToDiagnostic()).Concat(analysis.CheckModel());
    }

    private IEnumerable<PlacedProblem> CheckClass()
    {
        if (context.Compilation is CSharpCompilation { LanguageVersion: < FileClassReader.LeastVersion } compilation)
        {
            string used = compilation.LanguageVersion.ToDisplayString();
            yield return DeclarationRules.LanguageVersion.At(
                top,
                $"The class of a model file needs C# 11, but this project uses C# {used}; "
                    + $"set LangVersion to 11 or later"
            );
        }

        var options = context.Options.AnalyzerConfigOptionsProvider;
        string name = FileNaming.Of(context.AdditionalFile, options).FullName;
        var first = context.Options.AdditionalFiles.First(file =>
            FileNaming.IsModel(file) && FileNaming.Of(file, options).FullName == name
        );
        var type = context.Compilation.Assembly.GetTypeByMetadataName(name);
        string? rival = null;
        if (first.Path != context.AdditionalFile.Path)
            rival = $"the class of '{Path.GetFileName(first.Path)}'";
        else if (type is not null && TypeChecks.IsTruss(type))
            rival = "a class marked [Truss]";
        if (rival is not null)
            yield return DeclarationRules.NameClash.At(
                top,
                $"The name '{name}' is taken by {rival}; rename this file, or set ClassName on its AdditionalFiles item"
            );
    }

    private IEnumerable<Diagnostic> CheckModel()
    {
        var file = ModelReader.Read(text.ToString(), context.AdditionalFile.Path);
        foreach (var found in file.Problems)
            yield return Report(file, found.Problem, found.Span);
        if (file.Truss is not { } truss)
            yield break;

        var problems = SharedChecks.Run(truss, statics: true, context.CancellationToken);
        if (problems.TrueForAll(problem => problem.Rule.Severity != Severity.Error))
            problems.AddRange(FileHandles.Missing(truss));
        foreach (var problem in problems)
            yield return Report(file, problem, file.Locate(problem.Path));
    }

    private Diagnostic Report(ModelFile file, Problem problem, FileSpan span) =>
        new PlacedProblem(problem, At(span)).ToDiagnostic(
            problem.Suggestion is { } value ? MendOf(file, problem.Rule, value) : null
        );

    private Mend? MendOf(ModelFile file, Rule rule, string value)
    {
        if (rule != Rules.NoLoadPath)
            return new Mend(value, Literals.Text(value));

        // A file that does not state α has no number to replace.
        var alpha = file.Locate(SharedChecks.TooHighAlpha(file.Truss!, value));
        return alpha.Length > 0 && char.IsDigit(text[alpha.Start]) ? new Mend(value, value, At(alpha)) : null;
    }

    private Location At(FileSpan span)
    {
        var range = TextSpan.FromBounds(
            Math.Min(span.Start, text.Length),
            Math.Min(span.Start + span.Length, text.Length)
        );
        return Location.Create(context.AdditionalFile.Path, range, text.Lines.GetLinePositionSpan(range));
    }
}
