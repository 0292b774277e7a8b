namespace Redundancy.Files;

/// <summary>
/// Replaces each table that a model file names by its rows. A name that cannot be replaced is left, marked as faulty.
/// </summary>
internal sealed class ModelTables(InputFiles files, FileLog log, ValueReader read, Units? units)
{
    private bool expanded;

    public void Expand(FileValue root)
    {
        Expand(root.Find("sections"), TableColumns.Sections);
        Expand(root.Find("nodes"), TableColumns.Nodes);
        Expand(root.Find("members"), TableColumns.Members);
        foreach (var action in read.Objects(root, "actions", ModelKeys.Action))
            Expand(action.Find("loads"), TableColumns.Loads);
        foreach (var loadCase in read.Objects(root, "loadCases", ModelKeys.LoadCase))
        {
            foreach (string kind in LoadsTable.Kinds)
                Expand(loadCase.Find(kind), TableColumns.Loads);
        }

        if (root.Find("loads") is { } loads)
            Distribute(root, loads);
        foreach (string key in new[] { "actions", "loadCases" })
        {
            if (root.Find(key) is { } named && ModelReader.NamesTable(named))
                log.Add(
                    FileRules.WrongValue,
                    named,
                    $"'{key}' must be a list; a table of loads goes under the key 'loads'"
                );
        }

        if (expanded)
            NodeSpellings.Match(read.Objects(root, "nodes", ModelKeys.Node), NodeReferences(root), read);
    }

    private IEnumerable<FileValue?> NodeReferences(FileValue root)
    {
        var loads = read.Objects(root, "loadCases", ModelKeys.LoadCase)
            .SelectMany(loadCase => LoadsTable.Kinds.SelectMany(kind => read.Objects(loadCase, kind, ModelKeys.Load)))
            .Concat(
                read.Objects(root, "actions", ModelKeys.Action)
                    .SelectMany(action => read.Objects(action, "loads", ModelKeys.Load))
            );
        return read.Objects(root, "members", ModelKeys.Member)
            .SelectMany(member => new[] { member.Find("from"), member.Find("to") })
            .Concat(loads.Select(load => load.Find("node")));
    }

    private void Expand(FileValue? reference, Column[] columns)
    {
        if (reference is not null && ModelReader.NamesTable(reference) && Rows(reference, columns) is { } rows)
            reference.Parent!.Set(reference.Key!, reference.ListOf(rows));
    }

    private FileValue? FileName(FileValue reference)
    {
        if (reference.Kind == ValueKind.Text)
            return reference;
        return read.Open(reference, ModelKeys.Table) ? read.Required(reference, "file") : null;
    }

    private FileValue[]? Rows(FileValue reference, Column[] columns)
    {
        var name = FileName(reference);
        string? mark = read.Text(reference.Find("decimal"));
        string? encodingName = read.Text(reference.Find("encoding"));
        var encoding = encodingName is null ? null : TextDecoder.Named(encodingName);
        if (mark is not (null or "." or ","))
            read.Wrong(reference.Find("decimal")!, "\".\" or \",\"");
        if (encodingName is not null && encoding is null)
            read.Wrong(reference.Find("encoding")!, "an encoding such as \"windows-1250\" or \"shift_jis\"");
        var ignored = read.Ids(reference.Find("ignore")).Select(heading => TableColumns.Split(heading.Trim()).Name);

        var settings = new TableSettings(mark is "." or "," ? mark[0] : null, [.. ignored], units);
        string? path = read.Text(name);
        var file = path is null ? null : files.Read(InputFiles.Beside(reference.File, path), name!.Span, encoding);
        var rows = file is null ? null : TableReader.Read(file, columns, settings, log);
        reference.IsFaulty |= rows is null;
        read.PartsAreMissing |= rows is null || Array.Exists(rows, row => row.Find("id") is { IsFaulty: true });
        expanded = true;
        return rows;
    }

    private void Distribute(FileValue root, FileValue reference)
    {
        if (ModelReader.NamesTable(reference))
            new LoadsTable(root, reference, log, read).Distribute(Rows(reference, TableColumns.AllLoads) ?? []);
        else
            read.Wrong(reference, "the name of a CSV file");
    }
}
