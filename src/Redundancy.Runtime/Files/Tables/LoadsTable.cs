using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>
/// Adds the rows of the table 'loads' to the load cases and actions that they name. Where the model lists no load
/// cases, or no actions, the table's names make them.
/// </summary>
internal sealed class LoadsTable(FileValue root, FileValue reference, FileLog log, ValueReader read)
{
    public static readonly string[] Kinds = ["permanent", "variable"];

    private static readonly OwnerKind LoadCases = new(
        "loadCase",
        "loadCases",
        "load case",
        ModelKeys.LoadCase,
        Rules.UnknownLoadCase
    );
    private static readonly OwnerKind Actions = new(
        "action",
        "actions",
        "action",
        ModelKeys.Action,
        Rules.UnknownAction
    );

    public void Distribute(FileValue[] rows)
    {
        FileValue[] ofActions = Array.FindAll(rows, row => row.Find("action") is not null);
        FileValue[] ofCases = [.. rows.Except(ofActions)];
        foreach (var stray in ofActions.Select(row => row.Find("loadCase") ?? row.Find("kind")).OfType<FileValue>())
        {
            const string Cause = "each load case says how it takes the action";
            log.Add(FileRules.WrongValue, stray, $"A row that names an action must leave '{stray.Key}' empty: {Cause}");
        }

        Distribute(ofCases, LoadCases, KindOf);
        if (ofActions.Length > 0)
            Distribute(ofActions, Actions, _ => "loads");
    }

    private static FileValue NewOwner(FileValue name)
    {
        var id = new FileValue(ValueKind.Text, name.File, name.Start, name.Length) { Key = "id", Text = name.Text };
        return new FileValue(ValueKind.Object, name.File, name.Start, 0).With([id]);
    }

    private static void Append(FileValue owner, string list, IEnumerable<FileValue> rows)
    {
        FileValue[] loads = [.. rows.Select(row => row.With([row.Find("node")!, row.Find("force")!]))];
        if (owner.Find(list) is not { } listed)
            owner.Set(list, loads[0].ListOf(loads));
        else if (listed.Kind == ValueKind.List)
            listed.With([.. listed.Items, .. loads]);
    }

    /// <param name="rows">The rows that name owners of one kind.</param>
    /// <param name="kind">That kind.</param>
    /// <param name="listOf">The key of the owner's list that takes a row; null if the row is at fault.</param>
    private void Distribute(FileValue[] rows, OwnerKind kind, Func<FileValue, string?> listOf)
    {
        var byName = rows.Where(row => !row.Find(kind.Column)!.IsFaulty).ToLookup(row => row.Find(kind.Column)!.Text!);
        if (root.Find(kind.List) is null or { Kind: ValueKind.List, Items: [] })
        {
            FileValue[] names = [.. byName.Select(named => named.First().Find(kind.Column)!)];
            CheckSpellings(names, kind);
            root.Set(kind.List, reference.ListOf(Array.ConvertAll(names, NewOwner)));
        }

        var owners = new Dictionary<string, FileValue>();
        foreach (var owner in read.Objects(root, kind.List, kind.Keys))
            owners.TryAdd(read.Text(owner.Find("id")) ?? "", owner);
        foreach (var named in byName)
        {
            if (owners.TryGetValue(named.Key, out var owner))
            {
                foreach (var ofList in named.GroupBy(listOf).Where(ofList => ofList.Key is not null))
                    Append(owner, ofList.Key!, ofList);
            }
            else if (!read.PartsAreMissing)
            {
                string offer = Names.Offer(Names.Nearest(named.Key, owners.Keys.Take(Limits.LoadCases)));
                log.Add(
                    kind.Unknown,
                    named.First().Find(kind.Column)!.Span,
                    $"'{kind.List}' has no {kind.Noun} {Words.Quote(named.Key)}{offer}"
                );
            }
        }
    }

    /// <summary>"Wind" and "wind" would be two owners, each with a part of the load.</summary>
    private void CheckSpellings(FileValue[] names, OwnerKind kind)
    {
        static string Plain(FileValue name) => name.Text!.ToUpperInvariant().Replace(" ", "", StringComparison.Ordinal);
        foreach (var alike in names.GroupBy(Plain))
        {
            if (alike.Take(2).ToArray() is [var first, var second])
            {
                string mend = $"if both are meant, list them in '{kind.List}'";
                string earlier = Words.Quote(first.Text!);
                log.Add(
                    FileRules.UnknownWord,
                    second.Span,
                    $"{Words.Quote(second.Text!)} is spelled {earlier} on line {first.Span.Line}; {mend}"
                );
            }
        }
    }

    private string? KindOf(FileValue row)
    {
        if (row.Find("kind")!.IsFaulty)
            return null;
        int kind = read.Choice(row, "kind", Kinds, "kind of load");
        return kind >= 0 ? Kinds[kind] : null;
    }

    /// <summary>Load cases or actions: the column that names one, and their list and keys in the model.</summary>
    private sealed record OwnerKind(string Column, string List, string Noun, string[] Keys, Rule Unknown);
}
