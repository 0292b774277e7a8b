using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Analysis;
using Redundancy.Validation;

namespace Redundancy.CodeFixes;

/// <summary>
/// Removes a duplicate member, an unconnected node, a name that is listed twice, or an attribute that does not fit.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RemoveFix)), Shared]
internal sealed class RemoveFix : SyntaxFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(
            Rules.DuplicateMember.Id,
            Rules.UnconnectedNode.Id,
            Rules.ListedTwice.Id,
            DeclarationRules.MisplacedAttribute.Id
        );

    protected override (string, Func<SyntaxNode>)? Propose(Diagnostic diagnostic, SyntaxNode root, SyntaxNode node) =>
        node switch
        {
            PropertyDeclarationSyntax property => ($"Remove '{property.Identifier.ValueText}'", () =>
                Without(root, property)
            ),
            AttributeSyntax attribute when diagnostic.Id == DeclarationRules.MisplacedAttribute.Id => (
                $"Remove [{attribute.Name}]",
                () => Without(root, attribute)
            ),
            ExpressionSyntax when diagnostic.Id == Rules.ListedTwice.Id && ItemOf(node) is { } item => (
                "Remove the repeated name",
                () => root.RemoveNode(item, SyntaxRemoveOptions.KeepTrailingTrivia)!
            ),
            _ => null,
        };

    private static SyntaxNode? ItemOf(SyntaxNode name) =>
        name.Parent switch
        {
            AttributeArgumentSyntax or ExpressionElementSyntax => name.Parent,
            InitializerExpressionSyntax => name,
            _ => null,
        };

    /// <summary>
    /// The property's own lines go with its documentation. Headings and directives above it may serve its neighbours,
    /// and stay.
    /// </summary>
    private static SyntaxNode Without(SyntaxNode root, PropertyDeclarationSyntax property)
    {
        var above = property
            .GetLeadingTrivia()
            .Reverse()
            .SkipWhile(trivia =>
                trivia.IsKind(SyntaxKind.WhitespaceTrivia)
                || trivia.IsKind(SyntaxKind.SingleLineDocumentationCommentTrivia)
            )
            .Reverse()
            .ToList();
        var next = property.GetLastToken().GetNextToken();
        if (
            above.TrueForAll(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            && next.IsKind(SyntaxKind.CloseBraceToken)
        )
            above.Clear();
        var mark = new SyntaxAnnotation();
        root = root.ReplaceNode(property, property.WithAdditionalAnnotations(mark).WithLeadingTrivia(above));
        return root.RemoveNode(root.GetAnnotatedNodes(mark).Single(), SyntaxRemoveOptions.KeepLeadingTrivia)!;
    }

    private static SyntaxNode Without(SyntaxNode root, AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        if (list.Attributes.Count > 1)
            return root.RemoveNode(attribute, SyntaxRemoveOptions.KeepNoTrivia)!;

        // What followed the brackets takes their place, below any comment that stood above them.
        var property = list.Parent!;
        var next = list.GetLastToken().GetNextToken();
        var indented = list.GetLeadingTrivia()
            .AddRange(next.LeadingTrivia.SkipWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)));
        var moved = property.ReplaceToken(next, next.WithLeadingTrivia(indented));
        var brackets = moved.ChildNodes().ElementAt(property.ChildNodes().TakeWhile(child => child != list).Count());
        return root.ReplaceNode(property, moved.RemoveNode(brackets, SyntaxRemoveOptions.KeepNoTrivia)!);
    }
}
