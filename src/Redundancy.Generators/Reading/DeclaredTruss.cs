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
/// A class marked [Truss], with its parts in the order of their declaration. It holds symbols, so it is never cached.
/// </summary>
internal sealed class DeclaredTruss
{
    public const string DefaultLoadCase = "default";

    private readonly ILookup<string, DeclaredPart> byName;
    private readonly HashSet<(PartKind, string)> ids;

    private DeclaredTruss(INamedTypeSymbol type, Mark main, Mark[] marks, CancellationToken cancellationToken)
    {
        Type = type;
        Main = main;
        Marks = marks;
        foreach (var property in type.GetMembers().OfType<IPropertySymbol>())
        {
            cancellationToken.ThrowIfCancellationRequested();
            var onProperty = Mark.On(property);
            if (Array.Find(onProperty, mark => mark.Kind.Declares() is not null) is { } declaring)
                Parts.Add(new DeclaredPart(property, declaring.Kind.Declares()!.Value, declaring, onProperty));
            else if (onProperty.Length > 0)
                Strays.Add((property, onProperty));
        }

        byName = Parts.ToLookup(part => part.Property.Name);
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
    }

    public INamedTypeSymbol Type { get; }

    /// <summary>The [Truss] attribute.</summary>
    public Mark Main { get; }

    /// <summary>The attributes on the class.</summary>
    public Mark[] Marks { get; }

    public List<DeclaredPart> Parts { get; } = [];

    /// <summary>Properties with attributes that add to a part, but with none that declares one.</summary>
    public List<(IPropertySymbol Property, Mark[] Marks)> Strays { get; } = [];

    public DeclaredPart[] Materials { get; }

    public DeclaredPart[] Sections { get; }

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
        Marks.All(mark => mark.Compiles) && Parts.All(part => part.Marks.All(mark => mark.Compiles));

    public static DeclaredTruss? From(INamedTypeSymbol type, CancellationToken cancellationToken)
    {
        var marks = Mark.On(type);
        return
            type.TypeKind == TypeKind.Class && Array.Find(marks, mark => mark.Kind == AttributeKind.Truss) is { } main
            ? new DeclaredTruss(type, main, marks, cancellationToken)
            : null;
    }

    public Mark? Find(AttributeKind kind) => Array.Find(Marks, mark => mark.Kind == kind);

    /// <summary>The id that a reference means: that of the property with this name, or else the text itself.</summary>
    public string Resolve(string reference, PartKind wanted)
    {
        // The id of a part of the wrong kind lets the rules say what it is, unless a part of the right kind shares that
        // id.
        var part = byName[reference].FirstOrDefault();
        bool named =
            part is not null
            && (part.Kind == wanted || !(ids.Contains((wanted, part.Id)) || ids.Contains((wanted, reference))));
        return named ? part!.Id : reference;
    }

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

    private DeclaredPart[] Of(AttributeKind kind) => [.. Parts.Where(part => part.Main.Kind == kind)];
}
