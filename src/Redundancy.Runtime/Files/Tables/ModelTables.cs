using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>
/// Replaces each table that a model file names by its rows. A name that cannot be replaced is left, marked as faulty.
/// </summary>
internal sealed class ModelTables(InputFiles files, FileLog log, ValueReader read, Units? units)
{
    private static readonly string[] Kinds = ["permanent", "variable"];

    private bool expanded;

    public void Expand(FileValue root)
    {
        Expand(root.Find("nodes"), TableColumns.Nodes);
        Expand(root.Find("members"), TableColumns.Members);
        foreach (var loadCase in Objects(root, "loadCases", ModelKeys.LoadCase))
        {
            foreach (string kind in Kinds)
                Expand(loadCase.Find(kind), TableColumns.Loads);
        }

        if (root.Find("loads") is { } loads)
            Distribute(root, loads);
        if (root.Find("loadCases") is { } named && ModelReader.NamesTable(named))
            log.Add(
                FileRules.WrongValue,
                named,
                $"'loadCases' must be a list; a table of loads goes under the key 'loads'"
            );
        if (expanded)
            NodeSpellings.Match(Objects(root, "nodes", ModelKeys.Node), NodeReferences(root), read);
    }

    private static void Set(FileValue owner, string key, FileValue value)
    {
        value.Key = key;
        owner.With([.. owner.Items.Where(item => item.Key != key), value]);
    }

    private static FileValue List(FileValue place, FileValue[] items) =>
        new FileValue(ValueKind.List, place.File, place.Start, 0).With(items);

    private FileValue[] Objects(FileValue owner, string key, string[] keys) =>
        owner.Find(key) is { Kind: ValueKind.List } list
            ? Array.FindAll(list.Items, item => read.Open(item, keys))
            : [];

    private IEnumerable<FileValue?> NodeReferences(FileValue root)
    {
        var loads = Objects(root, "loadCases", ModelKeys.LoadCase)
            .SelectMany(loadCase => Kinds.SelectMany(kind => Objects(loadCase, kind, ModelKeys.Load)));
        return Objects(root, "members", ModelKeys.Member)
            .SelectMany(member => new[] { member.Find("from"), member.Find("to") })
            .Concat(loads.Select(load => load.Find("node")));
    }

    private void Expand(FileValue? reference, Column[] columns)
    {
        if (reference is not null && ModelReader.NamesTable(reference) && Rows(reference, columns) is { } rows)
            Set(reference.Parent!, reference.Key!, List(reference, rows));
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

    /// <summary>
    /// Adds the rows of the table 'loads' to their load cases. Where the model lists none, the table's names make them.
    /// </summary>
    private void Distribute(FileValue root, FileValue reference)
    {
        if (!ModelReader.NamesTable(reference))
        {
            read.Wrong(reference, "the name of a CSV file");
            return;
        }

        var byCase = (Rows(reference, TableColumns.AllLoads) ?? [])
            .Where(row => !row.Find("loadCase")!.IsFaulty)
            .ToLookup(row => row.Find("loadCase")!.Text!);
        if (root.Find("loadCases") is null or { Kind: ValueKind.List, Items: [] })
        {
            FileValue[] names = [.. byCase.Select(rows => rows.First().Find("loadCase")!)];
            Set(root, "loadCases", List(reference, NewLoadCases(names)));
        }

        var loadCases = new Dictionary<string, FileValue>();
        foreach (var loadCase in Objects(root, "loadCases", ModelKeys.LoadCase))
            loadCases.TryAdd(read.Text(loadCase.Find("id")) ?? "", loadCase);
        foreach (var rows in byCase)
        {
            if (loadCases.TryGetValue(rows.Key, out var loadCase))
            {
                foreach (var ofKind in rows.GroupBy(KindOf).Where(ofKind => ofKind.Key is not null))
                    Append(loadCase, ofKind.Key!, ofKind);
            }
            else if (!read.PartsAreMissing)
            {
                string offer = Names.Offer(Names.Nearest(rows.Key, loadCases.Keys.Take(Limits.LoadCases)));
                log.Add(
                    Rules.UnknownLoadCase,
                    rows.First().Find("loadCase")!.Span,
                    $"'loadCases' has no load case {Words.Quote(rows.Key)}{offer}"
                );
            }
        }
    }

    /// <summary>"Wind" and "wind" would be two load cases, each with a part of the load.</summary>
    private FileValue[] NewLoadCases(FileValue[] names)
    {
        static string Plain(FileValue name) => name.Text!.ToUpperInvariant().Replace(" ", "", StringComparison.Ordinal);
        foreach (var alike in names.GroupBy(Plain))
        {
            if (alike.Take(2).ToArray() is [var first, var second])
            {
                const string Mend = "if both are meant, list them in 'loadCases'";
                string earlier = Words.Quote(first.Text!);
                log.Add(
                    FileRules.UnknownWord,
                    second.Span,
                    $"{Words.Quote(second.Text!)} is spelled {earlier} on line {first.Span.Line}; {Mend}"
                );
            }
        }

        return Array.ConvertAll(names, NewLoadCase);
    }

    private static FileValue NewLoadCase(FileValue name)
    {
        var id = new FileValue(ValueKind.Text, name.File, name.Start, name.Length) { Key = "id", Text = name.Text };
        return new FileValue(ValueKind.Object, name.File, name.Start, 0).With([id]);
    }

    private string? KindOf(FileValue row)
    {
        if (row.Find("kind")!.IsFaulty)
            return null;
        int kind = read.Choice(row, "kind", Kinds, "kind of load");
        return kind >= 0 ? Kinds[kind] : null;
    }

    private static void Append(FileValue loadCase, string kind, IEnumerable<FileValue> rows)
    {
        FileValue[] loads = [.. rows.Select(row => row.With([row.Find("node")!, row.Find("force")!]))];
        if (loadCase.Find(kind) is not { } listed)
            Set(loadCase, kind, List(loads[0], loads));
        else if (listed.Kind == ValueKind.List)
            listed.With([.. listed.Items, .. loads]);
    }
}
