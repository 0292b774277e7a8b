namespace Redundancy.Cli;

/// <summary><c>redundancy optimize</c>: the best areas within a volume, the least volume, or a sweep over α.</summary>
internal sealed class OptimizeCommand : Verb
{
    public OptimizeCommand()
        : base(
            "optimize",
            "Find the areas with the best worst case within the volume, or the least volume that meets requirements."
        )
    {
        AddModel();
        AddAlpha();
        AddResidual();
        Add(
            Flag.Choice(
                "--method",
                "exact proves a bound wherever it can; sqp is the paper's method, and local only.",
                "exact",
                "sqp"
            )
        );
        AddMeasure(
            "The required load factor. With --min-volume it is 1 by default; without, exit with 1 unless the design reaches it.",
            "The greatest allowed value of the elastic measure."
        );
        AddGap();
        Add(
            Flag.Switch(
                "--min-volume",
                "Find the least volume that meets the requirements: those given by flags, or else the model's."
            )
        );
        Add(
            Flag.Repeated(
                "--require",
                "MEASURE=LIMIT[@ALPHA]",
                "A requirement for --min-volume; repeat it for several."
            )
        );
        Add(Flag.Switch("--sweep", "Optimize for every α from 0 up, to show the price of redundancy."));
        AddOut();
        AddCommon();
    }

    public override string Examples =>
        """
              redundancy optimize roof.truss.json --out better.truss.json --report better.html
              redundancy optimize roof.truss.json --min-volume --load-factor 1.5
              redundancy optimize roof.truss.json --min-volume --require load-factor=1.5@0 --require displacement=0.02@1
              redundancy optimize roof.truss.json --measure compliance --gap 1e-3 --time-limit 60
              redundancy optimize roof.truss.json --sweep --alpha 2
            """;

    public override Answer Run(Call call)
    {
        var options = new OptimizeOptions { Method = (OptimizeMethod)(call.Get<int?>("--method") ?? 0) };
        options = options with { Gap = call.Get<double?>("--gap") ?? options.Gap };
        double? limit = call.Limit();
        if (options.Method == OptimizeMethod.Sqp)
            call.Forbid(
                "does not go with --method sqp, which works within a volume at one α and proves no bound",
                "--gap",
                "--min-volume",
                "--sweep"
            );
        if (!call.Has("--min-volume"))
            call.Forbid("needs --min-volume", "--require");
        if (call.Has("--sweep"))
            return Sweep(call, options, limit);
        if (call.Has("--min-volume"))
            return LeastVolume(call, options);

        var model = call.Load();
        if (model.Requirements.Count > 0)
            call.Printer.Warn("The model's requirements are not used here; --min-volume designs for them.");
        var result = call.Solve(
            (progress, stop) => model.Optimize(call.Limited(options with { Measure = call.Measure }), progress, stop)
        );

        // Only the page and the figures show the start's worst case, so only they pay for it.
        var before =
            result is { Objective: Objective.LoadFactor, Status: ResultStatus.Solved }
            && (call.Has("--report") || call.Has("--svg"))
                ? call.Solve(
                    (progress, stop) =>
                        model.WorstCase(call.Limited(new WorstCaseOptions { MaxTies = 1 }), progress, stop)
                )
                : null;
        return Finish(call, result, Report.Of(result, limit, before));
    }

    private static Answer LeastVolume(Call call, OptimizeOptions options)
    {
        var (model, given) = StatedRequirements.Load(call);
        var result = call.Solve((progress, stop) => model.MinimizeVolume(given, call.Limited(options), progress, stop));
        return Finish(call, result, Report.Of(result));
    }

    private static Answer Sweep(Call call, OptimizeOptions options, double? loadFactor)
    {
        call.Forbid("does not go with --sweep, which varies α for one load factor", "--require");
        if (call.Measure != Measure.LoadFactor)
            throw new UsageException("--sweep is for the load factor only, and does not go with an elastic --measure.");
        if (!call.Has("--min-volume"))
            call.Forbid("goes with --sweep only together with --min-volume", "--load-factor");
        var model = call.Load();
        if (model.Requirements.Count > 0)
            call.Printer.Warn("The model's requirements are not used by --sweep.");
        double? required = call.Has("--min-volume") ? loadFactor ?? 1 : null;
        var sweep = call.Solve((progress, stop) => model.Sweep(call.Limited(options), required, progress, stop));
        return new(
            sweep.Any(step => step.Status == ResultStatus.Stopped) ? ResultStatus.Stopped : sweep[^1].Status,
            Report.Of(sweep),
            json => json.Sweep(sweep)
        )
        {
            Save = sweep[^1].Design is { } design ? design.Save : null,
        };
    }

    private static Answer Finish(Call call, DesignResult result, Report report)
    {
        call.Explain(result.Start, result.Status, result.Objective == Objective.LoadFactor ? result.LoadFactor : null);
        return new(result.Status, report, json => json.Design(result))
        {
            ListsMembers = result.Design is not null,
            Save = result.Design is { } design ? design.Save : null,
        };
    }
}
