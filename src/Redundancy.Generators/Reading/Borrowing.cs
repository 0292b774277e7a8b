using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Reading;

/// <summary>A material or a section that another class declares.</summary>
/// <param name="Part">Its declaration, which may lie in another assembly.</param>
/// <param name="Source">The class that declares it.</param>
/// <param name="Origin">The [PartsFrom] that names that class. Findings about the part are placed there.</param>
internal sealed record BorrowedPart(DeclaredPart Part, DeclaredTruss Source, Mark Origin);

/// <summary>
/// The parts that a truss takes through [PartsFrom]. It takes only those that it names, so that a part which is added
/// to a shared class changes no model.
/// </summary>
internal sealed class Borrowing
{
    private readonly ILookup<(PartKind, string), BorrowedPart> byReference;

    public Borrowing(DeclaredTruss truss, CancellationToken cancellationToken)
    {
        var offered = new List<BorrowedPart>();
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default) { truss.Type };
        foreach (var origin in truss.Marks.Where(mark => mark.Kind == AttributeKind.PartsFrom && mark.Compiles))
        {
            if (SourceOf(origin, cancellationToken) is not { } source)
                Fruitless.Add(origin);
            else if (seen.Add(source.Type))
                offered.AddRange(
                    source.Materials.Concat(source.Sections).Select(part => new BorrowedPart(part, source, origin))
                );
        }

        byReference = offered
            .SelectMany(shared => NamesOf(shared.Part), (shared, name) => (Key: (shared.Part.Kind, name), shared))
            .ToLookup(entry => entry.Key, entry => entry.shared);
        References = offered.Count == 0 ? [] : [.. ReferencesOf(truss).Distinct()];
        var named = new HashSet<BorrowedPart>(References.SelectMany(reference => byReference[reference]));

        // A member without a material could mean any. The rules accept that only if there is just one.
        bool anyMaterial = truss.Materials.Length == 0 && truss.Members.Any(member => truss.MaterialOf(member) is null);
        Materials =
        [
            .. offered.Where(shared =>
                shared.Part.Kind == PartKind.Material && (anyMaterial || named.Contains(shared))
            ),
        ];
        Sections = [.. offered.Where(shared => shared.Part.Kind == PartKind.CrossSection && named.Contains(shared))];
    }

    public BorrowedPart[] Materials { get; }

    public BorrowedPart[] Sections { get; }

    /// <summary>Each [PartsFrom] whose class shares no parts.</summary>
    public List<Mark> Fruitless { get; } = [];

    /// <summary>The truss's references to materials and sections; none if no other class offers any.</summary>
    public (PartKind Kind, string Text)[] References { get; }

    /// <summary>The attributes in other classes from which the truss takes values.</summary>
    public IEnumerable<Mark> Marks =>
        Materials.Concat(Sections).SelectMany(shared => shared.Part.Marks.Append(shared.Source.Main));

    /// <summary>The texts that can refer to a part.</summary>
    public static IEnumerable<string> NamesOf(DeclaredPart part) => new[] { part.Symbol.Name, part.Id }.Distinct();

    public IEnumerable<BorrowedPart> FindAll(string reference, PartKind kind) => byReference[(kind, reference)];

    public BorrowedPart? Find(string reference, PartKind kind) => FindAll(reference, kind).FirstOrDefault();

    private static DeclaredTruss? SourceOf(Mark origin, CancellationToken cancellationToken) =>
        origin.Class is { } type
            ? DeclaredTruss.From(type, cancellationToken) ?? DeclaredTruss.SharedParts(type, cancellationToken)
            : null;

    private static IEnumerable<(PartKind, string)> ReferencesOf(DeclaredTruss truss)
    {
        var materials = truss.Members.Select(truss.MaterialOf).OfType<string>();
        var sections = truss
            .Members.Select(member => member.Main.Text("Section"))
            .OfType<string>()
            .Concat(truss.Catalogues.SelectMany(catalogue => catalogue.Texts));
        return materials
            .Select(text => (PartKind.Material, text))
            .Concat(sections.Select(text => (PartKind.CrossSection, text)));
    }
}
