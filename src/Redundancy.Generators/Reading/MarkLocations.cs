using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Redundancy.Generators.Reading;

/// <summary>
/// Where an attribute and its arguments stand in the source. An argument that is not written has no location.
/// </summary>
internal static class MarkLocations
{
    public static AttributeSyntax? Syntax(this Mark mark) =>
        mark.Data.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    public static Location Whole(this Mark mark) => mark.Syntax()?.GetLocation() ?? Location.None;

    /// <summary>The value of <c>Name = value</c>.</summary>
    public static Location? Named(this Mark mark, string name) =>
        Arguments(mark)
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)
            ?.Expression.GetLocation();

    /// <summary>
    /// The value of a constructor parameter, whether it is given by position or as <c>name: value</c>.
    /// </summary>
    public static Location? Positional(this Mark mark, int position)
    {
        string? name = mark.Data.AttributeConstructor?.Parameters.ElementAtOrDefault(position)?.Name;
        var given = Unnamed(mark);
        var argument = given.FirstOrDefault(a => a.NameColon is { } colon && colon.Name.Identifier.ValueText == name);
        return (argument ?? given.ElementAtOrDefault(position))?.Expression.GetLocation();
    }

    /// <summary>All the constructor's arguments together.</summary>
    public static Location? AllPositional(this Mark mark) =>
        Unnamed(mark) is [var first, ..] given
            ? Location.Create(first.SyntaxTree, TextSpan.FromBounds(first.SpanStart, given[given.Length - 1].Span.End))
            : null;

    /// <summary>An item of a <c>params</c> argument, written loose or as an array.</summary>
    public static Location? Item(this Mark mark, int index)
    {
        int before = Math.Max(0, mark.Data.ConstructorArguments.Length - 1);
        var given = Unnamed(mark).Skip(before).Select(argument => argument.Expression).ToArray();
        IEnumerable<SyntaxNode> items = given switch
        {
            [CollectionExpressionSyntax collection] => collection.Elements,
            [ArrayCreationExpressionSyntax { Initializer: { } initializer }] => initializer.Expressions,
            [ImplicitArrayCreationExpressionSyntax array] => array.Initializer.Expressions,
            _ => given,
        };
        return items.ElementAtOrDefault(index)?.GetLocation();
    }

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Arguments(Mark mark) =>
        mark.Syntax()?.ArgumentList?.Arguments ?? default;

    private static AttributeArgumentSyntax[] Unnamed(Mark mark) =>
        [.. Arguments(mark).Where(argument => argument.NameEquals is null)];
}
