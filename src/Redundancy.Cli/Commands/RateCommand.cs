using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy rate</c>: strong redundancy, of the given areas or of the best ones.</summary>
internal sealed class RateCommand : Verb
{
    private readonly ModelFlags source = new();
    private readonly MeasureFlags measure = new(
        "The required load factor.",
        "The limit on another --measure: the least value of a factor, or else the greatest."
    );
    private readonly Option<bool> maximize = Flag.Switch(
        "--maximize",
        "Find the areas, within the volume, that survive the most events."
    );
    private readonly Option<int?> greatestAlpha = Flag.Whole(
        "--alpha",
        "N",
        "The greatest α to try; no limit by default.",
        0
    );
    private readonly DesignFlags design = new();

    public RateCommand()
        : base("rate", "Find how many damage events at once the structure survives while it meets a requirement.")
    {
        Add(source.File);
        AddFlags([
            .. measure.All,
            maximize,
            greatestAlpha,
            source.Residual,
            source.DynamicFactor,
            source.Scale,
            source.Snap,
            design.Gap,
            design.Continuous,
            design.Out,
            Common.Bill,
        ]);
    }

    public override string Examples =>
        """
              redundancy rate roof.truss.json --load-factor 1.5
              redundancy rate roof.truss.json --measure stress --limit 1
              redundancy rate roof.truss.json --load-factor 1.5 --maximize --out robust.truss.json
            """;

    public override OutputFile? OwnFile(Call call) => OutputFile.Of(call, design.Out);

    public override Answer Run(Call call)
    {
        var analysis = measure.ReadAnalysis(call);
        if (measure.ReadLimit(call) is not { } limit)
        {
            var missing = analysis.IsPlastic ? measure.LoadFactor : measure.Limit;
            throw new UsageException(
                $"'rate' needs the requirement to rate against: add {missing.Name} {missing.HelpName}."
            );
        }

        bool maximizes = call.Has(maximize);
        if (!maximizes)
            call.Forbid("needs --maximize", design.Gap, design.Continuous, design.Out, Common.Bill);

        // Here --alpha caps the search. The model keeps its own α.
        var model = source.LoadToRate(call, call.Get(greatestAlpha));
        var options = new RateOptions { MaxEvents = call.Get(greatestAlpha), Continuous = call.Has(design.Continuous) };
        options = call.Limited(options with { Gap = call.Get(design.Gap) ?? options.Gap });
        var result = call.Solve(
            (progress, stop) =>
                maximizes
                    ? model.MaximizeRedundancy(analysis.Measure, limit, options, progress, stop)
                    : model.Rate(analysis.Measure, limit, options, progress, stop)
        );
        var found = result.Design?.Design;
        var answer = new Answer(Report.Of(result))
        {
            ListsMembers = found is not null,
            Save = found is null ? null : found.Save,
            Billed = found,
        };
        return call.Checked(answer);
    }
}
