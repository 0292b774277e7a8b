namespace Redundancy.Files;

/// <summary>
/// Turns the ways in which tables state supports, as words and as columns of 0 and 1, into the axes that hold each
/// node.
/// </summary>
internal sealed class NodeSupports(TableContext context)
{
    private const string AllAxes = "xyz";

    /// <summary>The rows whose support is the word "fixed", each with that word.</summary>
    private readonly Dictionary<FileValue, FileValue> clamped = [];
    private readonly HashSet<FileValue> asked = [];

    /// <summary>Leaves each row of nodes or supports with the keys of a node.</summary>
    public void Read(Table table, int dimension)
    {
        string moves = AllAxes[..dimension];
        string turns = Turns(dimension);
        foreach (var row in table.Rows)
        {
            if (row.Find("fixed") is { IsFaulty: false } word)
                word.Text = AxesOf(word, row, table.Settings, moves);

            // What a table for space says of the axes out of the plane has no meaning in it.
            foreach (
                var (part, key, axes) in new[]
                {
                    (TableColumns.HeldAlong, "fixed", moves),
                    (TableColumns.HeldAbout, "fixedRotation", turns),
                }
            )
            {
                foreach (var flag in row.Take(part)?.Items ?? [])
                {
                    if (IsHeld(flag, table.Settings) && axes.Contains(flag.Key!, StringComparison.Ordinal))
                        Hold(row, key, flag.TextOf(flag.Key!));
                }
            }
        }
    }

    /// <summary>Adds the rows of a table of supports to the nodes that they name. A node may have several.</summary>
    public void AddTo(FileValue[] nodes, FileValue[] supports)
    {
        var byId = nodes.ToLookup(node => context.Read.Text(node.Find("id")) ?? "");
        foreach (var row in supports)
        {
            if (row.Find("node") is not { IsFaulty: false, Text: { } id } name)
                continue;
            if (byId[id].FirstOrDefault() is { } node)
            {
                Add(row, node);
            }
            else if (!context.Read.PartsAreMissing)
            {
                string offer = Validation.Names.Offer(Validation.Names.Nearest(id, byId.Select(same => same.Key)));
                context.Log.Add(Validation.Rules.UnknownNode, name.Span, $"There is no node {Words.Quote(id)}{offer}");
            }
        }
    }

    /// <summary>The support "fixed" also keeps a rigid joint from turning. A pin has no rotation to hold.</summary>
    public void HoldRigidJoints(FileValue[] nodes, FileValue[] members)
    {
        if (clamped.Count == 0)
            return;
        var rigid = members.SelectMany(MemberEndWords.RigidNodes).Select(context.Read.Text).ToHashSet();
        foreach (var node in nodes)
        {
            if (clamped.TryGetValue(node, out var word) && rigid.Contains(context.Read.Text(node.Find("id"))))
                Hold(node, "fixedRotation", word.TextOf(Turns(context.Dimension)));
        }
    }

    private static string Turns(int dimension) => dimension == 2 ? "z" : AllAxes;

    /// <summary>Adds axes to those that a key of a node holds already.</summary>
    private static void Hold(FileValue node, string key, FileValue axes)
    {
        if (node.Find(key) is not { } held)
            node.Set(key, axes);
        else if (held.Kind == ValueKind.Text)
            held.Text += string.Concat(
                axes.Text!.Where(axis => !held.Text!.Contains(axis, StringComparison.OrdinalIgnoreCase))
            );
    }

    private void Add(FileValue row, FileValue node)
    {
        foreach (string key in new[] { "fixed", "fixedRotation" })
        {
            if (row.Find(key) is { Text.Length: > 0 } axes)
                Hold(node, key, axes);
        }

        if (clamped.TryGetValue(row, out var word))
            clamped[node] = word;
        if (row.Find("rollerNormal") is not { } normal)
            return;
        if (node.Find("rollerNormal") is not null)
            context.Log.Add(FileRules.DuplicateKey, normal.Span, $"The node has a 'rollerNormal' already");
        node.Set("rollerNormal", normal);
    }

    private string AxesOf(FileValue word, FileValue row, TableSettings settings, string moves)
    {
        string text = context.Read.Text(word) ?? "";
        switch (Words.Fold(text))
        {
            case "pinned" or "pin" or "hinged" or "hinge":
                return moves;
            case "fixed" or "clamped" or "encastre":
                clamped[row] = word;
                return moves;
            case "roller":
                return row.Find("rollerNormal") is null ? RollerAxis(word, settings, moves) : "";
            case "ux" or "uy" or "uz":
                return Words.Fold(text)[1..];
            case "free" or "none" or "":
                return "";
        }

        if (!text.All(c => c == ',' || char.IsWhiteSpace(c) || AllAxes.Contains(char.ToLowerInvariant(c))))
            context.Read.Wrong(word, "pinned, roller, fixed, free, or the axes that are held, such as \"xy\"");
        return text;
    }

    /// <summary>In a plane, y is up. In space, programs differ.</summary>
    private string RollerAxis(FileValue word, TableSettings settings, string moves)
    {
        if (settings.Roller is not null || moves.Length == 2)
            return settings.Roller ?? "y";
        static Answer Along(string axis) => new($"it holds its node along {axis} only", new Setting("roller", axis));
        AskOnce(settings, word, "A roller in space could stand on any plane", Along("z"), Along("y"));
        return "z";
    }

    private bool IsHeld(FileValue flag, TableSettings settings)
    {
        string word = Words.Fold(flag.Text ?? "");
        if (flag.IsFaulty || word is "free" or "" or "nan")
            return false;
        if (word is "fixed" or "held" or "restrained" or "x")
            return true;
        var truth = CellReader.TruthOf(IdSpellings.Plain(flag.Text!));
        if (truth == ValueKind.Text)
        {
            context.Log.Add(
                FileRules.WrongValue,
                flag,
                $"A restraint must be 0, 1, fixed or free, but is {Words.Quote(flag.Text!)}"
            );
            return false;
        }

        static Answer Means(int held) => new($"{held} means held", new Setting("held", held));
        if (settings.Held is null)
            AskOnce(
                settings,
                flag,
                "Some tables write 1 for a held direction, and others for a free one",
                Means(1),
                Means(0)
            );
        return (truth == ValueKind.True ? 1 : 0) == (settings.Held ?? 1);
    }

    private void AskOnce(TableSettings settings, FileValue cell, string cause, params Answer[] answers)
    {
        if (asked.Add(settings.Reference))
            settings.Ask(FileRules.AmbiguousTable, cell.Span, cause, answers);
    }
}
