using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>
/// Adds the rows of the table 'loads' to the load cases and actions that they name. Where the model lists no load
/// cases, or no actions, the table's names make them.
/// </summary>
internal sealed class LoadsTable(FileValue reference, TableContext context)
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

    private readonly FileValue root = context.Root;
    private readonly FileLog log = context.Log;
    private readonly ValueReader read = context.Read;

    /// <summary>One of <see cref="Kinds"/>; null, with an error logged, if the cell holds another word.</summary>
    public static string? KindOf(FileValue cell, ValueReader read) =>
        !cell.IsFaulty && read.Choice(cell, Kinds, "kind of load") is >= 0 and var kind ? Kinds[kind] : null;

    public void Distribute(FileValue[] rows)
    {
        FileValue[] ofActions = Array.FindAll(rows, row => row.Find("action") is not null);
        FileValue[] ofCases = [.. rows.Except(ofActions)];
        foreach (var stray in ofActions.Select(row => row.Find("loadCase") ?? row.Find("kind")).OfType<FileValue>())
        {
            const string Cause = "each load case says how it takes the action";
            log.Add(FileRules.WrongValue, stray, $"A row that names an action must leave '{stray.Key}' empty: {Cause}");
        }

        Distribute(ofCases, LoadCases, row => KindOf(row.Find("kind")!, read));
        if (ofActions.Length > 0)
            Distribute(ofActions, Actions, _ => "loads");
    }

    private static void Append(FileValue owner, string list, IEnumerable<FileValue> rows)
    {
        FileValue[] loads =
        [
            .. rows.Select(row => row.With(Array.FindAll(row.Items, item => ModelKeys.Load.Contains(item.Key)))),
        ];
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
            var named = new RowOwners(context).Group(rows, kind.Column, checkSpelling: true);
            root.Set(
                kind.List,
                reference.ListOf([.. named.Select(ofOwner => RowOwners.Named(ofOwner[0].Find(kind.Column)!))])
            );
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

    /// <summary>Load cases or actions: the column that names one, and their list and keys in the model.</summary>
    private sealed record OwnerKind(string Column, string List, string Noun, string[] Keys, Rule Unknown);
}
