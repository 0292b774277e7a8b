namespace Redundancy.Files;

/// <summary>The columns of each table, and the keys of the model file that they stand for.</summary>
internal static class TableColumns
{
    /// <summary>The part of a row that tells, axis by axis, whether a node is held from moving.</summary>
    public const string HeldAlong = "heldAlong";

    /// <summary>The same for turning.</summary>
    public const string HeldAbout = "heldAbout";

    /// <summary>The part of a member's row that repeats what its section, material or nodes say.</summary>
    public const string Repeated = "repeated";

    private const string NodeHeadings =
        "nodes idnode nodeno nodenumber nodename joint jointid jointno point pointid vertex";
    private const string MemberHeadings =
        "idmember idelement idelem memberno membernumber element elementid elementno elem bar barid edge";
    private const string Labels = "label mark tag no nr number index idx";

    private static readonly Column[] Properties =
    [
        new("secondMomentY", CellKind.SecondMoment, "iy iyy"),
        new("secondMomentZ", CellKind.SecondMoment, "iz izz"),
        new("torsionConstant", CellKind.SecondMoment, "it") { LooseAliases = "j" },
        new("plasticModulusY", CellKind.SectionModulus, "wply wpl,y wpl.y"),
        new("plasticModulusZ", CellKind.SectionModulus, "wplz wpl,z wpl.z"),
        new("torsionModulus", CellKind.SectionModulus, "wt"),
    ];

    public static readonly Column Area = new("area", CellKind.Area, "crosssectionarea crosssectionalarea sectionarea")
    {
        LooseAliases = "a",
    };

    public static readonly Column YoungsModulus = new(
        "youngsModulus",
        CellKind.Stress,
        "e young'smodulus youngmodulus elasticmodulus modulusofelasticity"
    );

    public static readonly Column[] Buckling =
    [
        .. Inside(
            "buckling",
            new("effectiveLengthFactor", CellKind.Number, "bucklingeffectivelengthfactor"),
            new("secondMoment", CellKind.SecondMoment, "bucklingsecondmoment inertia") { LooseAliases = "i" },
            new("shapeFactor", CellKind.Number, "bucklingshapefactor"),
            new("curve", CellKind.Text, "bucklingcurve"),
            new("effectiveLengthFactorY", CellKind.Number, "bucklingeffectivelengthfactory ky"),
            new("effectiveLengthFactorZ", CellKind.Number, "bucklingeffectivelengthfactorz kz"),
            new("lengthY", CellKind.Length, "bucklinglengthy lcry lcr,y lcr.y"),
            new("lengthZ", CellKind.Length, "bucklinglengthz lcrz lcr,z lcr.z")
        ),
    ];

    public static readonly Column[] Position =
    [
        .. Column
            .Vector("at", CellKind.Length, "*", "*coord *coordinate coord* coordinate* *pos pos* *position position*")
            .Select(column => column with { Required = column.Axis < 2 }),
    ];

    public static readonly TableKind Nodes = new([
        Id("id", "node nodeid name", $"{NodeHeadings} {Labels}"),
        .. Position,
        .. Support(axisHeadings: "", wordHeadings: ""),
        .. Column.ByAxis("maxDisplacement", CellKind.Length, "maxDisplacement*"),
    ])
    {
        UsualOrder = ["x", "y", "z"],
    };

    public static readonly TableKind Supports = new([
        LoadedNode(),
        .. Support(axisHeadings: "*", wordHeadings: "type kind direction component comp dof"),
    ])
    {
        UsualOrder = ["fixedX", "fixedY", "fixedZ"],
    };

    public static readonly TableKind Members = new([
        Id("id", "member memberid name", $"{MemberHeadings} {Labels}"),
        Id("from", EndAliases("1ia", "from start source"), "i"),
        Id("to", EndAliases("2jb", "to end target"), "j"),
        new("section", CellKind.Text, "profile crosssection sectionid sectionname"),
        Area with
        {
            Required = true,
            Unless = "section",
        },
        new("material", CellKind.Text, "grade steelgrade materialid mat"),
        new("group", CellKind.Text),
        new("ends", CellKind.Text),
        .. BlankAsZero(Column.Vector("up", CellKind.Number, "up*")),
        new("minArea", CellKind.Area),
        new("maxArea", CellKind.Area),
        new("protected", CellKind.Boolean),
        .. Buckling,
        new("tensionResistance", CellKind.Force),
        new("compressionResistance", CellKind.Force),
        .. Inside(Repeated, [.. Properties, YoungsModulus, new("length", CellKind.Length, "l")]),
    ])
    {
        UsualOrder = ["from", "to", "area"],
    };

