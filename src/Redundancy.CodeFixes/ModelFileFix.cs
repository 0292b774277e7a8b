using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Redundancy.Files;
using Redundancy.Generators.Analysis;
using Redundancy.Validation;

namespace Redundancy.CodeFixes;

/// <summary>In a model file, takes the nearest id, key or word, or lowers α.</summary>
[
    ExportCodeFixProvider(
        LanguageNames.CSharp,
        Name = nameof(ModelFileFix),
        DocumentKinds = [nameof(TextDocumentKind.AdditionalDocument)]
    ),
    Shared
]
internal sealed class ModelFileFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        NearestNameFix.Ids.AddRange(FileRules.UnknownKey.Id, FileRules.UnknownWord.Id, Rules.NoLoadPath.Id);

    /// <summary>Every one of these fixes changes the model, so no formatter may apply them.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var document = context.TextDocument;
        foreach (var diagnostic in context.Diagnostics)
        {
            if (document is not AdditionalDocument || Mend.Of(diagnostic) is not { Target: { } target } mend)
                continue;
            string title =
                diagnostic.Id == Rules.NoLoadPath.Id ? $"Lower maxEvents to {mend.Value}" : $"Change to '{mend.Value}'";
            context.RegisterCodeFix(CodeAction.Create(title, Replace, diagnostic.Id), diagnostic);

            async Task<Solution> Replace(CancellationToken cancellationToken)
            {
                var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
                return document.Project.Solution.WithAdditionalDocumentText(
                    document.Id,
                    text.Replace(target.SourceSpan, mend.Source)
                );
            }
        }

        return Task.CompletedTask;
    }
}
