using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Redundancy.Files;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>The rules as the compiler knows them. Each message is worded where its problem is found.</summary>
internal static class Descriptors
{
    /// <summary>There is no help link, since an editor opens only web addresses.</summary>
    private const string HelpPage = "The Redundancy package has more in docs/diagnostics.md.";

    private static readonly Dictionary<string, DiagnosticDescriptor> ById = DeclarationRules
        .All.Concat(Rules.All)
        .Concat(FileRules.All)
        .Distinct()
        .ToDictionary(rule => rule.Id, Describe);

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = [.. ById.Values];

    public static Diagnostic ToDiagnostic(this PlacedProblem placed, Mend? mend = null) =>
        Diagnostic.Create(
            ById[placed.Problem.Rule.Id],
            placed.Location,
            mend?.Target is { } target ? [target] : null,
            mend?.Properties,
            placed.Problem.Message
        );

    public static DiagnosticDescriptor Describe(Rule rule)
    {
        var severity = rule.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Info,
        };
        return new(
            rule.Id,
            rule.Title,
            "{0}",
            "Redundancy",
            severity,
            isEnabledByDefault: true,
            description: $"{Advice.For(rule)} {HelpPage}"
        );
    }
}
