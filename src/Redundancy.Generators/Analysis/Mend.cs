using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Analysis;

/// <summary>What a diagnostic hands to its code fix, so that the fix needs no knowledge of trusses.</summary>
/// <param name="Value">The value as the user is told of it: a name or a number.</param>
/// <param name="Source">The value as it is to be written.</param>
/// <param name="Target">Where to write it, if not at the diagnostic.</param>
internal sealed record Mend(string Value, string Source, Location? Target = null)
{
    public ImmutableDictionary<string, string?> Properties =>
        ImmutableDictionary<string, string?>.Empty.Add(nameof(Value), Value).Add(nameof(Source), Source);

    /// <summary>One of the library's types, by a name that nothing of the user's can hide.</summary>
    public static Mend OfType(string name) => new(name, "global::Redundancy." + name);

    public static Mend? Of(Diagnostic diagnostic) =>
        diagnostic.Properties.GetValueOrDefault(nameof(Value)) is { } value
        && diagnostic.Properties.GetValueOrDefault(nameof(Source)) is { } source
            ? new(
                value,
                source,
                diagnostic.AdditionalLocations.Count > 0 ? diagnostic.AdditionalLocations[0] : diagnostic.Location
            )
            : null;
}
