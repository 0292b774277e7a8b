using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>The flags of a command that finds new areas.</summary>
internal sealed class DesignFlags
{
    public Option<double?> Gap { get; } =
        Flag.Number(
            "--gap",
            "GAP",
            "Stop this near the proved bound, relatively; 1e-4 by default.",
            "a number above 0 and below 1",
            gap => gap is > 0 and < 1
        );

    public Option<bool> Continuous { get; } =
        Flag.Switch("--continuous", "Find continuous areas, although the model has catalogues of sections.");

    public Option<string> Out { get; } =
        Flag.Text(
            "--out",
            "DESIGN.truss.json",
            "Save the model with the new areas or sections; as a workbook if the name ends in .xlsx."
        );
}
