using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Redundancy.CodeFixes;

/// <summary>A fix that rewrites the syntax at one place, which may lie in another file of the same class.</summary>
internal abstract class SyntaxFix : CodeFixProvider
{
    /// <summary>
    /// Whether the fix changes only the form of a declaration, and nothing that the model is made from.
    /// </summary>
    protected virtual bool KeepsModel => false;

    /// <summary>
    /// <c>dotnet format</c> and an editor's code cleanup apply, unasked, every fix that has a provider here, and no
    /// other. Without one, a fix is applied only where a person picks it.
    /// </summary>
    public sealed override FixAllProvider? GetFixAllProvider() =>
        KeepsModel ? WellKnownFixAllProviders.BatchFixer : null;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        // dotnet format also hands over findings that belong to other fixes.
        foreach (var diagnostic in context.Diagnostics.Where(found => FixableDiagnosticIds.Contains(found.Id)))
        {
            var place = PlaceOf(diagnostic);
            if (context.Document.Project.GetDocument(place.SourceTree) is not { } document)
                continue;
            var root = await place.SourceTree!.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
            if (Propose(diagnostic, root, NodeAt(root, place)) is (var title, var rewrite))
                context.RegisterCodeFix(
                    CodeAction.Create(title, _ => Task.FromResult(document.WithSyntaxRoot(rewrite())), diagnostic.Id),
                    diagnostic
                );
        }
    }

    protected virtual Location PlaceOf(Diagnostic diagnostic) => diagnostic.Location;

    /// <summary>The title of the fix and the way to the new root; null where the mend is not clear.</summary>
    protected abstract (string Title, Func<SyntaxNode> Rewrite)? Propose(
        Diagnostic diagnostic,
        SyntaxNode root,
        SyntaxNode node
    );

    /// <summary>
    /// Of the nodes that share a span, an expression is meant before its argument, and an attribute before its name.
    /// </summary>
    private static SyntaxNode NodeAt(SyntaxNode root, Location place)
    {
        var node = root.FindNode(place.SourceSpan, getInnermostNodeForTie: true);
        return node.Parent as AttributeSyntax ?? node;
    }
}
