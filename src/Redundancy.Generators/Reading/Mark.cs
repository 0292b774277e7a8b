using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Reading;

/// <summary>
/// One use of one of the library's attributes. An argument that is absent or did not compile reads as null.
/// </summary>
internal sealed class Mark(AttributeKind kind, AttributeData data)
{
    public AttributeKind Kind { get; } = kind;

    public AttributeData Data { get; } = data;

    /// <summary>False while the attribute is half typed. The compiler reports that itself.</summary>
    public bool Compiles =>
        Data.AttributeConstructor is { } constructor
        && Data.ConstructorArguments.Length == constructor.Parameters.Length
        && Data.ConstructorArguments.All(IsConstant)
        && Data.NamedArguments.All(argument => IsConstant(argument.Value));

    /// <summary>The positional arguments, as two or three components.</summary>
    public TrussVector Vector =>
        Data.ConstructorArguments.Length == 3 ? new(Number(0), Number(1), Number(2)) : new(Number(0), Number(1));

    /// <summary>The positional arguments as a moment. A single one is about z.</summary>
    public TrussVector Moment => Data.ConstructorArguments.Length == 1 ? new(0, 0, Number(0)) : Vector;

    /// <summary>The positional arguments as a preset, or as the four units.</summary>
    public Units Units =>
        Data.ConstructorArguments.Length == 1
            ? ((UnitPreset)Integer(0)).ToUnits()
            : new((LengthUnit)Integer(0), (AreaUnit)Integer(1), (ForceUnit)Integer(2), (StressUnit)Integer(3));

    /// <summary>The class in a first argument that is <c>typeof(…)</c>.</summary>
    public INamedTypeSymbol? Class => (Positional(0) as INamedTypeSymbol)?.OriginalDefinition;

    /// <summary>The items of a last argument that is <c>params string[]</c>.</summary>
    public string[] Texts =>
        Data.ConstructorArguments is [.., { Kind: TypedConstantKind.Array, IsNull: false } array]
            ? [.. array.Values.Select(item => Value(item) as string ?? "")]
            : [];

    public static Mark[] On(ISymbol symbol)
    {
        var attributes = symbol.GetAttributes();
        return attributes.IsEmpty ? [] : [.. attributes.Select(From).OfType<Mark>()];
    }

    /// <summary>The members of a type that can carry the library's attributes.</summary>
    public static IEnumerable<ISymbol> Carriers(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member is IPropertySymbol or IFieldSymbol);

    public static bool IsInLibraryNamespace(ISymbol type) =>
        type.ContainingSymbol is INamespaceSymbol { Name: "Redundancy", ContainingNamespace.IsGlobalNamespace: true };

    public double Number(int position) => Positional(position) as double? ?? 0;

    public int Integer(int position) => Positional(position) as int? ?? 0;

    public string Text(int position) => Positional(position) as string ?? "";

    public bool Has(string name) => Named(name) is not null;

    public double? Number(string name) => Named(name) as double?;

    public int? Integer(string name) => Named(name) as int?;

    public bool? Flag(string name) => Named(name) as bool?;

    public string? Text(string name) => Named(name) as string;

    private static Mark? From(AttributeData data) =>
        data.AttributeClass is { } type
        && AttributeKinds.ByClassName.TryGetValue(type.Name, out var kind)
        && IsInLibraryNamespace(type)
            ? new Mark(kind, data)
            : null;

    private static bool IsConstant(TypedConstant constant) =>
        constant.Kind == TypedConstantKind.Array
            ? constant.IsNull || constant.Values.All(IsConstant)
            : constant.Kind != TypedConstantKind.Error;

    private static object? Value(TypedConstant constant) =>
        constant.Kind == TypedConstantKind.Array ? null : constant.Value;

    private object? Positional(int position) =>
        position < Data.ConstructorArguments.Length ? Value(Data.ConstructorArguments[position]) : null;

    private object? Named(string name)
    {
        foreach (var argument in Data.NamedArguments)
        {
            if (argument.Key == name)
                return Value(argument.Value);
        }

        return null;
    }
}
