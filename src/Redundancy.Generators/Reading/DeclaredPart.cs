using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Reading;

/// <summary>A property or a constant that declares a part, with all the library's attributes on it.</summary>
internal sealed class DeclaredPart(ISymbol symbol, PartKind kind, Mark main, Mark[] marks)
{
    public ISymbol Symbol { get; } = symbol;

    public PartKind Kind { get; } = kind;

    /// <summary>The attribute that says what the part is.</summary>
    public Mark Main { get; } = main;

    public Mark[] Marks { get; } = marks;

    public string Id { get; } = (symbol as IFieldSymbol)?.ConstantValue as string ?? main.Text("Id") ?? symbol.Name;

    public Location Name => Symbol.Locations[0];

    public Mark? Find(AttributeKind kind) => Array.Find(Marks, mark => mark.Kind == kind);

    public Mark[] FindAll(AttributeKind kind) => Array.FindAll(Marks, mark => mark.Kind == kind);
}
