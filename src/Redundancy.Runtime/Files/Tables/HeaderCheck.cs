namespace Redundancy.Files;

/// <summary>Reports the headings that are unknown, repeated, ambiguous or missing, each with its mend.</summary>
internal sealed class HeaderCheck(TableHeader header, List<Cell[]> rows)
{
    /// <summary>The area that a line offers as a default, in mm²; the sentence before the line says so.</summary>
    private const double ExampleArea = 1000;

    private readonly TableSettings settings = header.Settings;
    private readonly TableKind kind = header.Kind;

    /// <summary>
    /// Tells whether the rows can be read. Each answer replaces the table's whole line, so one thing is asked at a
    /// time.
    /// </summary>
    public bool Run() => CheckUnknown() && CheckRepeated() && CheckRestraints() && CheckMissing();

    private string Quoted(int k) => Words.Quote(header.Cells[k].Text);

    private Answer Rename(int k, string name) =>
        new($"{Quoted(k)} is '{name}'", new Setting("columns", name, header.Cells[k].Text));

    private Answer Skip(params int[] positions) =>
        new(
            $"{string.Join(", ", positions.Select(Quoted))} {(positions.Length > 1 ? "are" : "is")} not needed",
            [.. positions.Select(header.ToSkip)]
        );

    /// <summary>A table of loads or supports needs only the columns that it uses, but one at least.</summary>
    private Column[] Missing()
    {
        bool lacksSupports = kind == TableColumns.Supports && !kind.Names.Skip(1).Any(header.Gives);
        return lacksSupports ? [.. MissingRequired(), kind.Find("fixed")!] : MissingRequired();
    }

    private Column[] MissingRequired()
    {
        bool hasLoads = kind.Columns.Any(column => column.IsLoad && header.Gives(column.Name));
        return Array.FindAll(kind.Columns, column =>
            column.Required
            && !header.Gives(column.Name)
            && !header.Gives(column.Unless)
            && !(column.IsLoad && hasLoads)
        );
    }

    private bool IsUnknown(int k) =>
        header.Columns[k] is null
        && k != header.Index
        && !header.IsSkipped(k)
        && !settings.SharedWith.Any(other => other.Knows(Heading.Of(header.Cells[k].Text, other).Name));

    private bool CheckUnknown()
    {
        int[] unknown = [.. Enumerable.Range(0, header.Cells.Length).Where(IsUnknown)];
        if (unknown.Length == 0)
            return true;
        var meant = Meant(unknown);
        int[] spare = [.. unknown.Except(meant.Keys)];
        var answers = new List<Answer>();
        if (meant.Count > 0)
        {
            var renamed = meant.Select(pair => Rename(pair.Key, pair.Value)).Aggregate((all, next) => all.And(next));
            answers.Add(spare.Length > 0 ? renamed.And(Skip(spare)) : renamed);
        }

        if (Missing().Length == 0 || meant.Count == 0)
            answers.Add(Skip(unknown));
        const int MostNamed = 12;
        string named = string.Join(", ", unknown.Take(MostNamed).Select(Quoted));
        string cause = unknown.Length > 1 ? $"Unknown columns {named}" : $"Unknown column {named}";
        bool IsLoad(int k) =>
            TableColumns.Loads.Find(Heading.Of(header.Cells[k].Text, TableColumns.Loads).Name) is { IsLoad: true };
        if (kind == TableColumns.Nodes && unknown.Any(IsLoad))
            cause += settings.IsOfWorkbook
                ? "; loads go on the sheet 'Actions'"
                : "; to read the loads, name this file as a load case's \"variable\" too";
        settings.Ask(FileRules.UnknownKey, header.Span(unknown[0]), cause, [.. answers]);
        return false;
    }

    /// <summary>The column to offer for a heading: one spelled nearly so, or else the missing ones in order.</summary>
    private Dictionary<int, string> Meant(int[] unknown)
    {
        const int LeastLetters = 3;
        var meant = new Dictionary<int, string>();
        var free = kind.Names.Where(name => !header.Gives(name)).ToList();
        foreach (int k in unknown.Where(k => header.Headings[k].Name.Length >= LeastLetters))
        {
            if (Definition.Spelling.Nearest(header.Headings[k].Name, free) is { } nearest && free.Remove(nearest))
                meant[k] = nearest;
        }

        var missing = Missing().Select(column => column.Name).Where(free.Contains).ToList();
        int[] others = [.. unknown.Except(meant.Keys)];
        if (others.Length > missing.Count && missing.Remove("fixed"))
            missing.AddRange(kind.UsualOrder.Take(settings.Context.Dimension));
        if (others.Length < missing.Count || (others.Length > 0 && others[0] > 0))
            missing.Remove("id");

        // A third coordinate or force that is offered as "not needed" would flatten a space truss.
        if (missing is [.., "fy"] && settings.Context.Dimension == 3)
            missing.Add("fz");
        if (missing is [.., "y"] && others.Length > missing.Count && HoldsNumbers(others[missing.Count]))
            missing.Add("z");
        foreach (var (k, name) in others.Zip(missing).Where(pair => !header.Gives(pair.Second)))
            meant[k] = name;
        return meant;
    }

    private bool HoldsNumbers(int k) => rows.TrueForAll(row => k < row.Length && TableNumbers.IsNumber(row[k].Text));

