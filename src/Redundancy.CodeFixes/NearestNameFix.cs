using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Analysis;
using Redundancy.Validation;

namespace Redundancy.CodeFixes;

/// <summary>Puts the nearest known name in place of an unknown one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(NearestNameFix)), Shared]
internal sealed class NearestNameFix : SyntaxFix
{
    public static readonly ImmutableArray<string> Ids = ImmutableArray.Create(
        Rules.UnknownNode.Id,
        Rules.UnknownMaterial.Id,
        Rules.UnknownLoadCase.Id,
        Rules.UnknownMember.Id,
        Rules.UnknownSection.Id,
        Rules.UnknownAction.Id,
        Rules.UnknownGroup.Id,
        Rules.WrongKind.Id,
        Rules.MisspeltGroup.Id
    );

    public override ImmutableArray<string> FixableDiagnosticIds => Ids;

    protected override (string, Func<SyntaxNode>)? Propose(Diagnostic diagnostic, SyntaxNode root, SyntaxNode node)
    {
        if (node is not ExpressionSyntax || Mend.Of(diagnostic) is not { } name)
            return null;
        var nearest = SyntaxFactory.ParseExpression(name.Source).WithTriviaFrom(node);
        return ($"Change to '{name.Value}'", () => root.ReplaceNode(node, nearest));
    }
}
