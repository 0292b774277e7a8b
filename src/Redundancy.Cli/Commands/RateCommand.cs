namespace Redundancy.Cli;

/// <summary><c>redundancy rate</c>: strong redundancy, of the given areas or of the best ones.</summary>
internal sealed class RateCommand : Verb
{
    public RateCommand()
        : base("rate", "Find how many damage events at once the truss survives while it meets a requirement.")
    {
        AddModel();
        AddMeasure("The required load factor.", "The greatest allowed value of the elastic measure.");
        Add(Flag.Switch("--maximize", "Find the areas, within the volume, that survive the most events."));
        Add(Flag.Whole("--alpha", "N", "The greatest α to try; no limit by default.", 0));
        AddResidual();
        AddGap();
        AddOut();
        AddCommon();
    }

    public override string Examples =>
        """
              redundancy rate roof.truss.json --load-factor 1.5
              redundancy rate roof.truss.json --measure stress --limit 1
              redundancy rate roof.truss.json --load-factor 1.5 --maximize --out robust.truss.json
            """;

    public override Answer Run(Call call)
    {
        var (measure, maximize) = (call.Measure, call.Has("--maximize"));
        double limit = call.Limit()
            ?? throw new UsageException(
                $"'rate' needs the requirement to rate against: add {(measure == Measure.LoadFactor ? "--load-factor L" : "--limit X")}."
            );
        if (!maximize)
            call.Forbid("needs --maximize", "--gap", "--out");

        // Here --alpha caps the search. The model keeps its own α.
        var model = call.Accept(
            TrussModel.Load(call.Get<string>("MODEL")!).WithDamage(residual: call.Get<double?>("--residual"))
        );
        var options = new RateOptions { MaxEvents = call.Get<int?>("--alpha") };
        options = call.Limited(options with { Gap = call.Get<double?>("--gap") ?? options.Gap });
        var result = call.Solve(
            (progress, stop) =>
                maximize
                    ? model.MaximizeRedundancy(measure, limit, options, progress, stop)
                    : model.Rate(measure, limit, options, progress, stop)
        );
        if (result is { Outcome: RatingOutcome.FailsIntact, Breaking: { } intact })
            call.Explain(model, intact.Status, intact.Value);
        return new(result.Status, Report.Of(result), json => json.Rating(result, maximize))
        {
            ListsMembers = result.Design?.Design is not null,
            Save = result.Design?.Design is { } design ? design.Save : null,
        };
    }
}
