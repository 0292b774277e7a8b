using Redundancy.Design.Exact;
using Redundancy.Design.Levels;
using Redundancy.Design.Sensitivity;
using Redundancy.Design.Sqp;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>Sends each kind of design problem to its optimizer. Nothing else knows more than one of them.</summary>
internal static class Optimizers
{
    /// <summary>The best worst case within the volume, at the model's own α and residuals.</summary>
    public static DesignResult WithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        var measure = KnownMeasures.Of(options);
        bool sampled = options.Method == OptimizeMethod.Sqp || options.CustomMeasure is not null;
        if (!sampled && measure.Sense == Sense.GreaterIsBetter && !measure.IsPlastic)
            return FactorWithinVolume(model, options, work);
        if (!sampled && model.IsSuddenAt(model.MaxEvents))
            return NeedsBracing(model)
                ? BracedWithinVolume(model, options, work)
                : SuddenWithinVolume(model, options, work);
        if (!sampled && measure.IsPlastic && ScalesWeight(model))
            return ScaledWeightWithinVolume(model, options, work);
        if (!sampled && NeedsBracing(model))
            return BracedWithinVolume(model, options, work);
        if (!sampled && measure.IsPlastic)
            return new ExactOptimizer(options.Gap, work).Solve(ExactOptimizer.Strongest(model));

        var history = new History(work);
        Outcome outcome;
        if (LeastAreas.Exceed(new AreaSpace(model), model.MaxVolume))
        {
            outcome = new Outcome(ResultStatus.Infeasible) { Warnings = [LeastAreas.TooLarge] };
        }
        else if (sampled)
        {
            outcome = new SqpOptimizer(model, measure, options.Sqp, history, work).Run();
        }
        else
        {
            var objective = new Requirement(options.Measure, double.PositiveInfinity, model.MaxEvents);
            outcome = new SensitivityOptimizer(model, [objective], options.Gap, history, work).Run(plastic: null);
        }

