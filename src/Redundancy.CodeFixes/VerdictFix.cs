using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Redundancy.Generators;
using Redundancy.Generators.Analysis;

namespace Redundancy.CodeFixes;

/// <summary>Rewrites <c>worst.LoadFactor &lt; 1</c> as <c>!worst.Meets(1)</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(VerdictFix)), Shared]
internal sealed class VerdictFix : SyntaxFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(ResultAnalyzer.CollapseSlips.Id);

    protected override (string, Func<SyntaxNode>)? Propose(Diagnostic diagnostic, SyntaxNode root, SyntaxNode node)
    {
        if (node is not BinaryExpressionSyntax || Mend.Of(diagnostic) is not { } verdict)
            return null;
        var negation = (node.Parent as ParenthesizedExpressionSyntax)?.Parent;
        var (old, text) = negation.IsKind(SyntaxKind.LogicalNotExpression)
            ? (negation!, verdict.Source)
            : (node, "!" + verdict.Source);
        var call = SyntaxFactory.ParseExpression(text).WithTriviaFrom(old);
        var fullNames = call.DescendantNodes().OfType<AliasQualifiedNameSyntax>().Select(alias => alias.Parent!);
        call = call.ReplaceNodes(fullNames, (_, name) => name.WithAdditionalAnnotations(Simplifier.Annotation));
        return ($"Use '{verdict.Value}', which a collapse fails", () => root.ReplaceNode(old, call));
    }
}
