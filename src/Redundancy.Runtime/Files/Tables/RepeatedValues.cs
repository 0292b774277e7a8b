using Redundancy.Sections;

namespace Redundancy.Files;

/// <summary>
/// Exported tables of members repeat what follows from elsewhere: a section's area and second moments, the length and
/// the modulus. Each such value must agree with the model. Where a row's section is not known, its values make one.
/// </summary>
internal sealed class RepeatedValues(TableContext context)
{
    /// <summary>Tables print three figures, which is good to half of this.</summary>
    private const double Rounding = 0.01;

    private readonly List<(int Member, FileValue Value)> repeated = [];
    private readonly Dictionary<string, FileValue> made = [];

    /// <summary>The id of the section that was made for each set of values, where the rows name none.</summary>
    private readonly Dictionary<string, string> unnamed = [];
    private TableHeader? header;

    /// <summary>Takes the values out of the rows. The model's own sections must have been read.</summary>
    public void Take(Table members)
    {
        header = members.Header;
        var listed = context.Read.Objects(context.Root, "sections", ModelKeys.Section);
        var own = listed.Select(section => IdSpellings.Plain(context.Read.Text(section.Find("id")) ?? "")).ToHashSet();
        bool IsKnown(string name) =>
            context.Read.PartsAreMissing
            || own.Contains(IdSpellings.Plain(name))
            || StandardSections.Find(name, default) is not null;
        for (int i = 0; i < members.Rows.Length; i++)
        {
            var row = members.Rows[i];
            var name = row.Find("section");
            var values = row.Take(TableColumns.Repeated)?.Items.ToList() ?? [];
            bool hasProperties = values.Exists(IsOfSection);
            if ((name is not null || hasProperties) && row.Take("area") is { } area)
            {
                values.Insert(0, area);
                if (name is null || !IsKnown(name.Text!))
                    row.Set("section", (name ?? area).TextOf(Make(name, values.FindAll(IsOfSection))));
            }

            repeated.AddRange(values.Select(value => (i, value)));
        }

        var stated = context.Root.Find("sections");
        if (made.Count > 0 && stated is null or { Kind: ValueKind.List })
            context.Root.Set(
                "sections",
                (stated ?? made.Values.First()).ListOf([.. stated?.Items ?? [], .. made.Values])
            );
    }

    /// <summary>Logs the first value that is not the model's, with all the columns that hold such values.</summary>
    public void Check(TrussModel model)
    {
        var sections = new SectionTable(model.Definition);
        double? Actual(int member, string key) =>
            key switch
            {
                "length" => model.Members[member].Length,
                "youngsModulus" => model.Members[member].Material.YoungsModulus,
                _ => Property(sections.Find(model.Definition.Members[member].Section)?.Properties, key),
            };
        var wrong = repeated.FindAll(each =>
            !(Math.Abs(each.Value.Number / (Actual(each.Member, each.Value.Key!) ?? 0) - 1) <= Rounding)
        );
        if (wrong is not [var (member, value), ..])
            return;

        string origin = value.Key switch
        {
            "length" => "its nodes give",
            "youngsModulus" => "its material has",
            _ => $"its section {Words.Quote(model.Definition.Members[member].Section ?? "")} has",
        };
        string actual = Actual(member, value.Key!) is { } number ? FormattableString.Invariant($"{number:G6}") : "none";
        string id = Words.Quote(model.Members[member].Id);
        string cause = FormattableString.Invariant(
            $"The '{value.Key}' of member {id} is {value.Number:G6} here, but {origin} {actual}"
        );
        int[] positions = [.. wrong.Select(each => header!.Position(each.Value.Key)).Where(k => k >= 0).Distinct()];
        Setting[] skipped = [.. positions.Select(header!.ToSkip)];
        Answer[] answers =
            skipped.Length > 0 && header!.Settings.Headings is null
                ? [new("the table's values are not to be used", skipped)]
                : [];
        header!.Settings.Ask(FileRules.Disagrees, value.Span, cause, answers);
    }

    private static bool IsOfSection(FileValue value) => ModelKeys.Section.Contains(value.Key);

    private static double? Property(SectionProperties? section, string key) =>
        key switch
        {
            "area" => section?.Area,
            "secondMomentY" => section?.SecondMomentY,
            "secondMomentZ" => section?.SecondMomentZ,
            "torsionConstant" => section?.TorsionConstant,
            "plasticModulusY" => section?.PlasticModulusY,
            "plasticModulusZ" => section?.PlasticModulusZ,
            _ => section?.TorsionModulus,
        };

    /// <summary>The first row with a name makes its section, and the later ones are checked against it.</summary>
    private string Make(FileValue? name, List<FileValue> values)
    {
        string? id = name?.Text;
        if (id is null)
        {
            string digits = string.Join(' ', values.Select(value => $"{value.Key} {TableAnswers.Json(value.Number)}"));
            unnamed.TryAdd(digits, FormattableString.Invariant($"from table {unnamed.Count + 1}"));
            id = unnamed[digits];
        }

        var place = name ?? values[0];
        if (made.ContainsKey(id))
            return id;
        made[id] = place.ObjectOf([place.TextOf(id).CopyAs("id"), .. values.Select(value => value.CopyAs(value.Key))]);
        if (name is not null)
        {
            string keys = string.Join(", ", values.Select(value => value.Key));
            context.Log.Add(
                FileRules.Assumed,
                name.Span,
                $"{Words.Quote(id)} is no known section, so it has only what this row gives: {keys}"
            );
        }

        return id;
    }
}
