using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>The model file, and the flags that change its damage, its loads and its coordinates.</summary>
internal sealed class ModelFlags
{
    private static Choices<LoadScale> Scales { get; } =
        new(("variable", LoadScale.Variable), ("total", LoadScale.Total));

    public Argument<string> File { get; } =
        new("MODEL") { Description = "The model: a file *.truss.json, or a workbook *.xlsx." };

    public Option<int?> Alpha { get; } =
        Flag.Whole("--alpha", "N", "The most damage events at once, in place of the model's maxEvents.", 0);

    public Option<double?> Residual { get; } =
        Flag.Number(
            "--residual",
            "G",
            "The share of area that a damaged member keeps, for every event.",
            "a number from 0 up to but not including 1",
            share => share is >= 0 and < 1
        );

    public Option<LoadScale?> Scale { get; } =
        Flag.Choice(
            "--scale",
            "What the load factor multiplies: the variable load, or the permanent load too.",
            Scales
        );

    public Option<double?> DynamicFactor { get; } =
        Flag.Number(
            "--dynamic-factor",
            "K",
            "How sudden a loss is, in place of the model's: 1 is slow, and 2 is at once and without damping.",
            "a number from 1, such as 2",
            factor => factor >= 1
        );

    public Option<double?> Snap { get; } = SnapFlag();

    /// <summary>--snap, for a command that reads its model from any kind of file.</summary>
    public static Option<double?> SnapFlag() =>
        Flag.Number(
            "--snap",
            "DISTANCE",
            "Move nodes by at most this length, to make nearly straight or flat joints exact.",
            "a positive length in the model's unit, such as 0.002",
            distance => distance > 0
        );

    /// <summary>Reads the model with the flags applied.</summary>
    public TrussModel Load(Call call) => call.Accept(Read(call).WithDamage(call.Get(Alpha)), call.Get(Snap));

    /// <summary>Reads the model at its own α, for a search that may go up to a greater one.</summary>
    public TrussModel LoadToRate(Call call, int? greatestAlpha) =>
        call.Accept(Read(call), call.Get(Snap), greatestAlpha ?? 0);

    private TrussModel Read(Call call)
    {
        var scale = call.Verb.Options.Contains(Scale) ? call.Get(Scale) : null;
        var model = TrussModel
            .Load(call.Get(File))
            .WithScale(scale ?? LoadScale.Variable)
            .WithDamage(residual: call.Get(Residual));
        return call.Get(DynamicFactor) is { } factor ? model.WithDynamicFactor(factor) : model;
    }
}
