namespace Redundancy.Cli;

/// <summary>
/// The requirements of a command that takes several: from --load-factor or --limit and each --require, or else the
/// model's.
/// </summary>
internal static class StatedRequirements
{
    /// <summary>The model, and the requirements given by flags; null when there are none.</summary>
    public static (TrussModel Model, Requirement[]? Given) Load(Call call)
    {
        double? limit = call.Limit();
        if (limit is null && call.Has("--measure"))
            limit =
                call.Measure == Measure.LoadFactor
                    ? 1
                    : throw new UsageException(
                        "An elastic --measure needs its greatest allowed value here: add --limit."
                    );
        Requirement[] given =
        [
            .. limit is { } stated ? [new Requirement(call.Measure, stated)] : Array.Empty<Requirement>(),
            .. (call.Get<string[]>("--require") ?? []).Select(Parse),
        ];
        var model = call.Load();
        if (
            (given.Length > 0 ? given : model.Requirements) is { Count: > 0 } required
            && required.All(each => each.MaxEvents is not null)
        )
            call.Forbid("has no effect, as every requirement states its own α", "--alpha");
        if (given.Length > 0 && model.Requirements.Count > 0)
            call.Printer.Warn("The requirements given by flags replace those of the model.");
        return (model, given.Length > 0 ? given : null);
    }

    private static Requirement Parse(string text)
    {
        if (
            text.Split('=') is [var name, var rest]
            && Flag.IndexOf(Verb.MeasureNames, name.Trim()) is { } measure
            && rest.Split('@') is { Length: <= 2 } parts
            && Flag.ParseNumber(parts[0]) is > 0 and double limit
        )
        {
            if (parts.Length == 1)
                return new((Measure)measure, limit);
            if (Flag.ParseWhole(parts[1]) is { } alpha)
                return new((Measure)measure, limit, alpha);
        }

        throw new UsageException(
            $"--require must be MEASURE=LIMIT or MEASURE=LIMIT@ALPHA, such as load-factor=1.5@0, not '{text}'. The measures are {string.Join(", ", Verb.MeasureNames)}."
        );
    }
}
