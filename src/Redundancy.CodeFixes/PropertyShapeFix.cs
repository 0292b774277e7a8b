using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Redundancy.Generators.Analysis;

namespace Redundancy.CodeFixes;

/// <summary>
/// Rewrites a property as <c>static partial Node Tip { get; }</c>, keeping its attributes, comments and accessibility.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PropertyShapeFix)), Shared]
internal sealed class PropertyShapeFix : SyntaxFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DeclarationRules.PropertyShape.Id);

    protected override bool KeepsModel => true;

    protected override (string, Func<SyntaxNode>)? Propose(Diagnostic diagnostic, SyntaxNode root, SyntaxNode node)
    {
        if (
            node is not PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } property
            || Mend.Of(diagnostic) is not { } type
        )
            return null;
        string title = $"Declare '{property.Identifier.ValueText}' as a static partial {type.Value}";
        return (title, () => root.ReplaceNode(property, Handle(property, type.Source)));
    }

    private static PropertyDeclarationSyntax Handle(PropertyDeclarationSyntax property, string type)
    {
        var kept = property.Modifiers.Where(modifier =>
            SyntaxFacts.IsAccessibilityModifier(modifier.Kind()) || modifier.IsKind(SyntaxKind.NewKeyword)
        );
        string modifiers = string.Concat(kept.Select(modifier => modifier.Text + " "));
        string text = $"{modifiers}static partial {type} {property.Identifier.Text} {{ get; }}";
        var handle = (PropertyDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration(text)!;
        var head = property.Modifiers.Count > 0 ? property.Modifiers[0] : property.Type.GetFirstToken();
        return handle
            .WithType(handle.Type.WithAdditionalAnnotations(Simplifier.Annotation))
            .WithLeadingTrivia(head.LeadingTrivia)
            .WithTrailingTrivia(property.GetTrailingTrivia())
            .WithAttributeLists(property.AttributeLists);
    }
}
