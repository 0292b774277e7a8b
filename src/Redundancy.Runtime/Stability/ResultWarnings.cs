using Redundancy.Execution;

namespace Redundancy.Stability;

/// <summary>
/// Gives each kind of result its <see cref="SwayWarnings"/>, for the scenarios and the load that it vouches for. A
/// result that is stopped, collapsed or zero vouches for nothing, and needs no search.
/// </summary>
internal static class ResultWarnings
{
    /// <summary>A stopped call may still hold a design or an α that is proved. Their checks get this long.</summary>
    private static readonly TimeSpan AfterStop = TimeSpan.FromMilliseconds(200);

    public static LimitResult Warned(this LimitResult result, IEnumerable<LoadCase> loadCases, Work work)
    {
        var scenario = result.Scenario;
        double factor = result.LoadFactor ?? 1;
        if (Vouches(result.Status, factor))
            result.Warnings = SwayWarnings.After(result.Model, scenario.Events, loadCases, factor, work);
        result.Warnings = [.. result.Warnings, .. Joined(result), .. SecantWarning.Of(result)];
        result.Warnings =
        [
            .. UpperBound(result.Model, result.LoadFactor),
            .. result.Warnings,
            .. HingeWarnings.Of([result], maxEvents: 0, work),
        ];
        return result;
    }

    public static WorstCaseResult Warned(this WorstCaseResult result, Work work)
    {
        double factor = result.LoadFactor ?? 1;
        if (Vouches(result.Status, factor))
            result.Warnings = ScopeWarnings.UpTo(result.Model, result.Model.MaxEvents, factor, work);
        var listed = result.Top.TakeLast(1).Select(last => last.LoadFactor).Prepend(result.LoadFactor);
        var approximate = SecantWarning.UpTo(result.Model, maxEvents: null, listed);
        result.Warnings = [.. result.Warnings, .. result.Scenarios.Take(1).SelectMany(Joined), .. approximate];
        var ofHinges = HingeWarnings.Of([.. result.Scenarios, .. result.Top], result.Model.MaxEvents, work);
        result.Warnings = [.. UpperBound(result.Model, result.LoadFactor), .. result.Warnings, .. ofHinges];
        return result;
    }

    public static ElasticResult Warned(this ElasticResult result, IEnumerable<LoadCase> loadCases, Work work)
    {
        if (result.Status != ResultStatus.Solved)
            return result;
        var free = SwayWarnings.After(result.Model, result.Scenario.Events, loadCases, 1, work);
        result.Warnings = [.. result.Warnings, .. free, .. Joined(result)];
        return result;
    }

    public static ElasticWorstCaseResult Warned(this ElasticWorstCaseResult result, Work work)
    {
        if (result.Status != ResultStatus.Solved)
            return result;
        var free = ScopeWarnings.UpTo(result.Model, result.Model.MaxEvents, 1, work);
        result.SwayWarnings =
        [
            .. SpanWarnings.Of(result, work),
            .. free,
            .. result.Scenarios.Take(1).SelectMany(Joined),
        ];
        return result;
    }

    public static CollapseResult Warned(this CollapseResult result, IEnumerable<LoadCase> loadCases, Work work)
    {
        double factor = result.CollapseFactor ?? 1;
        var free = Vouches(result.Status, factor)
            ? SwayWarnings.After(result.Model, result.Scenario.Events, loadCases, factor, work)
            : [];
        result.Warnings = [.. result.Warnings, .. free, .. Joined(result), .. SecantWarning.Of(result)];
        return result;
    }

    public static CollapseWorstCaseResult Warned(this CollapseWorstCaseResult result, Work work)
    {
        double factor = result.CollapseFactor ?? 1;
        var model = result.Model;
        var free = Vouches(result.Status, factor) ? ScopeWarnings.UpTo(model, model.MaxEvents, factor, work) : [];
        result.Warnings = [.. result.Warnings, .. free, .. result.Worst is { } worst ? Joined(worst) : []];
        double?[] listed = [result.CollapseFactor, .. result.Top.TakeLast(1).Select(last => last.Value)];
        result.Warnings = [.. result.Warnings, .. SecantWarning.UpTo(model, maxEvents: null, listed)];
        return result;
    }

    public static EnvelopeResult Warned(this EnvelopeResult result, Work work)
    {
        result.Warnings = ScopeWarnings.UpTo(result.Model, result.Model.MaxEvents, 1, work);
        return result;
    }

    public static RequirementsResult Warned(this RequirementsResult result, Work work)
    {
        if (result.Status != ResultStatus.Stopped)
            result.Warnings = Of(result.Model, result.Requirements, work);
        return result;
    }

