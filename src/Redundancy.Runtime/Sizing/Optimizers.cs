using Redundancy.Execution;
using Redundancy.Sqp;

namespace Redundancy.Sizing;

/// <summary>Sends each kind of design problem to its optimizer.</summary>
internal static class Optimizers
{
    /// <summary>The best worst case within the volume, at the model's own α and residuals.</summary>
    public static DesignResult WithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        bool sampled = options.Method == OptimizeMethod.Sqp || options.CustomMeasure is not null;
        if (!sampled && options.Measure == Measure.LoadFactor)
            return SqpOptimizer.Run(model, options, work);
        if (new AreaSpace(model) is var space && space.Volume(space.Lower) > model.MaxVolume * (1 + 1e-12))
        {
            return new DesignResult(model, ResultStatus.Infeasible, DesignReport.ObjectiveOf(options))
            {
                Warnings = ["The least areas alone take more than the volume that is allowed."],
            };
        }

        if (sampled)
            return SqpOptimizer.Run(model, options, work);
        var optimizer = new SensitivityOptimizer(model, [new(options.Measure, double.PositiveInfinity, model.MaxEvents)], options.Gap, work);
        return DesignReport.WithinVolume(model, options, optimizer.Run(null), optimizer.History, work);
    }

    /// <summary>The least volume under requirements that each state their α.</summary>
    public static DesignResult LeastVolume(TrussModel model, Requirement[] requirements, double gap, Work work)
    {
        var optimizer = new SensitivityOptimizer(model, requirements, gap, work);
        return DesignReport.LeastVolume(model, optimizer.Run(null), optimizer.History.ToArray(), work);
    }
}
