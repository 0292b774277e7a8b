namespace Redundancy.Files;

/// <summary>
/// Makes parts of a model from tables, wherever those come from. Sections come first, then nodes, and then the rest.
/// </summary>
internal sealed class TableParts(TableContext context)
{
    private readonly NodeSupports supports = new(context);
    private readonly RepeatedValues repeated = new(context);
    private readonly FileValue root = context.Root;
    private readonly ValueReader read = context.Read;
    private FileValue[] supportRows = [];

    /// <summary>An object for each row; null, with an error logged, if the table cannot be read.</summary>
    public FileValue[]? Read(TableSource? source, TableSettings settings)
    {
        var table = source is null ? null : TableReader.Read(source, settings);
        read.PartsAreMissing |= table is null || Array.Exists(table.Rows, row => row.Find("id") is { IsFaulty: true });
        if (table is null)
            return null;
        var kind = settings.Kind;
        if (kind == TableColumns.Nodes && table.Rows is [var first, ..])
        {
            supports.Read(table, first.Find("at")!.Items.Length);
        }
        else if (kind == TableColumns.Supports)
        {
            supports.Read(table, context.Dimension);
            supportRows = table.Rows;
        }
        else if (kind == TableColumns.Members)
        {
            Array.ForEach(table.Rows, MemberEndWords.Read);
            repeated.Take(table);
        }
        else if (Array.Exists(kind.Columns, column => column.IsLoad))
        {
            int dimension = context.Dimension;
            Array.ForEach(table.Rows, row => LoadRows.Read(row, dimension, context.Log));
        }

        return table.Rows;
    }

    /// <summary>Ties the tables to each other, once all are in the model.</summary>
    public void Join()
    {
        var nodes = read.Objects(root, "nodes", ModelKeys.Node);
        var members = read.Objects(root, "members", ModelKeys.Member);
        var loads = Loads();
        var damage =
            root.Find("damage") is { Kind: ValueKind.Object } stated && read.Open(stated, ModelKeys.Damage)
                ? stated
                : root.ObjectOf();
        var events = read.Objects(damage, "events", ModelKeys.Event);
        static IEnumerable<FileValue?> Each(FileValue[] parts, string key) => parts.Select(part => part.Find(key));

        var joints = damage.Find("joints")?.Find("nodes")?.Items ?? [];
        var damaged = Each(events, "members").SelectMany(list => list?.Items ?? []);
        IdSpellings.Match(
            nodes,
            [.. Each(members, "from"), .. Each(members, "to"), .. Each([.. loads, .. supportRows], "node"), .. joints],
            read
        );
        IdSpellings.Match(members, [.. Each(loads, "member"), .. damaged], read);
        IdSpellings.Match(read.Objects(root, "materials", ModelKeys.Material), Each(members, "material"), read);
        IdSpellings.Match(read.Objects(root, "sections", ModelKeys.Section), Each(members, "section"), read);
        supports.AddTo(nodes, supportRows);
        supports.HoldRigidJoints(nodes, members);
    }

    /// <summary>Checks what only the finished model can tell.</summary>
    /// <exception cref="StopReadingException">A table disagrees with it.</exception>
    public void Check(TrussModel model)
    {
        repeated.Check(model);
        if (context.Log.HasErrors)
            throw new StopReadingException();
    }

    private FileValue[] Loads()
    {
        var ofCases = read.Objects(root, "loadCases", ModelKeys.LoadCase)
            .SelectMany(loadCase => LoadsTable.Kinds.SelectMany(kind => read.Objects(loadCase, kind, ModelKeys.Load)));
        var ofActions = read.Objects(root, "actions", ModelKeys.Action)
            .SelectMany(action => read.Objects(action, "loads", ModelKeys.Load));
        return [.. ofCases, .. ofActions];
    }
}
