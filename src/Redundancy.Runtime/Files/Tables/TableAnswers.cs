using System.Globalization;
using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>A key of a table's settings with its value, or with one more item or entry.</summary>
/// <param name="Key">The key.</param>
/// <param name="Value">A text or a number.</param>
/// <param name="Entry">For <c>columns</c> and <c>defaults</c>, the key of the entry.</param>
internal sealed record Setting(string Key, object Value, string? Entry = null);

/// <summary>One way to read an ambiguous table, and the settings that choose it.</summary>
internal sealed record Answer(string Condition, params Setting[] Settings)
{
    /// <summary>Another line that the model then needs.</summary>
    public string? SecondLine { get; init; }

    public Answer And(Answer other) =>
        new($"{Condition} and {other.Condition}", [.. Settings, .. other.Settings])
        {
            SecondLine = SecondLine ?? other.SecondLine,
        };
}

/// <summary>Words the answers to an ambiguity as lines to paste into the model, between backticks.</summary>
internal static class TableAnswers
{
    /// <summary>Only a file of another kind gives a longer line, and nobody would paste it.</summary>
    private const int LongestLine = 1000;

    /// <summary>Logs a finding that ends with the line to write for each way to read the table.</summary>
    public static void Ask(this TableSettings table, Rule rule, FileSpan place, string cause, params Answer[] answers)
    {
        var sentences = answers
            .Select(answer => $"If {answer.Condition}, {(table.IsOfWorkbook ? Steps(answer) : Line(table, answer))}")
            .Where(sentence => sentence.Length <= LongestLine)
            .ToList();
        bool isNewer = answers.Any(answer => answer.Settings.Any(each => ModelKeys.OfFormat2.Contains(each.Key)));
        if (isNewer && table.Context.IsFormat1)
            sentences.Add("The model then needs `\"format\": 2`");
        string stop =
            sentences.Count == 0 ? ""
            : cause.EndsWith('?') ? " "
            : ". ";
        table.Context.Log.Add(rule, place, $"{cause}{stop}{string.Join(". ", sentences)}");
    }

    public static string Json(object value) =>
        value is string text ? ModelWriter.Text(text)! : Convert.ToString(value, CultureInfo.InvariantCulture)!;

    /// <summary>The table's whole entry in a model file, with what it says already.</summary>
    private static string Line(TableSettings table, Answer answer)
    {
        var reference = table.Reference;
        var pairs =
            reference.Kind == ValueKind.Text
                ? [(Key: "file", Json: Json(reference))]
                : reference.Items.Select(item => (Key: item.Key!, Json: Json(item))).ToList();
        foreach (var ofKey in answer.Settings.GroupBy(setting => setting.Key))
        {
            var stated = reference.Find(ofKey.Key)?.Items ?? [];
            var kept = stated.Where(item => item.Key is null || !ofKey.Any(setting => setting.Entry == item.Key));
            var items = kept.Select(item => Pair(item.Key, Json(item)))
                .Concat(ofKey.Select(setting => Pair(setting.Entry, Json(setting.Value))));
            string json = ofKey.Key switch
            {
                "columns" or "defaults" => $"{{{string.Join(", ", items)}}}",
                "ignore" or "headings" => $"[{string.Join(", ", items)}]",
                _ => Json(ofKey.First().Value),
            };
            pairs.RemoveAll(pair => pair.Key == ofKey.Key);
            pairs.Add((ofKey.Key, json));
        }

        string entry = Pair(reference.Key, $"{{{string.Join(", ", pairs.Select(pair => Pair(pair.Key, pair.Json)))}}}");
        string owner = reference.Parent?.Find("id")?.Text is { } id ? $" in {Words.Quote(id)}" : "";
        return answer.SecondLine is null ? $"write `{entry}`{owner}" : $"write `{entry}` and `{answer.SecondLine}`";
    }

    private static string Pair(string? key, string json) => key is null ? json : $"{Json(key)}: {json}";

    private static string Json(FileValue value)
    {
        string Items() => string.Join(", ", value.Items.Select(item => Pair(item.Key, Json(item))));
        return value.Kind switch
        {
            ValueKind.Object => $"{{{Items()}}}",
            ValueKind.List => $"[{Items()}]",
            ValueKind.Text => Json(value.Text!),
            _ => value.File.Text.Substring(value.Start, value.Length),
        };
    }

    /// <summary>A workbook has no lines: its sheets are mended in place, or by a row of its settings.</summary>
    private static string Steps(Answer answer) =>
        string.Join(", and ", answer.Settings.GroupBy(setting => setting.Key).Select(Step));

    private static string Step(IGrouping<string, Setting> settings)
    {
        static string Shown(object? value) => Words.Quote(value as string ?? Json(value!));
        string Each(Func<Setting, string> words) => string.Join(", ", settings.Select(words));
        return settings.Key switch
        {
            "headings" => $"put these headings above the rows: {Each(each => Shown(each.Value))}",
            "columns" => $"change the heading {Each(each => $"{Shown(each.Entry)} to {Shown(each.Value)}")}",
            "defaults" => $"add a column {Each(each => $"{Shown(each.Entry)} with {Shown(each.Value)} in each row")}",
            "rowIds" => "add a column 'id' with those numbers",
            _ => $"add to the sheet 'Model' the row {Each(each => $"`{each.Key} | {Shown(each.Value)[1..^1]}`")}",
        };
    }
}
