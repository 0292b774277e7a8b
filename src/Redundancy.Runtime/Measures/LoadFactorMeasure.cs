using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The plastic limit load factor.</summary>
internal sealed class LoadFactorMeasure : IKnownMeasure
{
    public Sense Sense => Sense.GreaterIsBetter;

    public Objective Objective => Objective.LoadFactor;

    public bool IsConvex => true;

    public bool IsPlastic => true;

    public string ShortName => "load factor";

    public string Name(TrussModel model) => ShortName;

    public string? Unit(TrussModel model) => null;

    public void RequireData(TrussModel model)
    {
        // Every valid model has strengths.
    }

    public ScenarioValue Worst(TrussModel model, Work work)
    {
        var board = new LimitBoard(0);
        WorstCaseSearch.Fill(new LimitProblem(model), board, work);
        return board.Worst?.ToResult(model) ?? new ScenarioValue(model.Scenario(0, []), ResultStatus.Unbounded, null);
    }

    public WorstOfEachEvent WorstByEvent(TrussModel model, Work work)
    {
        var intact = Worst(model.WithDamage(0), work.Inner());
        if (model.MostEvents == 0)
            return new WorstOfEachEvent(intact, new ScenarioValue?[model.Events.Count]);
        var hits = CriticalitySearch.Run(new LimitProblem(model), work);
        return new WorstOfEachEvent(intact, [.. hits.Select(hit => hit.ToResult(model))]);
    }

    public ScenarioValue? WithEveryEvent(TrussModel model, Work work)
    {
        // The forces that two sudden losses release may cancel, and a beam that is lost cannot fail under the load
        // along it. So fewer events can be the worse.
        if (model.LossesAreSudden || model.Structure.HasBeams)
            return null;
        int[] all = [.. Enumerable.Range(0, model.Events.Count)];
        var problem = new LimitProblem(model);
        var capacities = problem.After(all);
        Hit Solve(LoadCase loadCase) =>
            new(all, loadCase.Index, LimitSolver.SolveOnce(problem, loadCase.Index, capacities, work));
        return model
            .LoadCases.Where(each => each.Allows(all.Length))
            .Select(Solve)
            .MinBy(hit => hit.Value)!
            .ToResult(model);
    }

    public IGoal Goal(AreaSpace space, Requirement requirement, Work work) => new PlasticGoal(space, requirement, work);

    public LoadShares? StrengthFor(double limit) => new(Permanent: 1, Variable: limit);

    public Sample Sample(TrussModel design, Work work) => Measures.Sample.OfLoadFactor(design, work);

    public DesignWorstCase Describe(TrussModel design, double knownValue, Work work)
    {
        var searched = WorstCaseSearch.Solve(design, new(), work);
        if (searched.Status != ResultStatus.Stopped)
            return new DesignWorstCase { Plastic = searched };

        // There was no time to list the ties, but the value is known.
        double? factor = double.IsFinite(knownValue) ? knownValue : null;
        var known = new WorstCaseResult(design, factor is null ? ResultStatus.Unbounded : ResultStatus.Solved)
        {
            LoadFactor = factor,
            Bound = factor,
            ScenariosCut = true,
            ScenarioCount = ScenarioScan.Count(design),
        };
        return new DesignWorstCase { Plastic = known };
    }

    public IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario) => [];
}
