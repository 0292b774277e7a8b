using Redundancy.Collapse;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>
/// Ranks collapsed scenarios by the share of the permanent load that they can carry. That share is the factor of the
/// same truss under its permanent load alone, so one more search of the usual kind finds the least, proves it, and
/// solves few scenarios however many collapse. The collapse itself is known before, and stands if this is stopped.
/// </summary>
internal static class CarriedShares
{
    private const string Incomplete =
        "The ranking of the collapsed scenarios is incomplete: one that is not listed, or has no share, may carry "
        + "less of its permanent load.";

    public static LimitResult AddedTo(LimitResult result, Work work)
    {
        if (result.Status != ResultStatus.Collapsed)
            return result;
        var alone = result.Model.UnderPermanentLoad();
        var limit = Try(() => WorstCaseSearch.Analyze(alone, alone.Own(result.Scenario), work));
        return Collapses(limit?.LoadFactor) ? AsCollapse(limit!, new LimitProblem(result.Model)) : result;
    }

    public static CollapseResult AddedTo(CollapseResult result, Work work)
    {
        if (result.Status != ResultStatus.Collapsed)
            return result;
        var alone = result.Model.UnderPermanentLoad();
        double? share = Try(() => CollapseSearch.Describe(alone, alone.Own(result.Scenario), work))?.CollapseFactor;
        result.CarriedShare = Collapses(share) ? share : null;
        return result;
    }

    public static WorstCaseResult Ranked(WorstCaseResult result, Work work)
    {
        if (result.Status != ResultStatus.Collapsed)
            return result;
        var model = result.Model;
        var options = Ranking(result.Scenarios.Count, result.Top.Select(each => each.Status));
        var search = Try(() => WorstCaseSearch.Solve(model.UnderPermanentLoad(), options, work));
        var collapsed = search?.Top.Where(each => Collapses(each.LoadFactor)) ?? [];
        var problem = new LimitProblem(model);
        LimitResult[] ranked = [.. collapsed.Select(each => AsCollapse(each, problem))];
        bool isComplete = search?.Status == ResultStatus.Solved && ranked.Length > 0;
        return new WorstCaseResult(model, result.Status)
        {
            Scenarios = Merged(ranked, result.Scenarios, each => each.Scenario),
            ScenariosCut = result.ScenariosCut,
            Top = Merged(ranked, result.Top, each => each.Scenario),
            ScenarioCount = result.ScenarioCount,
            Warnings = [.. result.Warnings, .. Notes(model, Measure.LoadFactor, isComplete, work)],
        };
    }

    public static CollapseWorstCaseResult Ranked(CollapseWorstCaseResult result, Work work)
    {
        if (result.Status != ResultStatus.Collapsed)
            return result;
        var model = result.Model;
        var options = Ranking(result.Scenarios.Count, result.Top.Select(each => each.Status));
        var search = Try(() => CollapseSearch.Solve(model.UnderPermanentLoad(), options, work));
        var collapsed = search?.Top.Select(each => AsCollapse(each, model)).OfType<ScenarioValue>();
        ScenarioValue[] ranked = [.. collapsed ?? []];
        var worst = ranked.Length > 0 ? Try(() => CollapseSearch.Describe(model, ranked[0].Scenario, work)) : null;
        if (worst?.Status != ResultStatus.Collapsed)
        {
            result.Warnings = [.. result.Warnings, Incomplete];
            return result;
        }

        worst.CarriedShare = ranked[0].CarriedShare;
        bool isComplete = search!.Status == ResultStatus.Solved;
        return new CollapseWorstCaseResult(model, result.Status)
        {
            IntactCollapseFactor =
                worst.Scenario.LoadCase == result.Worst?.Scenario.LoadCase ? result.IntactCollapseFactor : null,
            Worst = worst,
            Scenarios = Merged(ranked, result.Scenarios, each => each.Scenario),
            ScenariosCut = result.ScenariosCut,
            Top = Merged(ranked, result.Top, each => each.Scenario),
            ScenarioCount = result.ScenarioCount,
            Warnings = [.. worst.Warnings, .. Notes(model, Measure.CollapseFactor, isComplete, work)],
        };
    }

    /// <summary>One worst scenario by any measure. A collapse without a share has not been ranked.</summary>
    public static ScenarioValue Worst(TrussModel model, Measure measure, Work work)
    {
        var worst = KnownMeasures.Of(measure).Worst(model, work);
        return HasShare(worst, measure) ? CarriesLeast(model, measure, work) ?? worst : worst;
    }

