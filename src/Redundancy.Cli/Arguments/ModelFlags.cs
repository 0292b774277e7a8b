using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>The model file, and the flags that change its damage.</summary>
internal sealed class ModelFlags
{
    public Argument<string> File { get; } = new("MODEL") { Description = "The model file, *.truss.json." };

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

    /// <summary>Reads the model with both flags applied.</summary>
    public TrussModel Load(Call call) => Load(call, call.Get(Alpha));

    /// <summary>Reads the model with the residual applied, at the given α or else its own.</summary>
    public TrussModel Load(Call call, int? maxEvents) =>
        call.Accept(TrussModel.Load(call.Get(File)).WithDamage(maxEvents, call.Get(Residual)));
}
