using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>The rules about C# declarations, which only the analyzer can meet.</summary>
internal static class DeclarationRules
{
    public static readonly Rule NotPartial = new("RED001", Severity.Error, "Type is not partial");
    public static readonly Rule PropertyShape = new("RED002", Severity.Error, "Property has the wrong shape");
    public static readonly Rule NameClash = new("RED003", Severity.Error, "Name clashes with a generated one");
    public static readonly Rule OutsideTruss = new("RED004", Severity.Error, "Attribute outside a truss");
    public static readonly Rule MisplacedAttribute = new(
        "RED005",
        Severity.Error,
        "Attribute does not fit its property"
    );
    public static readonly Rule MissingArgument = new("RED006", Severity.Error, "Attribute lacks a value");
    public static readonly Rule FileLocal = new("RED007", Severity.Error, "Type is file-local");
    public static readonly Rule LanguageVersion = new("RED008", Severity.Error, "C# version is too old");
    public static readonly Rule NoHandle = new("RED009", Severity.Info, "Part has no typed handle");
    public static readonly Rule ForeignName = new("RED126", Severity.Warning, "Name from another class");
    public static readonly Rule NothingShared = new("RED221", Severity.Error, "Class shares no parts");
    public static readonly Rule AmbiguousPart = new("RED222", Severity.Error, "Name of several shared parts");

    public static readonly Rule[] All =
    [
        NotPartial,
        PropertyShape,
        NameClash,
        OutsideTruss,
        MisplacedAttribute,
        MissingArgument,
        FileLocal,
        LanguageVersion,
        NoHandle,
        ForeignName,
        NothingShared,
        AmbiguousPart,
    ];
}
