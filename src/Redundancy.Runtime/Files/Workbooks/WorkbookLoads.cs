namespace Redundancy.Files;

/// <summary>
/// Makes the actions and load cases of a workbook from its sheets 'Actions', 'Combinations' and 'Loads'.
/// </summary>
internal sealed class WorkbookLoads(FileValue place, TableContext context)
{
    /// <summary>The part of a combination's row that holds a factor under each action's name.</summary>
    private const string Factors = "factors";

    private readonly RowOwners owners = new(context);

    /// <summary>The kind that the sheet 'Actions' gives an action, for combinations that give none.</summary>
    private readonly Dictionary<string, FileValue> kinds = [];

    /// <summary>
    /// The columns of the combinations, with one for each action that a heading can name without doubt.
    /// </summary>
    public static TableKind CombinationColumns(FileValue[] loads)
    {
        var actions = loads.Select(row => row.Find("action")?.Text).OfType<string>().Distinct();
        var named = actions
            .GroupBy(Words.Fold)
            .Where(alike => alike.Count() == 1 && !WorkbookSheets.Combinations.Kind.Knows(alike.Key));
        var columns = named.Select(alike => new Column(alike.First(), CellKind.Number) { Within = Factors });
        return new([.. WorkbookSheets.Combinations.Kind.Columns, .. columns]);
    }

    public void Add(FileValue[] actions, FileValue[] loads, FileValue[] combinations)
    {
        if (actions.Length > 0)
            context.Root.Set(
                "actions",
                actions[0].ListOf([.. owners.Group(actions, "action", checkSpelling: true).Select(Action)])
            );
        var cases = owners.Group(combinations, "combination", checkSpelling: true);
        context.Root.Set("loadCases", place.ListOf([.. cases.Select(LoadCase)]));
        new LoadsTable(place, context).Distribute([.. actions.Where(LoadRows.HasLoad), .. loads]);
    }

    private FileValue Action(FileValue[] rows)
    {
        var name = rows[0].Find("action")!;
        var action = RowOwners.Named(name);
        owners.CopyShared(rows, "selfWeight", action);
        owners.CopyShared(rows, "kind", action);
        if (action.Take("kind") is { } kind)
            kinds[name.Text!] = kind;
        Array.ForEach(rows, row => row.Take("kind"));
        return action;
    }

    private FileValue LoadCase(FileValue[] rows)
    {
        var loadCase = RowOwners.Named(rows[0].Find("combination")!);
        owners.CopyShared(rows, "maxEvents", loadCase);
        owners.CopyShared(rows, "selfWeight", loadCase);
        var terms = rows.SelectMany(row => Terms(row).Select(factor => (Factor: factor, Kind: KindOf(factor, row))));
        foreach (
            var ofKind in terms.GroupBy(term => term.Kind, term => term.Factor).Where(ofKind => ofKind.Key is not null)
        )
            loadCase.Set(ofKind.Key + "Actions", ofKind.First().ObjectOf([.. ofKind]));
        return loadCase;
    }

    /// <summary>The factors of a row, each under the name of its action.</summary>
    private IEnumerable<FileValue> Terms(FileValue row)
    {
        var action = row.Find("action");
        var factor = row.Find("factor");
        var terms = (row.Find(Factors)?.Items ?? []).Where(each => each.Number != 0);
        if (action is not null && factor is not null)
        {
            var term = factor.CopyAs(action.Text);
            term.KeyStart = action.Start;
            term.IsFaulty |= action.IsFaulty;
            return terms.Append(term);
        }

        if ((action ?? factor) is { } alone)
            context.Log.Add(FileRules.MissingKey, alone.Span, $"The row needs both an 'action' and its 'factor'");
        return terms;
    }

    private string? KindOf(FileValue factor, FileValue row)
    {
        var stated = row.Find("action")?.Text == factor.Key ? row.Find("kind") : null;
        if ((stated ?? kinds.GetValueOrDefault(factor.Key!)) is { } kind)
            return LoadsTable.KindOf(kind, context.Read);
        const string Mend = "write permanent or variable in a column 'kind' of the sheet 'Actions'";
        if (!context.Read.PartsAreMissing)
            context.Log.Add(
                FileRules.MissingKey,
                factor.Span,
                $"Nothing says whether the load factor multiplies {Words.Quote(factor.Key!)}; {Mend}"
            );
        return null;
    }
}
