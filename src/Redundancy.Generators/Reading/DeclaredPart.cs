using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Reading;

/// <summary>A property that declares a part, with all the library's attributes on it.</summary>
internal sealed class DeclaredPart(IPropertySymbol property, PartKind kind, Mark main, Mark[] marks)
{
    public IPropertySymbol Property { get; } = property;

    public PartKind Kind { get; } = kind;

    /// <summary>The attribute that says what the part is.</summary>
    public Mark Main { get; } = main;

    public Mark[] Marks { get; } = marks;

    public string Id { get; } = main.Text("Id") ?? property.Name;

    public Location Name => Property.Locations[0];

    public Mark? Find(AttributeKind kind) => Array.Find(Marks, mark => mark.Kind == kind);

    public Mark[] FindAll(AttributeKind kind) => Array.FindAll(Marks, mark => mark.Kind == kind);
}
