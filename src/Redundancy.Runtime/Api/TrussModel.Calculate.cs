using Redundancy.Files;
using Redundancy.Measures;
using Redundancy.Reports;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Checks this design against its requirements, and runs what else a checker needs: the check of the model, the
    /// balance of loads and reactions, the next worst scenarios and the envelope.
    /// </summary>
    /// <param name="options">The settings, and the entries of the title block.</param>
    /// <param name="progress">Receives progress.</param>
    /// <param name="cancellationToken">Stops the call. The page then says what is missing, and is no pass.</param>
    /// <exception cref="InvalidModelException">A requirement needs a modulus that a material lacks.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public Calculation Calculate(
        CalculationOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Calculate(design: null, options ?? new(), progress, cancellationToken);

    internal Calculation Calculate(
        DesignResult? design,
        CalculationOptions options,
        IProgress<SolveProgress>? progress,
        CancellationToken cancellationToken
    )
    {
        // Each step is a call of its own, and one clock covers them all.
        _ = StartWork(options, progress, cancellationToken);
        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        if (options.TimeLimit == TimeSpan.Zero)
            clock.Cancel();
        else if (options.FiniteTimeLimit is { TotalMilliseconds: < int.MaxValue } limit)
            clock.CancelAfter(limit);
        var stop = clock.Token;

        var model = With(options);
        var given = options.Requirements ?? design?.Requirements.Select(each => each.Requirement).ToArray();
        given = options.Requirements is null && given is [] ? null : given;
        var requirements = RequirementCheck.Resolve(model, given);
        var search = new WorstCaseOptions
        {
            Threads = options.Threads,
            MaxTies = 1,
            Top = CalculationRuns.Ranked,
        };
        var checks = model.CheckRequirements(requirements, search, progress, stop);
        var report = Report.Of(checks).WithCheck(stop);

        bool isElastic = model.HasElasticData();
        var reach = new EnvelopeOptions
        {
            Threads = options.Threads,
            MaxEvents = requirements.Max(each => each.MaxEvents),
        };
        var runs = new CalculationRuns(options, requirements, checks)
        {
            Design = design,
            Origin = (options.Snap?.Original ?? design?.Start ?? this).locate?.Target as ModelOrigin,
            ModelText = model.ToJson(),
            UsesDefault = given is null && model.Requirements.Count == 0,
            Balances = [.. model.LoadCases.Select(loadCase => model.BalanceOf(loadCase, isElastic, stop))],
            Envelope = isElastic ? model.Envelope(reach, progress, stop) : null,
            Rankings = [.. checks.Requirements.Select(each => model.Ranking(each.Requirement, search, progress, stop))],
        };
        return new Calculation(runs, report);
    }

    private bool HasElasticData()
    {
        try
        {
            KnownMeasures.Of(Measure.Stress).RequireData(this);
            return true;
        }
        catch (InvalidModelException)
        {
            return false;
        }
    }

    /// <summary>Without elastic data there are no elastic reactions, so those at the plastic limit are taken.</summary>
    private Balance BalanceOf(LoadCase loadCase, bool isElastic, CancellationToken stop)
    {
        if (isElastic)
        {
            var elastic = AnalyzeElastic(new Scenario(loadCase), stop);
            return new Balance(this, loadCase, elastic.Status, 1, elastic.Reactions, elastic.ReactionMoments);
        }

        var limit = Analyze(new Scenario(loadCase), stop);
        return new Balance(this, loadCase, limit.Status, limit.LoadFactor ?? 1, limit.Reactions, limit.ReactionMoments);
    }

    /// <summary>The worst scenarios of a requirement, and then every load case without damage.</summary>
    private ScenarioValue[]? Ranking(
        Requirement requirement,
        WorstCaseOptions options,
        IProgress<SolveProgress>? progress,
        CancellationToken stop
    )
    {
        var worst = requirement.MaxEvents > 0 ? WorstBy(requirement, options, progress, stop) : [];
        var intact = WorstBy(
            requirement with
            {
                MaxEvents = 0,
            },
            options with
            {
                Top = LoadCases.Count,
            },
            progress,
            stop
        );
        if (worst is null || intact is null)
            return null;
        return [.. worst, .. intact.Where(each => !worst.Any(other => other.Scenario == each.Scenario))];
    }

    /// <summary>The worst scenarios by a requirement's measure; null if the search was stopped.</summary>
    private ScenarioValue[]? WorstBy(
        Requirement requirement,
        WorstCaseOptions options,
        IProgress<SolveProgress>? progress,
        CancellationToken stop
    )
    {
        options = options with { MaxEvents = requirement.MaxEvents };
        static ScenarioValue[]? Finished(ResultStatus status, IEnumerable<ScenarioValue> top) =>
            status == ResultStatus.Stopped ? null : [.. top];
        switch (requirement.Measure)
        {
            case Measure.LoadFactor:
                var plastic = WorstCase(options, progress, stop);
                return Finished(plastic.Status, plastic.Top.Select(ValueOf));
            case Measure.CollapseFactor:
                var collapse = CollapseWorstCase(options, progress, stop);
                return Finished(collapse.Status, collapse.Top);
            case Measure.Stability:
                var critical = StabilityWorstCase(options, progress, stop);
                return Finished(critical.Status, critical.Top.Select(ValueOf));
            default:
                var elastic = ElasticWorstCase(requirement.Measure, options, progress, stop);
                return Finished(elastic.Status, elastic.Top.Select(each => ValueOf(each, requirement.Measure)));
        }
    }

    private static ScenarioValue ValueOf(LimitResult result) =>
        new(result.Scenario, result.Status, result.LoadFactor) { CarriedShare = result.CarriedShare };

    private static ScenarioValue ValueOf(StabilityResult result) =>
        new(result.Scenario, result.Status, result.CriticalFactor);

    private static ScenarioValue ValueOf(ElasticResult result, Measure measure) =>
        new(result.Scenario, result.Status, result.ValueOf(measure));
}

public sealed partial class DesignResult
{
    /// <summary>The calculation of the <see cref="Design"/>, which also says what the optimization proved.</summary>
    /// <inheritdoc cref="TrussModel.Calculate(CalculationOptions?, IProgress{SolveProgress}?, CancellationToken)"/>
    /// <exception cref="InvalidOperationException">No design was found: see <see cref="Status"/>.</exception>
    public Calculation Calculate(
        CalculationOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        (Design ?? throw new InvalidOperationException($"There is no design: the status is {Status}.")).Calculate(
            this,
            options ?? new(),
            progress,
            cancellationToken
        );
}
