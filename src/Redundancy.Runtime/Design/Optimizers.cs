using Redundancy.Design.Exact;
using Redundancy.Design.Sensitivity;
using Redundancy.Design.Sqp;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design;

/// <summary>Sends each kind of design problem to its optimizer.</summary>
internal static class Optimizers
{
    /// <summary>The best worst case within the volume, at the model's own α and residuals.</summary>
    public static DesignResult WithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        bool sampled = options.Method == OptimizeMethod.Sqp || options.CustomMeasure is not null;
        if (!sampled && options.Measure == Measure.LoadFactor)
            return ExactOptimizer.MaximizeLoadFactor(model, options.Gap, work);
        if (new AreaSpace(model) is var space && space.Volume(space.Lower) > model.MaxVolume * (1 + 1e-12))
        {
            return new DesignResult(model, ResultStatus.Infeasible, DesignReport.ObjectiveOf(options))
            {
                Warnings = ["The least areas alone take more than the volume that is allowed."],
            };
        }

        if (sampled)
            return SqpOptimizer.Run(model, options, work);
        var optimizer = new SensitivityOptimizer(
            model,
            [new(options.Measure, double.PositiveInfinity, model.MaxEvents)],
            options.Gap,
            work
        );
        return DesignReport.WithinVolume(model, options, optimizer.Run(null), optimizer.History, work);
    }

    /// <summary>The least volume under requirements that each state their α.</summary>
    public static DesignResult LeastVolume(TrussModel model, Requirement[] requirements, double gap, Work work)
    {
        Requirement[] plastic = [.. requirements.Where(requirement => requirement.Measure == Measure.LoadFactor)];
        bool alone = plastic.Length == requirements.Length;

        // Beside elastic requirements this optimum is a bound and a start, so its progress is not the call's.
        var exact =
            plastic.Length > 0 ? ExactOptimizer.MinimizeVolume(model, plastic, gap, alone ? work : work.Inner()) : null;
        if (exact is { Status: ResultStatus.Infeasible } || (alone && Recheck(exact!, plastic, work)))
            return exact!;
        var optimizer = new SensitivityOptimizer(model, requirements, gap, work);
        return DesignReport.LeastVolume(model, optimizer.Run(exact), optimizer.History.ToArray(), work);
    }

    /// <summary>Adds the check of each requirement to a result. False if one fails.</summary>
    private static bool Recheck(DesignResult result, Requirement[] requirements, Work work)
    {
        try
        {
            var finish = work.IsStopped ? work.Grace(TimeSpan.FromMilliseconds(200)) : work.Inner();
            result.Requirements = result.Design is { } design
                ? [.. requirements.Select(r => RequirementCheck.Run(design, r, finish))]
                : [];
        }
        catch (OperationCanceledException)
        {
            result.Status = ResultStatus.Stopped;
        }

        return result.Requirements.All(check => check.IsMet);
    }
}