    public static readonly TableKind Sections = new([
        Id("id", "section name designation", $"profile sectionid sectionname {Labels}"),
        new("shape", CellKind.Text),
        new("diameter", CellKind.SectionLength),
        new("thickness", CellKind.SectionLength),
        new("depth", CellKind.SectionLength, "h height"),
        new("width", CellKind.SectionLength, "b bf"),
        new("web", CellKind.SectionLength, "tw"),
        new("flange", CellKind.SectionLength, "tf"),
        new("radius", CellKind.SectionLength),
        Area,
        .. Properties,
    ])
    {
        UsualOrder = ["area"],
    };

    /// <summary>The loads of one action, or the permanent or the variable ones of one load case.</summary>
    public static readonly TableKind Loads = new([
        LoadedNode() with
        {
            Unless = "member",
        },
        .. BlankAsZero(Column.Vector("force", CellKind.Force, "f*", "force* *force load* *load p*"))
            .Select(column => column with { Required = column.Axis < 2 }),
        .. BlankAsZero(Column.Vector("moment", CellKind.Moment, "m*", "moment* *moment")),
        new("member", CellKind.Text, $"memberid {MemberHeadings}"),
        .. BlankAsZero(Column.Vector("distributed", CellKind.ForcePerLength, "w*", "q* distributed*")),
        .. Inside(
            LoadRows.OneComponent,
            new("direction", CellKind.Text, "dir component comp dof axis"),
            new("value", CellKind.Force, "magnitude")
        ),
    ])
    {
        UsualOrder = ["fx", "fy", "fz"],
    };

    /// <summary>The loads of every load case and action.</summary>
    public static readonly TableKind AllLoads = new([
        .. Loads.Columns,
        Id("loadCase", "case lc loadcasename", "") with
        {
            Unless = "action",
        },
        Id("kind", "type", "") with
        {
            Unless = "action",
        },
        new("action", CellKind.Text),
    ])
    {
        UsualOrder = Loads.UsualOrder,
    };

    /// <summary>A column of text that every row needs.</summary>
    public static Column Id(string name, string aliases = "", string looseAliases = "") =>
        new(name, CellKind.Text, aliases) { Required = true, LooseAliases = looseAliases };

    public static IEnumerable<Column> BlankAsZero(Column[] vector) =>
        vector.Select(column => column with { BlankIsZero = true });

    public static IEnumerable<Column> Inside(string key, params Column[] columns) =>
        columns.Select(column => column with { Within = key });

    private static Column LoadedNode() => Id("node", $"nodeid {NodeHeadings}", "id name");

    /// <summary>The headings of one end of a member, as in Node 1, node_i, Node A and Start node.</summary>
    private static string EndAliases(string marks, string words)
    {
        var marked = marks.Select(mark =>
            $"node{mark} node{mark}id {mark}node n{mark} joint{mark} point{mark} end{mark}"
        );
        var named = words
            .Split(' ')
            .Select(word => $"{word} {word}node {word}nodeid node{word} {word}joint {word}point");
        return string.Join(' ', marked.Concat(named));
    }

    /// <summary>Rx is a restraint along x in some tables. Beside columns such as Ux it is one about x.</summary>
    private static Column[] Support(string axisHeadings, string wordHeadings)
    {
        const string Along =
            "fix* *fix *fixed restraint* *restraint constraint* support* *support bc* u* t* *t d* dof*";
        const string About = "rot* *rot rotation* theta* phi* *r fixr*";
        static Column OrR(Column column) => column with { LooseAliases = "r" + column.Key };
        return
        [
            new("fixed", CellKind.Text, "support supports supporttype restraint restraints constraint bc fixity")
            {
                LooseAliases = wordHeadings,
            },
            new("fixedRotation", CellKind.Text),
            .. Column.ByAxis(HeldAlong, CellKind.Text, "fixed*", $"{Along} {axisHeadings}").Select(OrR),
            .. Column.ByAxis(HeldAbout, CellKind.Text, "fixedRotation*", About).Select(OrR),
            .. Column.Vector("rollerNormal", CellKind.Number, "rollerNormal*"),
        ];
    }
}
