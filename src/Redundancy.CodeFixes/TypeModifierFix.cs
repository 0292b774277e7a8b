using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Analysis;

namespace Redundancy.CodeFixes;

/// <summary>Adds <c>partial</c> to a type, or takes <c>file</c> from it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(TypeModifierFix)), Shared]
internal sealed class TypeModifierFix : SyntaxFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DeclarationRules.NotPartial.Id, DeclarationRules.FileLocal.Id);

    protected override bool KeepsModel => true;

    protected override (string, Func<SyntaxNode>)? Propose(Diagnostic diagnostic, SyntaxNode root, SyntaxNode node)
    {
        if (node is not TypeDeclarationSyntax type)
            return null;
        string name = type.Identifier.ValueText;
        if (diagnostic.Id == DeclarationRules.NotPartial.Id)
            return ($"Make '{name}' partial", () => root.ReplaceNode(type, Partial(type)));

        var file = type.Modifiers.First(modifier => modifier.IsKind(SyntaxKind.FileKeyword));
        var visible = SyntaxFactory.Token(SyntaxKind.InternalKeyword).WithTriviaFrom(file);
        return ($"Make '{name}' internal", () => root.ReplaceToken(file, visible));
    }

    /// <summary>
    /// The modifier must come last. It takes over the comments and the indentation in front of the keyword.
    /// </summary>
    private static TypeDeclarationSyntax Partial(TypeDeclarationSyntax type) =>
        type.WithKeyword(type.Keyword.WithLeadingTrivia())
            .AddModifiers(
                SyntaxFactory.Token(
                    type.Keyword.LeadingTrivia,
                    SyntaxKind.PartialKeyword,
                    SyntaxFactory.TriviaList(SyntaxFactory.Space)
                )
            );
}
