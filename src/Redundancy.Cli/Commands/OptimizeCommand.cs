namespace Redundancy.Cli;

/// <summary><c>redundancy optimize</c>: the best areas within a volume, the least volume, or a sweep over α.</summary>
internal sealed class OptimizeCommand : Verb
{
    public OptimizeCommand()
        : base("optimize", "Find the areas with the best worst case within the volume, or the least volume that meets requirements.")
    {
        AddModel();
        AddAlpha();
        AddResidual();
        Add(Flag.Choice("--method", "exact proves a bound wherever it can; sqp is the paper's method, and local only.", "exact", "sqp"));
        AddMeasure(
            "The required load factor. With --min-volume it is 1 by default; without, exit with 1 unless the design reaches it.",
            "The greatest allowed value of the elastic measure.");
        AddGap();
        Add(Flag.Switch("--min-volume", "Find the least volume that meets the requirements: those given by flags, or else the model's."));
        Add(Flag.Repeated("--require", "MEASURE=LIMIT[@ALPHA]", "A requirement for --min-volume; repeat it for several."));
        Add(Flag.Switch("--sweep", "Optimize for every α from 0 up, to show the price of redundancy."));
        AddOut();
        AddCommon();
    }

    public override string Examples => """
          redundancy optimize roof.truss.json --out better.truss.json --report better.html
          redundancy optimize roof.truss.json --min-volume --load-factor 1.5
          redundancy optimize roof.truss.json --min-volume --require load-factor=1.5@0 --require displacement=0.02@1
          redundancy optimize roof.truss.json --measure compliance --gap 1e-3 --time-limit 60
          redundancy optimize roof.truss.json --sweep --alpha 2
        """;

    public override Answer Run(Session session)
    {
        var options = new OptimizeOptions { Method = (OptimizeMethod)(session.Get<int?>("--method") ?? 0) };
        options = options with { Gap = session.Get<double?>("--gap") ?? options.Gap };
        double? limit = session.Limit();
        if (options.Method == OptimizeMethod.Sqp)
            session.Forbid("does not go with --method sqp, which works within a volume at one α and proves no bound",
                "--gap", "--min-volume", "--sweep");
        if (!session.Has("--min-volume"))
            session.Forbid("needs --min-volume", "--require");
        if (session.Has("--sweep"))
            return Sweep(session, options, limit);
        if (session.Has("--min-volume"))
            return LeastVolume(session, options);

        var model = session.Load();
        if (model.Requirements.Count > 0)
            session.Printer.Warn("The model's requirements are not used here; --min-volume designs for them.");
        var result = session.Solve((progress, stop) => model.Optimize(session.Limited(options with { Measure = session.Measure }), progress, stop));

        // Only the page and the figures show the start's worst case, so only they pay for it.
        var before = result is { Objective: Objective.LoadFactor, Status: ResultStatus.Solved } && (session.Has("--report") || session.Has("--svg"))
            ? session.Solve((progress, stop) => model.WorstCase(session.Limited(new WorstCaseOptions { MaxTies = 1 }), progress, stop))
            : null;
        return Finish(session, result, Report.Of(result, limit, before));
    }

    private static Answer LeastVolume(Session session, OptimizeOptions options)
    {
        var (model, given) = StatedRequirements.Load(session);
        var result = session.Solve((progress, stop) => model.MinimizeVolume(given, session.Limited(options), progress, stop));
        return Finish(session, result, Report.Of(result));
    }

    private static Answer Sweep(Session session, OptimizeOptions options, double? loadFactor)
    {
        session.Forbid("does not go with --sweep, which varies α for one load factor", "--require");
        if (session.Measure != Measure.LoadFactor)
            throw new UsageException("--sweep is for the load factor only, and does not go with an elastic --measure.");
        if (!session.Has("--min-volume"))
            session.Forbid("goes with --sweep only together with --min-volume", "--load-factor");
        var model = session.Load();
        if (model.Requirements.Count > 0)
            session.Printer.Warn("The model's requirements are not used by --sweep.");
        double? required = session.Has("--min-volume") ? loadFactor ?? 1 : null;
        var sweep = session.Solve((progress, stop) => model.Sweep(session.Limited(options), required, progress, stop));
        return new(sweep.Any(step => step.Status == ResultStatus.Stopped) ? ResultStatus.Stopped : sweep[^1].Status,
            Report.Of(sweep), json => json.Sweep(sweep))
        {
            Save = sweep[^1].Design is { } design ? design.Save : null,
        };
    }

    private static Answer Finish(Session session, DesignResult result, Report report)
    {
        session.Explain(result.Start, result.Status, result.Objective == Objective.LoadFactor ? result.LoadFactor : null);
        return new(result.Status, report, json => json.Design(result))
        {
            ListsMembers = result.Design is not null,
            Save = result.Design is { } design ? design.Save : null,
        };
    }
}
