using System.Globalization;
using Microsoft.CodeAnalysis;
using Redundancy.Definition;
using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Emitting;

/// <summary>
/// All that one generated file depends on. It holds no symbols and compares by value, so an unrelated edit emits
/// nothing.
/// </summary>
/// <param name="FullName">The class with its namespace and containers; unique in the compilation.</param>
/// <param name="Scopes">The headers of the blocks around the generated members, outermost first.</param>
/// <param name="Definition">The truss; null when the errors leave none.</param>
/// <param name="Errors">What the source got wrong, beyond what the rules find in the definition.</param>
internal sealed record TrussClass(
    string FullName,
    EquatableArray<string> Scopes,
    TrussDefinition? Definition,
    EquatableArray<Problem> Errors
)
{
    public const string Model = "Model";
    public const string Milp = "Milp";

    /// <summary>Like <see cref="DefaultLoadCase"/>, it is left out in silence where the name is in use.</summary>
    public const string Losses = "Losses";

    public const string DefaultLoadCase = "DefaultLoadCase";

    /// <summary>The members that every generated class gets.</summary>
    public static readonly string[] MemberNames = [Model, Milp];

    private const string FileSuffix = ".truss.g.cs";

    /// <summary>Leaves room for the folder in a path of 260 characters, where generated files are saved.</summary>
    private const int LongestFileName = 100;

    private const uint FnvOffsetBasis = 2166136261;
    private const uint FnvPrime = 16777619;

    /// <summary>Generated names that the user has taken, and that are therefore left out.</summary>
    public EquatableArray<string> TakenNames { get; init; }

    /// <summary>The partial properties to implement, and the handle of the default load case.</summary>
    public EquatableArray<Handle> Handles { get; init; }

    /// <summary>The handles of losses, and of a model file's parts, whose ids are unique only within a kind.</summary>
    public EquatableArray<HandleClass> HandleClasses { get; init; }

    /// <summary>
    /// File names ignore case and class names do not, so a hash (FNV-1a) of the exact name keeps them apart.
    /// </summary>
    public string FileName
    {
        get
        {
            uint hash = FullName.Aggregate(FnvOffsetBasis, (sum, letter) => unchecked((sum ^ letter) * FnvPrime));
            static bool IsPortable(char letter) => letter == '.' || (letter <= 'z' && char.IsLetterOrDigit(letter));
            string readable = new([.. FullName.Take(LongestFileName).Select(c => IsPortable(c) ? c : '_')]);
            return $"{readable}.{hash.ToString("x8", CultureInfo.InvariantCulture)}{FileSuffix}";
        }
    }

    public static bool IsGenerated(Location location) =>
        location.SourceTree?.FilePath.EndsWith(FileSuffix, StringComparison.Ordinal) ?? false;
}

/// <summary>A property that gives one part of the model.</summary>
/// <param name="Signature">Its modifiers, type and name.</param>
/// <param name="Lookup">
/// Where a model keeps the part, such as <c>Nodes[3]</c>; null for a property of the wrong shape.
/// </param>
/// <param name="Accessors">Its accessors as declared, which a property of the wrong shape must repeat.</param>
internal sealed record Handle(string Signature, string? Lookup, EquatableArray<string> Accessors = default)
{
    /// <summary>A property that the user did not declare, for the part with an id.</summary>
    public static Handle Of(PartKind kind, string name, string id, string access = "public") =>
        new(
            $"{access} static global::Redundancy.{kind} {Literals.Identifier(name)}",
            $"{kind.List()}[{Literals.Text(id)}]"
        );
}

/// <summary>A nested class with the handles of one kind.</summary>
internal sealed record HandleClass(string Name, string Summary, EquatableArray<Handle> Handles)
{
    public static HandleClass OfLosses(IEnumerable<Handle> handles) =>
        new(TrussClass.Losses, "The loss of each unprotected member, as a damage event.", handles.ToArray());
}