    /// <summary>The worst scenario of each event, by any measure.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static WorstOfEachEvent WorstByEvent(TrussModel model, Measure measure, Work work)
    {
        var known = KnownMeasures.Of(measure);
        var found = known.WorstByEvent(model, work);
        if (!found.ByEvent.Any(worst => HasShare(worst, measure)))
            return found;
        var alone = known.WorstByEvent(model.UnderPermanentLoad(), work);
        ScenarioValue? Ranked(ScenarioValue? worst, ScenarioValue? least) =>
            HasShare(worst, measure) ? AsCollapse(least, model) ?? worst : worst;
        return new(Ranked(found.Intact, alone.Intact)!, [.. found.ByEvent.Zip(alone.ByEvent, Ranked)]);
    }

    /// <summary>The value by which a scenario ranks. A collapse has its share less 1, below every factor.</summary>
    public static double Rank(ScenarioValue scenario, Sense sense) =>
        scenario.CarriedShare - 1 ?? sense.ValueOf(scenario);

    /// <summary>What to know of the collapses that govern some requirements.</summary>
    public static IEnumerable<string> Notes(TrussModel model, IEnumerable<RequirementResult> checks, Work work) =>
        from check in checks
        let measure = check.Requirement.Measure
        where HasShare(check.Worst, measure)
        let isRanked = check.Worst.CarriedShare is not null
        from note in Notes(model.WithDamage(check.Requirement.MaxEvents), measure, isRanked, work)
        select note;

    /// <summary>Damage usually leads the ranking, which must not hide that the intact truss collapses too.</summary>
    private static IEnumerable<string> Notes(TrussModel model, Measure measure, bool isComplete, Work work)
    {
        if (!isComplete)
            yield return Incomplete;
        if (model.MostEvents > 0 && CarriesLeast(model.WithDamage(0), measure, work.Inner()) is { } intact)
        {
            yield return "Even without damage, the structure collapses under the permanent load of load case "
                + $"'{intact.Scenario.LoadCase.Id}'.";
        }
    }

    private static ScenarioValue? CarriesLeast(TrussModel model, Measure measure, Work work) =>
        AsCollapse(Try(() => KnownMeasures.Of(measure).Worst(model.UnderPermanentLoad(), work)), model);

    /// <summary>By the other measures, a collapse is a load without a path, of which no share can be carried.</summary>
    private static bool HasShare(ScenarioValue? worst, Measure measure) =>
        worst?.Status == ResultStatus.Collapsed && measure is Measure.LoadFactor or Measure.CollapseFactor;

    private static bool Collapses(double? share) => share < LimitCheck.Standing;

    /// <summary>Ranks as many scenarios as the lists have collapses.</summary>
    private static WorstCaseOptions Ranking(int ties, IEnumerable<ResultStatus> top) =>
        new() { MaxTies = 1, Top = Math.Max(ties, top.Count(status => status == ResultStatus.Collapsed)) };

    /// <summary>A list of the same length that begins with the ranked scenarios.</summary>
    private static T[] Merged<T>(T[] ranked, IReadOnlyList<T> listed, Func<T, Scenario> scenarioOf)
    {
        bool IsRanked(T each) => ranked.Any(other => scenarioOf(other) == scenarioOf(each));
        return [.. ranked.Concat(listed.Where(each => !IsRanked(each))).Take(listed.Count)];
    }

    /// <summary>Null unless the scenario falls short of its whole permanent load.</summary>
    private static ScenarioValue? AsCollapse(ScenarioValue? alone, TrussModel model) =>
        Collapses(alone?.Value)
            ? new(model.Own(alone!.Scenario), ResultStatus.Collapsed, null) { CarriedShare = alone.Value }
            : null;

    private static LimitResult AsCollapse(LimitResult alone, LimitProblem problem)
    {
        var model = problem.Model.Frame;
        var scenario = model.Own(alone.Scenario);
        double[]? added = alone.IsSudden
            ? problem.SuddenLoads(scenario.LoadCase.Index).At(0, problem.CapacitiesIn(scenario))
            : null;
        return new LimitResult(model, scenario, ResultStatus.Collapsed)
        {
            CarriedShare = alone.LoadFactor,
            SuddenLoads = added is null ? null : model.Structure.AtNodes(added),
            SuddenMoments = added is null || !model.Structure.HasBeams ? null : model.Structure.MomentsAtNodes(added),
            CollapseMode = alone.CollapseMode,
            CollapseRotations = alone.CollapseRotations,
            CollapseShape = alone.CollapseShape,
            Hinges = [.. alone.Hinges.Select(hinge => hinge.InCollapseOf(model))],
            YieldingMembers = [.. alone.YieldingMembers.Select(member => model.Members[member.Index])],
        };
    }

    /// <summary>Null after a stop or a failure of the solver, neither of which may cost the proved collapse.</summary>
    private static T? Try<T>(Func<T> find)
        where T : class
    {
        try
        {
            return find();
        }
        catch (Exception failure) when (failure is OperationCanceledException or SolverException)
        {
            return null;
        }
    }
}
