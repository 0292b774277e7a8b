using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Redundancy.Generators.Reading;

/// <summary>A load attribute and the node or member that it stands on.</summary>
internal sealed record DeclaredLoad(DeclaredPart Part, Mark Mark)
{
    public LoadRole? Role => Mark.Kind.Role();

    public string? LoadCase => Mark.Text("LoadCase");

    public string? Action => Mark.Text("Action");
}

/// <summary>
/// A class marked [Truss], with its parts in the order of their declaration. A class of shared parts is read in the
/// same way. It holds symbols, so it is never cached.
/// </summary>
internal sealed class DeclaredTruss
{
    public const string DefaultLoadCase = "default";

    private readonly ILookup<string, DeclaredPart> byName;
    private readonly HashSet<(PartKind, string)> ids;
    private readonly Lazy<Borrowing> borrowed;

    private DeclaredTruss(INamedTypeSymbol type, Mark main, Mark[] marks, CancellationToken cancellationToken)
    {
        Type = type;
        Main = main;
        Marks = marks;
        foreach (var member in Mark.Carriers(type))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var onMember = Mark.On(member);
            if (Array.Find(onMember, mark => mark.Kind.Declares() is not null) is { } declaring)
                Parts.Add(new DeclaredPart(member, declaring.Kind.Declares()!.Value, declaring, onMember));
            else if (onMember.Length > 0)
                Strays.Add((member, onMember));
        }

        byName = Parts.ToLookup(part => part.Symbol.Name);
        ids = [.. Parts.Select(part => (part.Kind, part.Id))];
        Materials = Of(AttributeKind.Material);
        Sections = Of(AttributeKind.CrossSection);
        Actions = Of(AttributeKind.LoadAction);
        Nodes = Of(AttributeKind.Node);
        Members = Of(AttributeKind.Member);
        LoadCases = Of(AttributeKind.LoadCase);
        Events = Of(AttributeKind.DamageEvent);
        Zones = Of(AttributeKind.DamageZone);
        LoadCaseIds = LoadCases.Length > 0 ? [.. LoadCases.Select(part => part.Id)] : [DefaultLoadCase];
        Requirements = Array.FindAll(marks, mark => mark.Kind == AttributeKind.Requirement);
        Catalogues = Array.FindAll(marks, mark => mark.Kind == AttributeKind.Catalogue);
        Loads =
        [
            .. from part in Parts
            from mark in part.Marks
            where mark.Kind.Role() is not null && mark.Kind.AddsTo().Contains(part.Kind)
            select new DeclaredLoad(part, mark),
        ];

        // Not before it is needed, as two trusses may take parts from each other.
        borrowed = new(() => new Borrowing(this, cancellationToken));
    }

    public INamedTypeSymbol Type { get; }

    /// <summary>The attribute that makes the class what it is: [Truss] or [SharedParts].</summary>
    public Mark Main { get; }

    /// <summary>The attributes on the class.</summary>
    public Mark[] Marks { get; }

    public List<DeclaredPart> Parts { get; } = [];

    /// <summary>Properties with attributes that add to a part, but with none that declares one.</summary>
    public List<(ISymbol Symbol, Mark[] Marks)> Strays { get; } = [];

    public DeclaredPart[] Materials { get; }

    public DeclaredPart[] Sections { get; }

    /// <summary>The materials and sections that it takes from other classes. They follow its own.</summary>
    public Borrowing Borrowed => borrowed.Value;

    public DeclaredPart[] Actions { get; }

    public DeclaredPart[] Nodes { get; }

    public DeclaredPart[] Members { get; }

    public DeclaredPart[] LoadCases { get; }

    public DeclaredPart[] Events { get; }

    public DeclaredPart[] Zones { get; }

    public string[] LoadCaseIds { get; }

    public DeclaredLoad[] Loads { get; }

    public Mark[] Requirements { get; }

    public Mark[] Catalogues { get; }

    /// <summary>The name of the class, in the part of it that has the [Truss] attribute.</summary>
    public Location Name =>
        (Main.Syntax()?.Parent?.Parent as TypeDeclarationSyntax)?.Identifier.GetLocation() ?? Type.Locations[0];

    /// <summary>Whether every attribute compiles, so that the values can be trusted.</summary>
    public bool Compiles =>
        Marks.Concat(Parts.SelectMany(part => part.Marks)).Concat(Borrowed.Marks).All(mark => mark.Compiles);

    public static DeclaredTruss? From(INamedTypeSymbol type, CancellationToken cancellationToken) =>
        MarkedWith(AttributeKind.Truss, type, cancellationToken);

    public static DeclaredTruss? SharedParts(INamedTypeSymbol type, CancellationToken cancellationToken) =>
        MarkedWith(AttributeKind.SharedParts, type, cancellationToken);

    /// <summary>A class that has parts but lacks [Truss]. Its first attribute stands in for that.</summary>
    public static DeclaredTruss? Unmarked(INamedTypeSymbol type, CancellationToken cancellationToken)
    {
        var marks = Mark.On(type);
        bool lacksTruss = type.TypeKind == TypeKind.Class && marks.All(mark => mark.Kind != AttributeKind.Truss);
        return lacksTruss && Mark.Carriers(type).SelectMany(Mark.On).FirstOrDefault() is { } first
            ? new DeclaredTruss(type, first, marks, cancellationToken)
            : null;
    }

    public Mark? Find(AttributeKind kind) => Array.Find(Marks, mark => mark.Kind == kind);

    /// <summary>The id that a reference means: that of the property with this name, or else the text itself.</summary>
    public string Resolve(string reference, PartKind wanted)
    {
        if (Borrowed.Find(reference, wanted) is { } shared)
            return shared.Part.Id;

        // The id of a part of the wrong kind lets the rules say what it is, unless a part of the right kind shares that
        // id.
        var part = byName[reference].FirstOrDefault();
        bool named =
            part is not null
            && (part.Kind == wanted || !(ids.Contains((wanted, part.Id)) || ids.Contains((wanted, reference))));
        return named ? part!.Id : reference;
    }

    /// <summary>The reference to a member's material, its own or the truss's default; null if there is none.</summary>
    public string? MaterialOf(DeclaredPart member) => member.Main.Text("Material") ?? Main.Text("DefaultMaterial");

    /// <summary>The permanent or the variable loads that act in a load case.</summary>
    public IEnumerable<DeclaredLoad> LoadsOf(string loadCase, LoadRole role) =>
        Loads.Where(load =>
            load.Role == role && (load.LoadCase is not { } named || Resolve(named, PartKind.LoadCase) == loadCase)
        );

    public IEnumerable<DeclaredLoad> LoadsOf(DeclaredPart action) =>
        Loads.Where(load => load.Action is { } named && Resolve(named, PartKind.LoadAction) == action.Id);

    /// <summary>The self-weight of a load case: its own, or else that of the class.</summary>
    public Mark? SelfWeightOf(int loadCase) =>
        LoadCases.ElementAtOrDefault(loadCase)?.Find(AttributeKind.SelfWeight) ?? Find(AttributeKind.SelfWeight);

    private static DeclaredTruss? MarkedWith(
        AttributeKind kind,
        INamedTypeSymbol type,
        CancellationToken cancellationToken
    )
    {
        var marks = Mark.On(type);
        return type.TypeKind == TypeKind.Class && Array.Find(marks, mark => mark.Kind == kind) is { } main
            ? new DeclaredTruss(type, main, marks, cancellationToken)
            : null;
    }

    private DeclaredPart[] Of(AttributeKind kind) => [.. Parts.Where(part => part.Main.Kind == kind)];
}
