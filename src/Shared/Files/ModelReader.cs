using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Replaces the names of tables in a model by the rows that they hold.</summary>
internal delegate void TableExpander(FileValue root, Units? units, ValueReader read);

/// <summary>Reads every format: text in, a <see cref="ModelFile"/> out. It never throws for bad input.</summary>
internal sealed partial class ModelReader
{
    private readonly FileLog log;
    private readonly ValueReader read;

    private ModelReader(FileLog log)
    {
        this.log = log;
        read = new ValueReader(log);
    }

    /// <summary>Reads a model that stands alone. One that names tables is an error.</summary>
    public static ModelFile Read(string text, string fileName = "") =>
        Read(new SourceFile(fileName, text), new FileLog(), null);

    public static ModelFile Read(SourceFile file, FileLog log, TableExpander? tables)
    {
        try
        {
            if (file.Text.Length > FileLimits.MaxBytes)
            {
                throw log.Stop(
                    FileRules.TooLarge,
                    new FileSpan(file, 0, 0),
                    $"The model is larger than {FileLimits.MaxMegabytes} MB, which is the limit"
                );
            }

            return Read(JsonParser.Parse(file, log), log, tables);
        }
        catch (StopReadingException)
        {
            return new ModelFile(file, null, null, log);
        }
    }

    /// <summary>Reads a model from its values, which need not come from JSON.</summary>
    /// <exception cref="StopReadingException">An error leaves nothing that can be trusted.</exception>
    public static ModelFile Read(FileValue root, FileLog log, TableExpander? tables)
    {
        var reader = new ModelReader(log);
        var truss = reader.Truss(root, tables);
        return new ModelFile(root.File, root, reader.read.PartsAreMissing ? null : truss, log);
    }

    /// <summary>Whether a value names a table, as "nodes.csv" or as { "file": "nodes.csv", … }.</summary>
    public static bool NamesTable(FileValue value) =>
        value.Kind == ValueKind.Text
        || (value.Kind == ValueKind.Object && Array.Exists(value.Items, item => Words.Fold(item.Key!) == "file"));

    private TrussDefinition Truss(FileValue root, TableExpander? tables)
    {
        int format = Format(root);
        read.Open(root, ModelKeys.Root);
        read.Text(root.Find("$schema"));
        var units = Units(read.Required(root, "units"));
        if (tables is not null)
            tables(root, units, read);
        else if ((root.Find("loads") ?? root.Find("supports")) is { } table)
            RefuseTable(table);

        var design = root.Find("design");
        design = read.Open(design, ModelKeys.Design) ? design : null;
        var truss = new TrussDefinition(read.Text(root.Find("name")), units ?? Redundancy.Units.Metric)
        {
            Materials = Parts(Essential(root, "materials"), ModelKeys.Material, Material),
            Sections = Parts(NoTable(root.Find("sections")), ModelKeys.Section, Section),
            Nodes = Parts(NoTable(Essential(root, "nodes")), ModelKeys.Node, Node),
            Members = Parts(NoTable(Essential(root, "members")), ModelKeys.Member, Member),
            Actions = Parts(root.Find("actions"), ModelKeys.Action, Action),
            LoadCases = Parts(root.Find("loadCases"), ModelKeys.LoadCase, LoadCase),
            Damage = Damage(root.Find("damage")),
            Interaction = Interaction(root),
            MaxVolume = read.Number(design?.Find("maxVolume")),
            Requirements = Parts(design?.Find("requirements"), ModelKeys.Requirement, Requirement),
            Catalogues = Entries(design?.Find("catalogues"), Catalogue),
        };
        const string Mend = "write \"format\": 2 in the model";
        if (format == 1 && FirstOfFormat2(root) is { } newer)
            log.Add(FileRules.Format, newer, $"'{newer.Key}' is a key of format 2; {Mend}");
        else if (format == 1 && FirstMeasureOfFormat2(root) is { } word)
            log.Add(FileRules.Format, word, $"'{word.Text}' is a measure of format 2; {Mend}");
        return truss;
    }

