using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Redundancy.Generators.Analysis;
using Redundancy.Validation;

namespace Redundancy.CodeFixes;

/// <summary>Lowers α to the greatest value at which every load keeps a path.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(LowerMaxEventsFix)), Shared]
internal sealed class LowerMaxEventsFix : SyntaxFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Rules.NoLoadPath.Id);

    protected override Location PlaceOf(Diagnostic diagnostic) => Mend.Of(diagnostic)?.Target ?? diagnostic.Location;

    protected override (string, Func<SyntaxNode>)? Propose(Diagnostic diagnostic, SyntaxNode root, SyntaxNode node) =>
        Mend.Of(diagnostic) is { } alpha && Lowered(node, alpha.Source) is { } lowered
            ? ($"Lower MaxEvents to {alpha.Value}", () => root.ReplaceNode(node, lowered))
            : null;

    /// <summary>
    /// Adds an attribute below the type's last one, with that one's indentation and line break but not its comment.
    /// </summary>
    private static TypeDeclarationSyntax WithAttribute(TypeDeclarationSyntax type, AttributeSyntax attribute)
    {
        var last = type.AttributeLists.Last();
        var indent = last.GetLeadingTrivia().Reverse().TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        var lineBreak = last.GetTrailingTrivia().Where(trivia => !trivia.IsKind(SyntaxKind.SingleLineCommentTrivia));
        var list = SyntaxFactory.AttributeList().AddAttributes(attribute);
        return type.AddAttributeLists(list.WithLeadingTrivia(indent).WithTrailingTrivia(lineBreak));
    }

    /// <summary>
    /// The node is the value of MaxEvents, a [Damage] attribute without one, or a class without that attribute.
    /// </summary>
    private static SyntaxNode? Lowered(SyntaxNode node, string alpha)
    {
        var arguments = SyntaxFactory.ParseAttributeArgumentList($"(MaxEvents = {alpha})")!;
        switch (node)
        {
            case ExpressionSyntax:
                return SyntaxFactory.ParseExpression(alpha).WithTriviaFrom(node);
            case AttributeSyntax damage:
                return damage.AddArgumentListArguments(arguments.Arguments[0]);
            case TypeDeclarationSyntax { AttributeLists.Count: > 0 } type:
                var name = SyntaxFactory
                    .ParseName("global::Redundancy.DamageAttribute")
                    .WithAdditionalAnnotations(Simplifier.Annotation);
                return WithAttribute(type, SyntaxFactory.Attribute(name, arguments));
            default:
                return null;
        }
    }
}