    public static CriticalityResult Warned(this CriticalityResult result, Work work)
    {
        if (result.Status == ResultStatus.Stopped || result.Intact is not { } intact)
            return result;
        var model = result.Model;
        var worst = result.Members.Count > 0 ? result.Members[0].Worst : intact;
        if (result.Measure == Measure.Stability)
        {
            result.Warnings = CriticalNotes.Of(model, worst.Scenario, model.MaxEvents, work);
            return result;
        }

        // The ranking speaks of every member, so it vouches for some scenarios even if the worst has collapsed.
        var standing = result
            .Members.Select(entry => entry.Worst)
            .Append(intact)
            .FirstOrDefault(each => Vouches(each, result.Measure));
        if (standing is null)
            return result;
        double factor = ScalesLoad(result.Measure) ? standing.Value ?? 1 : 1;
        double? best = ScalesLoad(result.Measure) ? result.Members.Max(entry => entry.Worst.Value) : 1;
        result.Warnings =
        [
            .. result.Measure == Measure.LoadFactor ? DuctilityWarning.Of(model) : [],
            .. ScopeWarnings.UpTo(model, model.MaxEvents, factor, work),
            .. SwayWarnings.JoinedStruts(model, worst.Scenario, null, factor),
            .. SecantWarning.UpTo(model, maxEvents: null, factor, best),
            .. SpanWarnings.OfValue(model, result.Measure, worst.Value, work),
            .. result.Measure == Measure.LoadFactor
                ? HingeWarnings.Of(model, standing.Scenario, model.MaxEvents, work)
                : [],
        ];
        return result;
    }

    public static RatingResult Warned(this RatingResult result, Work work)
    {
        var model = result.Design?.Design ?? result.Model;
        work = work.IsStopped ? work.Grace(AfterStop) : work;
        if (result.Measure == Measure.Stability)
        {
            var rated = result.Steps.LastOrDefault(step => step.IsMet)?.Worst.Scenario;
            result.Warnings = [.. result.Warnings.Union(CriticalNotes.Of(model, rated, result.Redundancy ?? 0, work))];
            return result;
        }

        double factor = FactorOf(new Requirement(result.Measure, result.Limit));
        List<string> warnings = result.Redundancy is { } alpha ? ScopeWarnings.UpTo(model, alpha, factor, work) : [];
        warnings.AddRange(SecantWarning.UpTo(model, result.Redundancy ?? 0, factor));
        if (result.Redundancy is not null)
            warnings.AddRange(SpanWarnings.OfLimit(model, result.Redundancy, result.Measure, result.Limit, work));
        if (result is { Measure: Measure.LoadFactor, Redundancy: not null })
        {
            warnings.InsertRange(0, DuctilityWarning.Of(model));
            var governing = result.Steps.LastOrDefault(step => step.IsMet)?.Worst.Scenario;
            warnings.AddRange(HingeWarnings.Of(model, governing, result.Redundancy.Value, work));
        }

        // The steps of a maximization belong to several designs, so only the rated one is of this model.
        var steps = result.Design is null && result.Next is null ? result.Steps.TakeLast(2) : [];
        var scenarios = steps.Select(step => step.Worst.Scenario).Concat(Governing(result.Design));
        warnings.AddRange(scenarios.SelectMany(each => SwayWarnings.JoinedStruts(model, each, null, factor)));
        result.Warnings = [.. result.Warnings.Union(warnings)];
        if (result.Design is { } design)
            design.Warnings = [.. design.Warnings.Union(warnings)];
        return result;
    }

    public static DesignResult Warned(this DesignResult result, Work work)
    {
        if (result.Design is not { } design || result.Status == ResultStatus.Collapsed || result.LoadFactor == 0)
            return result;
        work = work.IsStopped ? work.Grace(AfterStop) : work;
        double factor = result.Objective switch
        {
            Objective.LoadFactor => result.LoadFactor ?? 1,
            Objective.CollapseFactor => result.Value ?? 1,
            _ => 1,
        };
        List<string> warnings;
        if (result.Objective == Objective.Volume)
        {
            warnings = Of(design, result.Requirements, work);
        }
        else if (result.Objective == Objective.Stability)
        {
            warnings = CriticalNotes.Of(design, governing: null, result.Start.MaxEvents, work);
        }
        else
        {
            warnings = ScopeWarnings.UpTo(design, result.Start.MaxEvents, factor, work);
            warnings.AddRange(SecantWarning.UpTo(design, result.Start.MaxEvents, factor));
            if (result.Objective == Objective.LoadFactor)
            {
                warnings.InsertRange(0, UpperBound(design, result.LoadFactor));
                warnings.AddRange(
                    HingeWarnings.Of(design, Governing(result).FirstOrDefault(), result.Start.MaxEvents, work)
                );
            }

            if (result.ElasticWorstCase is { Status: ResultStatus.Solved } searched)
                warnings.AddRange(SpanWarnings.Of(searched, work));
            foreach (var scenario in Governing(result))
                warnings.AddRange(SwayWarnings.JoinedStruts(design, scenario, null, factor));
        }

        result.Warnings = [.. CriticalNotes.OfDesign(result), .. result.Warnings.Union(warnings)];

        // The worst case of the design has a verdict of its own, which must know of the same doubts.
        if (result.WorstCase is { } plastic)
            plastic.Warnings = [.. plastic.Warnings.Union(warnings)];
        if (result.ElasticWorstCase is { } elastic)
            elastic.SwayWarnings = [.. elastic.SwayWarnings.Union(warnings)];
        return result;
    }