    /// <summary>Before all else: a newer format's keys are not mistakes.</summary>
    private int Format(FileValue root)
    {
        int stated = 1;
        foreach (var item in root.Items)
        {
            bool isFormat = string.Equals(item.Key!.Trim(), "format", StringComparison.OrdinalIgnoreCase);
            if (!isFormat || read.Integer(item) is not { } format)
                continue;
            if (format > ModelKeys.Format)
            {
                throw log.Stop(
                    FileRules.Format,
                    item.Span,
                    $"The file is in format {format}, and this version reads formats 1 and 2; update Redundancy"
                );
            }

            if (format < 1 && !item.IsFaulty)
                log.Add(FileRules.Format, item, $"There is no format {format}; the first is format 1");
            stated = format;
        }

        return stated;
    }

    private static FileValue? FirstMeasureOfFormat2(FileValue root)
    {
        static bool IsNewer(FileValue? word) =>
            word?.Text is { } text && FileFormat.IsNewer((Measure)ModelKeys.Choose(ModelKeys.Measures, text));

        var requirements = root.Find("design")?.Find("requirements");
        return requirements?.Items.Select(each => each.Find("measure")).FirstOrDefault(IsNewer);
    }

    /// <summary>The first value whose key format 1 does not have.</summary>
    private static FileValue? FirstOfFormat2(FileValue value)
    {
        foreach (var item in value.Items)
        {
            bool isCapOnCase = item.Key == "maxEvents" && value.Parent?.Key == "loadCases";
            bool isNewer = item.Key is not null && (isCapOnCase || ModelKeys.OfFormat2.Contains(item.Key));
            if (isNewer && value.IsOpen && !item.IsFaulty)
                return item;
            if (FirstOfFormat2(item) is { } inner)
                return inner;
        }

        return null;
    }

    private Units? Units(FileValue? value)
    {
        if (!read.Open(value, ModelKeys.Units))
            return null;
        int length = read.Choice(value!, "length", ModelKeys.LengthUnits, "length unit");
        int area = read.Choice(value!, "area", ModelKeys.AreaUnits, "area unit");
        int force = read.Choice(value!, "force", ModelKeys.ForceUnits, "force unit");
        int stress = read.Choice(value!, "stress", ModelKeys.StressUnits, "stress unit");
        if (length < 0 || area < 0 || force < 0 || stress < 0)
            return null;
        return new Units((LengthUnit)length, (AreaUnit)area, (ForceUnit)force, (StressUnit)stress);
    }

    private FileValue? Essential(FileValue root, string key)
    {
        var value = read.Required(root, key);
        read.PartsAreMissing |= value is null;
        return value;
    }

    /// <summary>
    /// A name that still stands here is of a table that was not read: an error has been logged, or there is no table
    /// reader.
    /// </summary>
    private FileValue? NoTable(FileValue? value)
    {
        if (value is null || !NamesTable(value))
            return value;
        RefuseTable(value);
        return null;
    }

    private void RefuseTable(FileValue value)
    {
        read.PartsAreMissing = true;
        if (!value.IsFaulty)
        {
            const string Mend = "TrussModel.Save writes the model as one file";
            log.Add(
                FileRules.TableUnavailable,
                value,
                $"'{value.Key}' names a table, which only TrussModel.Load and the command line read; {Mend}"
            );
        }
    }

    /// <summary>The values of an object whose keys are the user's own ids.</summary>
    private EquatableArray<T> Entries<T>(FileValue? map, Func<FileValue, T> entry)
    {
        if (map is null)
            return default;
        map.IsMap = map.Kind == ValueKind.Object;
        if (map.IsMap)
            return Array.ConvertAll(map.Items, item => entry(item));
        read.Wrong(map, "an object { … }");
        return default;
    }

    private EquatableArray<T> Parts<T>(FileValue? list, string[] keys, Func<FileValue, T> part)
        where T : class
    {
        var parts = new List<T>();
        foreach (var item in read.Items(list))
        {
            if (read.Open(item, keys))
                parts.Add(part(item));
        }

        return parts.ToArray();
    }
}
