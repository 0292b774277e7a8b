namespace Redundancy.Files;

/// <summary>Parts that take several rows of a table, each of which repeats the part's name.</summary>
internal sealed class RowOwners(TableContext context)
{
    /// <summary>A new part with the id that a cell gives.</summary>
    public static FileValue Named(FileValue name) => name.ObjectOf(name.CopyAs("id"));

    /// <summary>The rows by the name in a column, in the order of their first rows.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="column">The key of the name.</param>
    /// <param name="checkSpelling">Whether to refuse "Wind" beside "wind", which would split a load in two.</param>
    public FileValue[][] Group(FileValue[] rows, string column, bool checkSpelling = false)
    {
        var named = rows.Where(row => !row.Find(column)!.IsFaulty).GroupBy(row => row.Find(column)!.Text);
        FileValue[][] groups = [.. named.Select(group => group.ToArray())];
        if (checkSpelling)
            CheckSpellings(groups.Select(group => group[0].Find(column)!));
        return groups;
    }

    /// <summary>Gives a part the value that one or more of its rows state. They must agree.</summary>
    public void CopyShared(FileValue[] rows, string key, FileValue owner)
    {
        static string Plain(FileValue value) =>
            value.Kind == ValueKind.Number
                ? TableAnswers.Json(value.Number + 0)
                : Words.Fold(value.Text ?? "") + string.Join(' ', value.Items.Select(Plain));
        FileValue[] stated = [.. rows.Select(row => row.Find(key)).OfType<FileValue>()];
        if (stated is not [var first, ..])
            return;
        owner.Set(key, first);
        if (Array.Find(stated, value => Plain(value) != Plain(first)) is { } other)
            context.Log.Add(
                FileRules.DuplicateKey,
                other.Span,
                $"{Words.Quote(owner.Find("id")!.Text!)} has another '{key}' on {first.Span.LineName()}"
            );
    }

    private void CheckSpellings(IEnumerable<FileValue> names)
    {
        static string Plain(FileValue name) => name.Text!.ToUpperInvariant().Replace(" ", "", StringComparison.Ordinal);
        foreach (var alike in names.GroupBy(Plain))
        {
            if (alike.Take(2).ToArray() is not [var first, var second])
                continue;
            string list = first.Key == "action" ? "actions" : "loadCases";
            string mend = context.Root.File.Sheet is null ? $"list them in '{list}'" : "rename one";
            string earlier = $"{Words.Quote(first.Text!)} on {first.Span.LineName()}";
            context.Log.Add(
                FileRules.UnknownWord,
                second.Span,
                $"{Words.Quote(second.Text!)} is spelled {earlier}; if both are meant, {mend}"
            );
        }
    }
}
