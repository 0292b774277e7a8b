using static Redundancy.Files.TableColumns;

namespace Redundancy.Files;

/// <summary>A sheet that a workbook may have.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Kind">Its columns.</param>
/// <param name="Usual">The columns that are written even if no row uses them, parted by spaces.</param>
/// <param name="Aliases">Other names, folded and parted by spaces.</param>
internal sealed record SheetKind(string Name, TableKind Kind, string Usual, string Aliases = "")
{
    /// <summary>The name may be in the singular.</summary>
    public bool IsNamed(string name) =>
        Aliases
            .Split(' ')
            .Append(Words.Fold(Name))
            .Any(own => own.Length > 0 && own.TrimEnd('s') == Words.Fold(name).TrimEnd('s'));
}

/// <summary>
/// The sheets of a workbook that is a whole model, and the keys of the model file that they stand for.
/// </summary>
internal static class WorkbookSheets
{
    private static readonly Column[] SelfWeight =
    [
        .. BlankAsZero(Column.Vector("selfWeight", CellKind.Number, "selfWeight*")),
    ];
    private static readonly Column Residual = new("residual", CellKind.Number);
    private static readonly Column MaxEvents = new("maxEvents", CellKind.Number);
    private static readonly Column LoadKind = new("kind", CellKind.Text, "type");

    /// <summary>Its columns are the settings, which stand one below the other.</summary>
    public static readonly SheetKind Model = new(
        "Model",
        new([
            new("format", CellKind.Number),
            new("name", CellKind.Text, "title"),
            .. ModelKeys.Units.Select(key => new Column(key + "Unit", CellKind.Text, key)
            {
                Within = "units",
                Key = key,
            }),
            new("interaction", CellKind.Text),
            .. Inside(
                "damage",
                MaxEvents,
                Residual,
                new("dynamicFactor", CellKind.Number),
                new("eachMember", CellKind.Boolean)
            ),
            new("eachJoint", CellKind.Boolean),
            new("jointResidual", CellKind.Number),
            new("maxVolume", CellKind.Number) { Within = "design" },
            .. Inside(
                "table",
                new("held", CellKind.Number),
                new("roller", CellKind.Text),
                new("decimal", CellKind.Text),
                new("ignore", CellKind.Text)
            ),
        ]),
        "",
        "settings"
    );

    public static readonly SheetKind Materials = new(
        "Materials",
        new([
            Id("id", "material name grade"),
            new("yieldStress", CellKind.Stress, "fy yieldstrength") { Required = true },
            new("compressionYieldStress", CellKind.Stress),
            YoungsModulus,
            new("shearModulus", CellKind.Stress, "g"),
            new("unitWeight", CellKind.UnitWeight),
            new("partialFactor", CellKind.Number),
            .. TableColumns.Buckling,
            new("afterBuckling", CellKind.Number),
            new("afterYield", CellKind.Number),
        ]),
        "youngsModulus unitWeight partialFactor curve"
    );

    public static readonly SheetKind Sections = new(
        "Sections",
        TableColumns.Sections,
        "shape diameter thickness depth width web flange area secondMomentY secondMomentZ",
        "crosssections profiles"
    );

    public static readonly SheetKind Nodes = new("Nodes", TableColumns.Nodes, "", "joints points");

    public static readonly SheetKind Supports = new("Supports", TableColumns.Supports, "fixed", "restraints");

    public static readonly SheetKind Members = new(
        "Members",
        TableColumns.Members,
        "section material group",
        "elements bars"
    );

    /// <summary>A row gives a load of an action, or its self-weight, or only its name.</summary>
    public static readonly SheetKind Actions = new(
        "Actions",
        new([
            Id("action", "", "loadcase case id name"),
            LoadKind,
            .. SelfWeight,
            .. TableColumns.Loads.Columns.Select(column => column with { Required = false, LooseAliases = "" }),
        ]),
        "selfWeightX selfWeightY selfWeightZ node fx fy fz"
    );

    /// <summary>A row adds one action to a load case, or names the load case alone.</summary>
    public static readonly SheetKind Combinations = new(
        "Combinations",
        new([
            Id("combination", "loadcombination", "loadcase case id name"),
            MaxEvents,
            new("action", CellKind.Text) { LooseAliases = "loadcase case" },
            new("factor", CellKind.Number),
            LoadKind,
            .. SelfWeight,
        ]),
        "maxEvents action factor kind",
        "loadcombinations loadcases"
    );

    public static readonly SheetKind Loads = new("Loads", AllLoads, "fz");

    public static readonly SheetKind Events = new(
        "Events",
        new([Id("event", "id name"), Id("member"), Residual]),
        "residual"
    );

    public static readonly SheetKind Zones = new(
        "Zones",
        new([Id("id", "zone name"), .. Position, new("radius", CellKind.Length) { Required = true }, Residual]),
        "z residual"
    );

    public static readonly SheetKind JointEvents = new("Joint events", new([Id("node", "joint")]), "");

    public static readonly SheetKind Requirements = new(
        "Requirements",
        new([Id("measure"), new("limit", CellKind.Number) { Required = true }, MaxEvents]),
        "maxEvents"
    );

    public static readonly SheetKind Catalogues = new(
        "Catalogues",
        new([Id("group", "member"), Id("section", "profile")]),
        "",
        "catalogs"
    );

    public static readonly SheetKind[] All =
    [
        Model,
        Materials,
        Sections,
        Nodes,
        Supports,
        Members,
        Actions,
        Combinations,
        Loads,
        Events,
        Zones,
        JointEvents,
        Requirements,
        Catalogues,
    ];
}
