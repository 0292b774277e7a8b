using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>The findings about files: RED070 to RED099, and RED190 to RED209.</summary>
internal static class FileRules
{
    public static readonly Rule Unreadable = new("RED070", Severity.Error, "File cannot be read");
    public static readonly Rule TooLarge = new("RED071", Severity.Error, "File is past a limit");
    public static readonly Rule Syntax = new("RED072", Severity.Error, "Invalid JSON");
    public static readonly Rule Format = new("RED073", Severity.Error, "Unknown file format");
    public static readonly Rule UnknownKey = new("RED074", Severity.Error, "Unknown key or column");
    public static readonly Rule DuplicateKey = new("RED075", Severity.Error, "Key or column given twice");
    public static readonly Rule MissingKey = new("RED076", Severity.Error, "Missing key or column");
    public static readonly Rule WrongValue = new("RED077", Severity.Error, "Value of the wrong kind");
    public static readonly Rule UnknownWord = new("RED078", Severity.Error, "Unknown unit or word");
    public static readonly Rule Assumed = new("RED079", Severity.Warning, "File read on an assumption");
    public static readonly Rule TableUnavailable = new("RED080", Severity.Error, "Tables cannot be read here");
    public static readonly Rule TableLayout = new("RED081", Severity.Error, "Malformed table");
    public static readonly Rule AmbiguousNumber = new("RED082", Severity.Error, "Ambiguous number");
    public static readonly Rule TableUnit = new("RED083", Severity.Error, "Column in another unit");
    public static readonly Rule UnsupportedCard = new("RED090", Severity.Error, "Unsupported Nastran input");
    public static readonly Rule MalformedCard = new("RED091", Severity.Error, "Malformed Nastran input");
    public static readonly Rule DeckReference = new("RED092", Severity.Error, "Missing or repeated Nastran id");
    public static readonly Rule DeckLacks = new("RED093", Severity.Error, "The deck lacks a value");
    public static readonly Rule DeckLeftOut = new("RED094", Severity.Warning, "Nastran input left out or assumed");
    public static readonly Rule AmbiguousTable = new("RED190", Severity.Error, "Ambiguous table");
    public static readonly Rule Disagrees = new("RED191", Severity.Error, "Table disagrees with the model");
    public static readonly Rule UnusableCell = new("RED192", Severity.Error, "Cell cannot be used");
    public static readonly Rule Sheets = new("RED193", Severity.Error, "Missing or repeated sheet");

    public static IReadOnlyList<Rule> All { get; } =
    [
        Unreadable,
        TooLarge,
        Syntax,
        Format,
        UnknownKey,
        DuplicateKey,
        MissingKey,
        WrongValue,
        UnknownWord,
        Assumed,
        TableUnavailable,
        TableLayout,
        AmbiguousNumber,
        TableUnit,
        UnsupportedCard,
        MalformedCard,
        DeckReference,
        DeckLacks,
        DeckLeftOut,
        AmbiguousTable,
        Disagrees,
        UnusableCell,
        Sheets,
    ];
}