        return outcome.DescribedBy(measure, work).ToResult(model, measure.Objective, history);
    }

    /// <summary>The least volume under requirements that each state their α.</summary>
    public static DesignResult LeastVolume(TrussModel model, Requirement[] requirements, double gap, Work work)
    {
        if (NeedsBracing(model))
            return BracedLeastVolume(model, requirements, gap, work);
        if (requirements.Any(CollapseDesign.Relaxes))
            return CollapseLeastVolume(model, requirements, gap, work);
        if (requirements.Any(each => model.IsSuddenAt(each.MaxEvents)))
            return SuddenLeastVolume(model, requirements, gap, work);
        Requirement[] plastic = Array.FindAll(requirements, IsPlastic);
        DesignResult? exact = null;
        if (plastic.Length > 0)
        {
            // Beside elastic requirements this optimum is a bound and a start, so its progress is not the call's.
            bool alone = plastic.Length == requirements.Length;
            exact = new ExactOptimizer(gap, alone ? work : work.Inner()).Solve(ExactOptimizer.Lightest(model, plastic));
            if (exact.Status == ResultStatus.Infeasible || (alone && Recheck(exact, plastic, work)))
                return exact;
        }

        var history = new History(work);
        var outcome = new SensitivityOptimizer(model, requirements, gap, history, work).Run(exact);
        return outcome.DescribedByRequirements(work).ToResult(model, Objective.Volume, history);
    }

    /// <summary>The plastic optimum for each α up to the model's, until one is infeasible or stopped.</summary>
    /// <param name="model">The truss, with the greatest α.</param>
    /// <param name="loadFactor">What least-volume designs must reach; null maximizes it within the volume.</param>
    /// <param name="gap">The relative gap.</param>
    /// <param name="work">The threads and the clock.</param>
    public static List<DesignResult> Sweep(TrussModel model, double? loadFactor, double gap, Work work)
    {
        var results = new List<DesignResult>();
        SearchOutcome? earlier = null;
        for (int alpha = 0; alpha <= model.MostEvents; alpha++)
        {
            var damaged = model.WithDamage(alpha);
            Requirement[]? required = loadFactor is { } level ? [new(Measure.LoadFactor, level, alpha)] : null;
            if (NeedsBracing(model) || ScalesWeight(model) || model.LossesAreSudden)
            {
                results.Add(
                    required is null
                        ? WithinVolume(damaged, new() { Gap = gap }, work)
                        : LeastVolume(damaged, required, gap, work)
                );
            }
            else
            {
                var problem = required is null
                    ? ExactOptimizer.Strongest(damaged)
                    : ExactOptimizer.Lightest(damaged, required);
                var optimizer = new ExactOptimizer(gap, work);
                results.Add(optimizer.Solve(problem, earlier));
                earlier = optimizer.LastOutcome;
            }

            if (results[^1].Status is ResultStatus.Infeasible or ResultStatus.Stopped)
                break;
        }

        return results;
    }

    /// <summary>A factor other than the plastic load factor. Its least volumes are local optima.</summary>
    private static DesignResult FactorWithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        var measure = KnownMeasures.Of(options);
        Outcome Lightest(TrussModel start, double level)
        {
            // What is said of a design may not hold once it is scaled, but the reason for having none does.
            var outcome = LightestAt(start, options.Measure, level, options.Gap, work);
            return outcome.Design is null ? outcome : outcome with { Warnings = [] };
        }

        var plastic = CollapseDesign.Relaxes(new Requirement(options.Measure, 1))
            ? WithinVolume(model, options with { Measure = Measure.LoadFactor }, work.Inner())
            : null;
        var history = new History(work);
        var rule = new FittingLevels(model.MaxVolume, options.Gap);
        var search = new GreatestFactor(AreaSpace.ForDenseMethod(model), measure, rule, options.Gap, history, work);
        return search.Run(plastic, Lightest).DescribedBy(measure, work).ToResult(model, measure.Objective, history);
    }

    /// <summary>A load factor times the weight of the areas is not linear, but the least volume for each is.</summary>
    private static DesignResult ScaledWeightWithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        var measure = KnownMeasures.Of(options);
        var history = new History(work);
        var rule = new ProvingLevels(model.MaxVolume, options.Gap);
        var search = new GreatestFactor(new AreaSpace(model), measure, rule, options.Gap, history, work);
        var outcome = search.Run(null, (_, level) => LightestAt(model, options.Measure, level, rule.GapOfVolume, work));
        return outcome.DescribedBy(measure, work).ToResult(model, measure.Objective, history);
    }

    private static DesignResult CollapseLeastVolume(TrussModel model, Requirement[] requirements, double gap, Work work)
    {
        DesignResult Plastic() => LeastVolume(model, CollapseDesign.Relaxed(requirements), gap, work.Inner());
        var history = new History(work);
        var outcome = new CollapseDesign(model, requirements, gap, history, work).Run(Plastic);
        return outcome.DescribedByRequirements(work).ToResult(model, Objective.Volume, history);
    }

    private static DesignResult SuddenWithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        var measure = KnownMeasures.Of(options);
        var history = new History(work);
        bool givesBound = measure.IsConvex || LeastAreas.Exceed(AreaSpace.ForDenseMethod(model), model.MaxVolume);
        var slow = givesBound ? WithinVolume(Slow(model), options, work.Inner()) : null;
        var objective = new Requirement(options.Measure, double.PositiveInfinity, model.MaxEvents);
        var sudden = new SuddenDesign(model, slow, options.Gap, history, work);
        var outcome = measure.IsPlastic ? sudden.Strongest() : sudden.Stiffest(objective);
        return outcome.DescribedBy(measure, work).ToResult(model, measure.Objective, history);
    }

    private static DesignResult SuddenLeastVolume(TrussModel model, Requirement[] requirements, double gap, Work work)
    {
        var history = new History(work);
        Requirement[] convex = Array.FindAll(requirements, each => KnownMeasures.Of(each).IsConvex);
        var slow = convex.Length > 0 ? LeastVolume(Slow(model), convex, gap, work.Inner()) : null;
        var outcome = new SuddenDesign(model, slow, gap, history, work).Lightest(requirements);
        return outcome.DescribedByRequirements(work).ToResult(model, Objective.Volume, history);
    }

    /// <summary>The model with slow losses. One that is too large for the descent after it is refused first.</summary>
    private static TrussModel Slow(TrussModel model) => AreaSpace.ForDenseMethod(model).Model.WithDynamicFactor(1);

    private static bool ScalesWeight(TrussModel model) =>
        model.Structure.Loadings.Any(loading => loading.HasVariableWeight);

    private static Outcome LightestAt(TrussModel model, Measure measure, double level, double gap, Work work)
    {
        var result = LeastVolume(model, [new Requirement(measure, level, model.MaxEvents)], gap, work.Inner());
        return Outcome.Of(result) with { Design = result.Design };
    }

    /// <summary>The SQP needs none of this: it only samples, and each sample has its true buckling lengths.</summary>
    private static bool NeedsBracing(TrussModel model) => model.Assumptions is null && model.Structure.HasStrutJoints;

    private static DesignResult BracedWithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        var measure = KnownMeasures.Of(options);
        Outcome? Judge(TrussModel design, Work clock)
        {
            var worst = measure.Worst(design, clock);
            return worst.Status == ResultStatus.Collapsed
                ? null
                : new Outcome(ResultStatus.Solved)
                {
                    Design = design,
                    Value = measure.Sense.ValueOf(worst),
                    Sense = measure.Sense,
                };
        }

        var braced = new BracedDesign(
            model,
            (assumed, clock) => WithinVolume(assumed, options, clock),
            Judge,
            options.Gap,
            work
        );
        var (outcome, history) = braced.Run();
        return outcome.DescribedBy(measure, work).ToResult(model, measure.Objective, history);
    }

    private static DesignResult BracedLeastVolume(TrussModel model, Requirement[] requirements, double gap, Work work)
    {
        Outcome? Judge(TrussModel design, Work clock)
        {
            var checks = Array.ConvertAll(requirements, each => RequirementCheck.Run(design, each, clock));
            return checks.All(check => check.IsMet)
                ? new Outcome(ResultStatus.Solved)
                {
                    Design = design,
                    Value = design.Volume,
                    Requirements = checks,
                }
                : null;
        }

        var braced = new BracedDesign(
            model,
            (assumed, clock) => LeastVolume(assumed, requirements, gap, clock),
            Judge,
            gap,
            work
        );
        var (outcome, history) = braced.Run();
        return outcome.DescribedByRequirements(work).ToResult(model, Objective.Volume, history);
    }

    private static bool IsPlastic(Requirement requirement) => KnownMeasures.Of(requirement).IsPlastic;

    /// <summary>Adds the check of each requirement to a result. False if one fails.</summary>
    private static bool Recheck(DesignResult result, Requirement[] requirements, Work work)
    {
        if (result.Design is not { } design)
            return true;
        try
        {
            var last = Outcome.ForLastSearch(work);
            result.Requirements = [.. requirements.Select(each => RequirementCheck.Run(design, each, last))];
        }
        catch (OperationCanceledException)
        {
            result.Status = ResultStatus.Stopped;
        }
        catch (SolverException failure) when (failure.IsNumerical)
        {
            result.Status = ResultStatus.Stopped;
            result.Warnings = [.. result.Warnings, failure.DesignWarning];
        }

        return result.Requirements.All(check => check.IsMet);
    }
}