    private static List<string> Of(TrussModel model, IReadOnlyList<RequirementResult> checks, Work work)
    {
        var byStability = checks.ToLookup(each => each.Requirement.Measure == Measure.Stability);
        var critical = byStability[true]
            .SelectMany(each =>
                CriticalNotes.Of(model, each.Worst.Scenario, each.Requirement.MaxEvents ?? model.MaxEvents, work)
            );
        var ofHinges = checks
            .Where(each => each.Requirement.Measure == Measure.LoadFactor)
            .SelectMany(each =>
                HingeWarnings.Of(model, each.Worst.Scenario, each.Requirement.MaxEvents ?? model.MaxEvents, work)
            );
        return [.. OfOtherMeasures(model, [.. byStability[false]], work).Union(critical).Union(ofHinges)];
    }

    private static List<string> OfOtherMeasures(TrussModel model, IReadOnlyList<RequirementResult> checks, Work work)
    {
        Requirement[] standing =
        [
            .. checks.Where(each => Vouches(each.Worst, each.Requirement.Measure)).Select(each => each.Requirement),
        ];
        List<string> warnings = [];
        if (standing.Length > 0)
        {
            int alpha = standing.Max(each => each.MaxEvents ?? model.MaxEvents);
            warnings = ScopeWarnings.UpTo(model, alpha, standing.Max(FactorOf), work);
        }

        var notes = checks.SelectMany(each =>
            SwayWarnings.JoinedStruts(model, each.Worst.Scenario, null, FactorOf(each.Requirement))
        );
        var approximate = standing.SelectMany(each => SecantWarning.UpTo(model, each.MaxEvents, FactorOf(each)));
        var sagging = standing.SelectMany(each =>
            SpanWarnings.OfLimit(model, each.MaxEvents, each.Measure, each.Limit, work)
        );
        return [.. DuctilityWarning.Of(model, checks), .. warnings.Union(notes), .. approximate.Take(1), .. sagging];
    }

    private static string[] UpperBound(TrussModel model, double? loadFactor) =>
        loadFactor > 0 ? DuctilityWarning.Of(model) : [];

    private static IEnumerable<Scenario> Governing(DesignResult? result)
    {
        var elastic = result?.ElasticWorstCase?.Scenarios.Select(each => each.Scenario);
        var plastic = result?.WorstCase?.Scenarios.Select(each => each.Scenario);
        return (elastic ?? plastic ?? []).Take(1);
    }

    private static List<string> Joined(LimitResult result) =>
        result.Status is ResultStatus.Solved or ResultStatus.Collapsed
            ? SwayWarnings.JoinedStruts(result.Model, result.Scenario, result.Forces, result.LoadFactor ?? 0)
            : [];

    private static List<string> Joined(CollapseResult result) =>
        result.Status is ResultStatus.Solved or ResultStatus.Collapsed
            ? SwayWarnings.JoinedStruts(result.Model, result.Scenario, result.Forces, result.CollapseFactor ?? 0)
            : [];

    private static List<string> Joined(ElasticResult result) =>
        SwayWarnings.JoinedStruts(result.Model, result.Scenario, result.Forces, 1);

    /// <summary>Whether a measure's value is a factor on the variable load.</summary>
    private static bool ScalesLoad(Measure measure) => measure is Measure.LoadFactor or Measure.CollapseFactor;

    private static double FactorOf(Requirement requirement) => ScalesLoad(requirement.Measure) ? requirement.Limit : 1;

    private static bool Vouches(ScenarioValue worst, Measure measure) =>
        Vouches(worst.Status, ScalesLoad(measure) ? worst.Value ?? 1 : 1);

    private static bool Vouches(ResultStatus status, double loadFactor) =>
        status is ResultStatus.Solved or ResultStatus.Unbounded && loadFactor > 0;
}
