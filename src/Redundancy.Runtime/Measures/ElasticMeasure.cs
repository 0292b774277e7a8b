using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>
/// A response to the full load by linear elastic analysis. This class gives it the searches and the sizing. A measure
/// derives from it, and says how to read its value and how that follows the areas.
/// </summary>
internal abstract class ElasticMeasure : IKnownMeasure, IElasticMeasure
{
    /// <summary>
    /// Sizing analyses this many of the worst scenarios, and more for each variable, since each member or node may be
    /// governed by scenarios of its own.
    /// </summary>
    private const int SizedScenarios = 200;
    private const int SizedScenariosPerVariable = 4;

    public abstract Measure Id { get; }

    public abstract Objective Objective { get; }

    public string ShortName => Id.ToString().ToLowerInvariant();

    public Sense Sense => Sense.SmallerIsBetter;

    public virtual bool IsConvex => false;

    public bool IsPlastic => false;

    public virtual bool NeedsComponents => false;

    /// <summary>The rows that sizing keeps of a family of pieces: a few, as they follow the areas alike.</summary>
    public virtual int RowsPerFamily => 4;

    /// <summary>Whether no damage can improve it, so that every event at once is the worst case.</summary>
    protected virtual bool GrowsWithDamage => false;

    public abstract string Name(TrussModel model);

    public abstract string? Unit(TrussModel model);

    public double ValueOf(ElasticState state) => state.IsCollapsed ? Sense.Failure : ValueOfStanding(state);

    public abstract Estimator EstimatorFor(Influence influence);

    /// <summary>The smooth pieces of which its value in a standing truss is the greatest.</summary>
    public abstract IEnumerable<Piece> Pieces(ElasticState state, AreaSpace space);

    /// <summary>The derivatives of one of its pieces, divided by a scale.</summary>
    public abstract Derivatives Differentiate(Piece piece, double scale, Sensitivities sensitivities);

    /// <summary>How many of the worst scenarios sizing analyses at each design.</summary>
    public virtual int ScenariosToSize(AreaSpace space) => SizedScenarios + SizedScenariosPerVariable * space.Count;

    public virtual void RequireData(TrussModel model) => ElasticProblem.RequireModulus(model);

    /// <summary>The full result at the model's own α and residuals. A stop gives a stopped result.</summary>
    public ElasticWorstCaseResult Solve(TrussModel model, WorstCaseOptions options, Work work) =>
        Search(model, work).Solve(options);

    /// <summary>Adds the value of the intact truss to a solved result, if there is time.</summary>
    public ElasticWorstCaseResult WithIntactValue(ElasticWorstCaseResult result, Work work)
    {
        if (result.Status != ResultStatus.Solved)
            return result;
        try
        {
            var intact = new Scored([], result.Scenarios[0].Scenario.LoadCase.Index, 0);
            result.IntactValue = ElasticSearch
                .Analyze(new ElasticProblem(result.Model, work), intact, work)
                .ValueBy(this);
        }
        catch (OperationCanceledException)
        {
            // The worst case stands without it.
        }

        return result;
    }

    public ScenarioValue Worst(TrussModel model, Work work) => Search(model, work).Worst().ToResult(model, Sense);

    public WorstOfEachEvent WorstByEvent(TrussModel model, Work work)
    {
        var (intact, byEvent) = Search(model, work).WorstByEvent();
        return new WorstOfEachEvent(
            intact.ToResult(model, Sense),
            [.. byEvent.Select(worst => worst?.ToResult(model, Sense))]
        );
    }

    public ScenarioValue? WithEveryEvent(TrussModel model, Work work)
    {
        // The load along a lost beam goes to its nodes, where it may do less work.
        if (!GrowsWithDamage || model.LossesAreSudden || model.Structure.HasBeams)
            return null;
        int[] all = [.. Enumerable.Range(0, model.Events.Count)];
        var problem = new ElasticProblem(model, work);
        var factor = new StiffnessFactor(problem, problem.SectionsAfter(all), work);
        Scored Analyze(LoadCase loadCase) =>
            new(all, loadCase.Index, ValueOf(SlackCables.Analyze(factor, loadCase.Index, work)));

        return model
            .LoadCases.Where(each => each.Allows(all.Length))
            .Select(Analyze)
            .MaxBy(scenario => scenario.Value)!
            .ToResult(model, Sense);
    }

    public IGoal Goal(AreaSpace space, Requirement requirement, Work work) => new ElasticGoal(space, requirement, work);

    public virtual LoadShares? StrengthFor(double limit) => null;

    public Sample Sample(TrussModel design, Work work) => Measures.Sample.Of(Search(design, work).Worst().Value);

    public DesignWorstCase Describe(TrussModel design, double knownValue, Work work)
    {
        var searched = Solve(design, new(), work);
        return new DesignWorstCase
        {
            Elastic = searched.Status == ResultStatus.Stopped ? null : searched,
            Value = knownValue,
            Warnings = searched.Warnings,
        };
    }

    public IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario)
    {
        var work = Work.Start();
        var problem = new ElasticProblem(model, work);
        var states = ScenarioStates.Of(problem, model.SectionsIn(scenario), scenario.LoadCase.Index, work);
        return states.ToResult(scenario, Id).Warnings;
    }

    /// <summary>Its value where the load is carried.</summary>
    protected abstract double ValueOfStanding(ElasticState state);

    private ElasticSearch Search(TrussModel model, Work work) => new(new ElasticProblem(model, work), this, work);
}
