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

    public override string Examples => """
          redundancy rate roof.truss.json --load-factor 1.5
          redundancy rate roof.truss.json --measure stress --limit 1
          redundancy rate roof.truss.json --load-factor 1.5 --maximize --out robust.truss.json
        """;

    public override Answer Run(Session session)
    {
        var (measure, maximize) = (session.Measure, session.Has("--maximize"));
        double limit = session.Limit() ?? throw new UsageException(
            $"'rate' needs the requirement to rate against: add {(measure == Measure.LoadFactor ? "--load-factor L" : "--limit X")}.");
        if (!maximize)
            session.Forbid("needs --maximize", "--gap", "--out");

        // Here --alpha caps the search. The model keeps its own α.
        var model = session.Accept(TrussModel.Load(session.Get<string>("MODEL")!).WithDamage(residual: session.Get<double?>("--residual")));
        var options = new RateOptions { MaxEvents = session.Get<int?>("--alpha") };
        options = session.Limited(options with { Gap = session.Get<double?>("--gap") ?? options.Gap });
        var result = session.Solve((progress, stop) =>
            maximize ? model.MaximizeRedundancy(measure, limit, options, progress, stop) : model.Rate(measure, limit, options, progress, stop));
        if (result is { Outcome: RatingOutcome.FailsIntact, Breaking: { } intact })
            session.Explain(model, intact.Status, intact.Value);
        return new(result.Status, Report.Of(result), json => json.Rating(result, maximize))
        {
            ListsMembers = result.Design?.Design is not null,
            Save = result.Design?.Design is { } design ? design.Save : null,
        };
    }
}