    private bool CheckRepeated()
    {
        for (int k = 0; k < header.Columns.Length; k++)
        {
            if (header.Columns[k] is not { } column || header.Position(column.Name) is var first && first == k)
                continue;
            bool canBeToldApart = header.Cells[first].Text != header.Cells[k].Text && settings.Headings is null;
            string cause = $"The columns {Quoted(first)} and {Quoted(k)} both give '{column.Name}'";
            settings.Ask(FileRules.DuplicateKey, header.Span(k), cause, canBeToldApart ? [Skip(k), Skip(first)] : []);
            return false;
        }

        int id = header.Position(kind.Id.Name);
        if (id < 0 || settings.RowIds is null)
            return true;
        string twice = $"The column {Quoted(id)} and the model's 'rowIds' both give '{kind.Id.Name}'; remove one";
        settings.Ask(FileRules.DuplicateKey, header.Span(id), twice);
        return false;
    }

    /// <summary>
    /// Rx alone holds a node along x. Beside a column of supports, or as Rz in a plane, it may be a rotation.
    /// </summary>
    private bool CheckRestraints()
    {
        bool isPlane = kind == TableColumns.Nodes ? !header.Gives("z") : settings.Context.Dimension == 2;
        bool IsDoubtful(int k) =>
            header.Columns[k] is { Within: TableColumns.HeldAlong } column
            && kind.Find(header.Headings[k].Name) is null
            && (header.Gives("fixed") || (isPlane && column.Key == "z"));
        int[] doubtful = [.. Enumerable.Range(0, header.Cells.Length).Where(IsDoubtful)];
        if (doubtful.Length == 0)
            return true;

        // Once one heading is mapped, its fellows must be too.
        Answer As(string condition, string prefix)
        {
            var loose = Enumerable
                .Range(0, header.Cells.Length)
                .Where(k => header.Columns[k]?.Within == TableColumns.HeldAlong);
            string Name(int k) =>
                (doubtful.Contains(k) ? prefix : "fixed") + header.Columns[k]!.Key!.ToUpperInvariant();
            return new(condition, [.. loose.SelectMany(k => Rename(k, Name(k)).Settings)]);
        }

        settings.Ask(
            FileRules.AmbiguousTable,
            header.Span(doubtful[0]),
            $"{Quoted(doubtful[0])} could hold a node from moving or from turning",
            As("from moving", "fixed"),
            As("from turning", "fixedRotation")
        );
        return false;
    }

    private bool CheckMissing()
    {
        var missing = Missing();
        if (missing.Length == 0)
            return true;
        string names = string.Join(", ", missing.Select(column => $"'{column.Name}'"));
        string cause = missing.Length > 1 ? $"The columns {names} are missing" : $"The column {names} is missing";
        var answers = missing
            .Select(column => AnswersFor(column, missing))
            .Aggregate((all, next) => [.. all.SelectMany(answer => next.Select(answer.And))]);
        settings.Ask(FileRules.MissingKey, header.Start, cause, answers);
        return false;
    }

    private Answer[] AnswersFor(Column column, Column[] missing)
    {
        static Answer Default(string condition, string name, object value) =>
            new(condition, new Setting("defaults", value, name));
        if (column.Name == "id" || (column == kind.Id && !settings.IsOfWorkbook))
            return MissingHeadings.RowNumbers(kind);
        if (column.Name == "area" && settings.Context.Units is { } units)
        {
            double area = TableUnits.Convert(ExampleArea, TableUnits.Factor("mm2", units.AreaSymbol)!.Value);
            return [Default($"each member has an area of {TableAnswers.Json(area)} {units.AreaSymbol}", "area", area)];
        }

        if (column.Name == "fixed")
            return [Default("each of these nodes is pinned", "fixed", "pinned")];
        if (kind != TableColumns.AllLoads)
            return [];
        if (column.Name == "loadCase")
            return [Default("the loads are all of one load case, 'load',", "loadCase", "load")];
        if (column.Name != "kind")
            return [];
        if (missing.Any(other => other.Name == "loadCase") || header.Position("loadCase") < 0)
            return [Default("they are all variable", "kind", "variable")];
        return
        [
            AsActions(),
            Default("each name is a load case that acts alone, and is all variable", "kind", "variable"),
        ];
    }

    /// <summary>Other programs call dead load and snow load cases, and combine them. Here they are actions.</summary>
    private Answer AsActions()
    {
        int k = header.Position("loadCase");
        var answer = new Answer(
            $"the names under {Quoted(k)} are actions that load cases combine",
            Rename(k, "action").Settings
        );
        string[] names =
        [
            .. rows.Where(row => k < row.Length && !row[k].IsBlank).Select(row => row[k].Text).Distinct().Take(2),
        ];
        if (
            settings.IsOfWorkbook
            || settings.Context.Root.Find("loadCases") is not null
            || names is not [var dead, var live]
        )
            return answer;
        return answer with
        {
            Condition = $"{answer.Condition}, such as 1.35 × {Words.Quote(dead)} with 1.5 × {Words.Quote(live)}",
            SecondLine =
                $"\"loadCases\": [{{\"id\": \"ultimate\", \"permanentActions\": {{{TableAnswers.Json(dead)}: 1.35}}, "
                + $"\"variableActions\": {{{TableAnswers.Json(live)}: 1.5}}}}]",
        };
    }
}
