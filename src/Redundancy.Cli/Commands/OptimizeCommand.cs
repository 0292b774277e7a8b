using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy optimize</c>: the best areas within a volume, the least volume, or a sweep over α.</summary>
internal sealed class OptimizeCommand : Verb
{
    private readonly ModelFlags source = new();
    private readonly EnvelopeFlag envelope = new();
    private readonly Option<OptimizeMethod?> method = Flag.Choice(
        "--method",
        "exact proves a bound wherever it can; sqp is the paper's method, and local only.",
        new Choices<OptimizeMethod>(("exact", OptimizeMethod.Exact), ("sqp", OptimizeMethod.Sqp))
    );
    private readonly MeasureFlags measure = new(
        "The required load factor. With --min-volume it is 1 by default; "
            + "without, exit with 1 unless the design reaches it.",
        "The limit on another --measure: the least value of a factor, or else the greatest."
    );
    private readonly DesignFlags design = new();
    private readonly Option<bool> minVolume = Flag.Switch(
        "--min-volume",
        "Find the least volume that meets the requirements: those given by flags, or else the model's."
    );
    private readonly Option<string[]> require = StatedRequirements.RequireFlag(
        "A requirement for --min-volume; repeat it for several."
    );
    private readonly Option<bool> sweep = Flag.Switch(
        "--sweep",
        "Optimize for every α from 0 up, to show the price of redundancy."
    );

    public OptimizeCommand()
        : base(
            "optimize",
            "Find the areas with the best worst case within the volume, or the least volume that meets requirements."
        )
    {
        Add(source.File);
        AddFlags([
            source.Alpha,
            source.Residual,
            source.DynamicFactor,
            source.Scale,
            source.Snap,
            method,
            .. measure.All,
            design.Gap,
            minVolume,
            require,
            sweep,
            envelope.Option,
            design.Continuous,
            design.Out,
            Common.Bill,
            .. Common.Calculation.All,
        ]);
    }

    public override string Examples =>
        """
              redundancy optimize roof.truss.json --out better.truss.json --report better.html
              redundancy optimize roof.truss.json --min-volume --load-factor 1.5
              redundancy optimize roof.truss.json --min-volume --require load-factor=1.5@0 --require displacement=0.02@1
              redundancy optimize roof.truss.json --measure compliance --gap 1e-3 --time-limit 60
              redundancy optimize roof.truss.json --sweep --alpha 2
              redundancy optimize tubes.truss.json --min-volume --out sized.truss.json --bill steel.csv
              redundancy optimize tubes.truss.json --min-volume --calculation tubes.html
            """;

    public override OutputFile? OwnFile(Call call) => OutputFile.Of(call, design.Out);

    public override Answer Run(Call call)
    {
        var defaults = new OptimizeOptions();
        var options = defaults with
        {
            Method = call.Get(method) ?? defaults.Method,
            Gap = call.Get(design.Gap) ?? defaults.Gap,
            Continuous = call.Has(design.Continuous),
        };
        double? limit = measure.ReadLimit(call);
        var calculation = Common.Calculation.Read(call);
        if (options.Method == OptimizeMethod.Sqp)
            call.Forbid(
                "does not go with --method sqp, which works within a volume at one α and proves no bound",
                design.Gap,
                minVolume,
                sweep
            );
        if (!call.Has(minVolume))
            call.Forbid("needs --min-volume", require);
        if (call.Has(sweep))
        {
            call.Forbid(
                "does not go with --sweep, which gives several designs",
                envelope.Option,
                Common.Calculation.File
            );
            return call.Checked(Sweep(call, options, limit));
        }

        var (result, answer) = call.Has(minVolume) ? LeastVolume(call, options) : WithinVolume(call, options, limit);
        answer = call.Checked(answer);
        if (calculation is null || result.Design is null)
            return answer;
        if (limit is { } required && !call.Has(minVolume))
            calculation = calculation with { Requirements = [new(measure.ReadAnalysis(call).Measure, required)] };
        var made = call.Solve((progress, stop) => result.Calculate(call.ForCalculation(calculation), progress, stop));
        if (made.Report.RequirementMet != true)
            call.Printer.Warn($"The calculation does not pass. {made.Report.Summary}");
        return answer with { Calculation = made };
    }

    private static Answer AnswerOf(DesignResult result, Report report) =>
        new(report)
        {
            ListsMembers = result.Design is not null,
            Save = result.Design is { } found ? found.Save : null,
            Billed = result.Design,
        };

    private (DesignResult, Answer) WithinVolume(Call call, OptimizeOptions options, double? limit)
    {
        var model = source.Load(call);
        if (options is { Method: OptimizeMethod.Sqp, Continuous: false } && model.Catalogues.Count > 0)
            throw new UsageException(
                "--method sqp cannot choose from the model's catalogues. Leave it out, or add --continuous."
            );
        if (model.Requirements.Count > 0)
            call.Printer.Warn("The model's requirements are not used here; --min-volume designs for them.");
        var analysis = measure.ReadAnalysis(call);
        options = call.Limited(options with { Measure = analysis.Measure });
        var result = call.Solve((progress, stop) => model.Optimize(options, progress, stop));

        // Only the page and the figures show the start's worst case, so only they pay for it.
        bool isDrawn = call.Has(Common.Report) || call.Has(Common.Svg);
        WorstCaseResult? before = null;
        if (isDrawn && analysis.IsPlastic && result.Status == ResultStatus.Solved)
        {
            var noTies = call.Limited(new WorstCaseOptions { MaxTies = 1 });
            before = call.Solve((progress, stop) => model.WorstCase(noTies, progress, stop));
        }

        return (result, envelope.AddTo(AnswerOf(result, Report.Of(result, limit, before)), call, result.Design));
    }

    private (DesignResult, Answer) LeastVolume(Call call, OptimizeOptions options)
    {
        var (model, given) = StatedRequirements.Load(call, source, measure, require);
        var result = call.Solve((progress, stop) => model.MinimizeVolume(given, call.Limited(options), progress, stop));
        int? alpha = result.Requirements.Max(each => each.Requirement.MaxEvents);
        return (result, envelope.AddTo(AnswerOf(result, Report.Of(result)), call, result.Design?.WithDamage(alpha)));
    }

    private Answer Sweep(Call call, OptimizeOptions options, double? loadFactor)
    {
        call.Forbid("does not go with --sweep, which varies α for one load factor", require);
        if (measure.ReadAnalysis(call) is { IsPlastic: false } other)
            throw new UsageException($"--sweep is for the load factor only, and does not go with {other.FlagWords}.");
        if (!call.Has(minVolume))
            call.Forbid("goes with --sweep only together with --min-volume", measure.LoadFactor);
        var model = source.Load(call);
        if (model.Requirements.Count > 0)
            call.Printer.Warn("The model's requirements are not used by --sweep.");
        double? required = call.Has(minVolume) ? loadFactor ?? 1 : null;
        var steps = call.Solve((progress, stop) => model.Sweep(call.Limited(options), required, progress, stop));
        return new(Report.Of(steps))
        {
            Save = steps[^1].Design is { } found ? found.Save : null,
            Billed = steps[^1].Design,
        };
    }
}
