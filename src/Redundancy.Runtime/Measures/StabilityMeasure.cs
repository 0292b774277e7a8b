using Redundancy.Critical;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The elastic critical factor.</summary>
internal sealed class StabilityMeasure : IKnownMeasure
{
    public Sense Sense => Sense.GreaterIsBetter;

    public Objective Objective => Objective.Stability;

    public bool IsConvex => false;

    public bool IsPlastic => false;

    public string ShortName => "critical factor";

    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public static CriticalProblem ProblemOf(TrussModel model, Work work) => new(new ElasticProblem(model, work));

    /// <summary>One scenario in full.</summary>
    public static StabilityResult Analyze(TrussModel model, Scenario scenario, Work work)
    {
        var problem = ProblemOf(model, work);
        var state = CriticalState.Of(problem, model.SectionsIn(scenario), scenario.LoadCase.Index, work);
        return state.ToResult(problem, scenario);
    }

    /// <summary>The worst scenario of a filled board. It is empty where nothing can buckle.</summary>
    public static ScenarioValue WorstOn(CriticalBoard board, TrussModel model) =>
        board.Worst?.ToResult(model, board.Sense) ?? new(model.Scenario(0, []), ResultStatus.Unbounded, null);

    /// <summary>The full result at the model's own α and residuals. A stop gives a stopped result.</summary>
    public static StabilityWorstCaseResult Solve(TrussModel model, WorstCaseOptions options, Work work)
    {
        var problem = ProblemOf(model, work);
        var board = new CriticalBoard(options.MaxTies, options.Top);
        var status = ResultStatus.Stopped;
        try
        {
            CriticalScan.Fill(problem, board, work, options.Method);
            status = WorstOn(board, model).Status;
        }
        catch (OperationCanceledException)
        {
            // The board holds the worst so far.
        }

        StabilityResult ResultOf(CriticalHit hit) => hit.State.ToResult(problem, hit.In(model));
        StabilityResult[] ties = [.. board.Ties().Select(ResultOf)];
        double? intact = status == ResultStatus.Solved ? board.IntactUnder(board.Worst!.LoadCase)?.Value : null;
        return new StabilityWorstCaseResult(model, status)
        {
            CriticalFactor = board.WorstValue,
            IntactCriticalFactor = intact is >= 0 and < double.PositiveInfinity ? intact : null,
            Scenarios = ties,
            ScenariosCut = board.TiesCut,
            Top = [.. board.Top.Take(options.Top).Select(ResultOf)],
            ScenarioCount = ScenarioScan.Count(model),
            Warnings = [.. ties.Take(1).SelectMany(tie => tie.Warnings).Union(CriticalWarnings.OfModel(problem))],
        };
    }

    public string Name(TrussModel model) => ShortName;

    public string? Unit(TrussModel model) => null;

    public void RequireData(TrussModel model) => ElasticProblem.RequireModulus(model, "a stability analysis");

    public ScenarioValue Worst(TrussModel model, Work work)
    {
        var board = new CriticalBoard();
        CriticalScan.Fill(ProblemOf(model, work), board, work);
        return WorstOn(board, model);
    }

    public WorstOfEachEvent WorstByEvent(TrussModel model, Work work)
    {
        var board = new CriticalByEvent(model.Events.Count);
        CriticalScan.Fill(ProblemOf(model, work), board, work);
        return new WorstOfEachEvent(
            board.Intact!.ToResult(model, Sense),
            [.. board.Worst.Select(worst => worst?.ToResult(model, Sense))]
        );
    }

    /// <summary>A loss can take the compression off a strut, so more damage is not always worse.</summary>
    public ScenarioValue? WithEveryEvent(TrussModel model, Work work) => null;

    public IGoal Goal(AreaSpace space, Requirement requirement, Work work) =>
        space.Model.Structure.HasBeams
            ? new FrameStabilityGoal(space, requirement, work)
            : new StabilityGoal(space, requirement, work);

    /// <summary>Stability asks nothing of strength or of compliance, but it needs a path for the load.</summary>
    public Requirement ImpliedBy(Requirement requirement) =>
        new(Measure.Compliance, double.MaxValue, requirement.MaxEvents);

    public LoadShares? StrengthFor(double limit) => null;

    public Sample Sample(TrussModel design, Work work)
    {
        double factor = Sense.ValueOf(Worst(design, work));
        return Measures.Sample.Of(factor < 0 ? double.PositiveInfinity : -factor);
    }

    public DesignWorstCase Describe(TrussModel design, double knownValue, Work work)
    {
        var searched = Solve(design, new(), work);
        return new DesignWorstCase
        {
            Stability = searched.Status == ResultStatus.Stopped ? null : searched,
            Value = double.IsFinite(knownValue) ? knownValue : null,
            Warnings = searched.Warnings,
        };
    }

    public IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario) =>
        Analyze(model, scenario, Work.Start()).Warnings;
}
