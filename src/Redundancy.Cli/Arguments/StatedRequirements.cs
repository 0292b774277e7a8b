using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>
/// The requirements of a command that takes several: from --load-factor or --limit and each --require, or else the
/// model's.
/// </summary>
internal static class StatedRequirements
{
    public static Option<string[]> RequireFlag(string description) =>
        Flag.Repeated("--require", "MEASURE=LIMIT[@ALPHA]", description);

    /// <summary>The model, and the requirements given by flags; null when there are none.</summary>
    public static (TrussModel Model, Requirement[]? Given) Load(
        Call call,
        ModelFlags source,
        MeasureFlags measure,
        Option<string[]> require
    )
    {
        var given = new List<Requirement>();
        if (FromMeasureFlags(call, measure) is { } first)
            given.Add(first);
        given.AddRange((call.Get(require) ?? []).Select(Parse));

        var model = source.Load(call);
        var inForce = given.Count > 0 ? given : model.Requirements;

        // An α that repeats what a requirement states contradicts nothing.
        bool allStateAlpha = inForce.Count > 0 && inForce.All(each => each.MaxEvents is not null);
        if (allStateAlpha && inForce.All(each => each.MaxEvents != model.MaxEvents))
            call.Forbid("has no effect, as every requirement states its own α", source.Alpha);
        if (given.Count > 0 && model.Requirements.Count > 0)
            call.Printer.Warn("The requirements given by flags replace those of the model.");
        return (model, given.Count > 0 ? [.. given] : null);
    }

    private static Requirement? FromMeasureFlags(Call call, MeasureFlags flags)
    {
        var analysis = flags.ReadAnalysis(call);
        if (flags.ReadLimit(call) is { } limit)
            return new Requirement(analysis.Measure, limit);
        if (!call.Has(flags.Choice))
            return null;
        if (!analysis.IsPlastic)
            throw new UsageException($"This --measure needs its {analysis.LimitWords} here: add --limit.");
        return new Requirement(analysis.Measure, 1);
    }

    private static Requirement Parse(string text) =>
        TryParse(text)
        ?? throw new UsageException(
            $"--require must be MEASURE=LIMIT or MEASURE=LIMIT@ALPHA, such as load-factor=1.5@0, not '{text}'. "
                + $"The measures are {string.Join(", ", MeasureFlags.Names.Words)}."
        );

    private static Requirement? TryParse(string text)
    {
        if (text.Split('=') is not [var name, var rest] || MeasureFlags.Names.Find(name.Trim()) is not { } measure)
            return null;
        string[] parts = rest.Split('@');
        if (Flag.ParseNumber(parts[0]) is not { } limit || limit <= 0)
            return null;
        return parts switch
        {
            [_] => new Requirement(measure, limit),
            [_, var events] when Flag.ParseWhole(events) is { } alpha => new Requirement(measure, limit, alpha),
            _ => null,
        };
    }
}
