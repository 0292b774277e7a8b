using Microsoft.CodeAnalysis;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>A problem with its place in the source.</summary>
internal sealed record PlacedProblem(Problem Problem, Location Location);

internal static class PlacedProblems
{
    public static PlacedProblem At(this Rule rule, Location location, Sentence message, string? suggestion = null) =>
        new(new Problem(rule, "", message.ToString(), suggestion), location);
}
