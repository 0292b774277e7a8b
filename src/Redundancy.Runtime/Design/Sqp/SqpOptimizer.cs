using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design.Sqp;

/// <summary>Runs the derivative-free SQP on the worst case of a measure, and describes its design.</summary>
internal static class SqpOptimizer
{
    public static DesignResult Run(TrussModel model, OptimizeOptions options, Work work)
    {
        Validate(options.Sqp);
        var space = AreaSpace.ForDenseMethod(model);
        var objective = DesignReport.ObjectiveOf(options);
        double sign = objective == Objective.LoadFactor ? -1 : 1;
        var history = new History("Sampling designs", work);
        var warnings = new List<string>();
        var sqp = new DerivativeFreeSqp(
            space,
            (x, inner) => KnownMeasures.Of(options).Sample(space.Design(x), inner),
            options.Sqp,
            (best, radius) => history.Add(sign * best, null, radius),
            work
        );

        var status = ResultStatus.Solved;
        try
        {
            sqp.Consider(space.Fill(space.Of(model), model.MaxVolume));
            if (sqp.Best is null)
            {
                sqp.Consider(space.Fill([.. Enumerable.Repeat(1.0, space.Count)], model.MaxVolume));
                warnings.Add(
                    sqp.Best is null
                        ? "The truss fails with the given areas and with equal ones, so the SQP has no slope to follow. Another design may stand: "
                            + "start from one that does, or use the default method."
                        : "The truss fails with the given areas, so the SQP started from equal ones."
                );
            }

            if (!double.IsFinite(sqp.BestValue))
                status = sqp.Best is null ? ResultStatus.Collapsed : ResultStatus.Unbounded;
            else
                history.Add(sign * sqp.BestValue, null);
            if (status == ResultStatus.Solved && !sqp.Run())
            {
                status = ResultStatus.Stopped;
                warnings.Add("The SQP reached its limit on iterations.");
            }
        }
        catch (OperationCanceledException) when (work.IsStopped)
        {
            status = ResultStatus.Stopped;
        }

        if (double.IsFinite(sqp.BestValue))
            history.Add(sign * sqp.BestValue, null);
        if (objective == Objective.LoadFactor && sqp.BestValue == 0)
            warnings.Add(
                "No sample point carried any of the variable load. The default method can tell whether any design does."
            );
        var design = sqp.Best is null ? null : space.Design(sqp.Best);
        var outcome = new Outcome(status, design, sign * sqp.BestValue) { IsLocal = true, Warnings = warnings };
        return DesignReport.WithinVolume(model, options, outcome, history, work);
    }

    private static void Validate(SqpOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        void Require(bool holds, string name, string range)
        {
            if (!holds)
                throw new ArgumentOutOfRangeException(nameof(options), $"Sqp.{name} must be {range}.");
        }

        void Positive(double value, string name) =>
            Require(value > 0 && double.IsFinite(value), name, "finite and above 0");
        void Share(double value, string name) => Require(value is > 0 and < 1, name, "between 0 and 1");
        Positive(options.StencilRadius, nameof(options.StencilRadius));
        Positive(options.MinStencilRadius, nameof(options.MinStencilRadius));
        Require(
            options.MinStencilRadius < options.StencilRadius,
            nameof(options.MinStencilRadius),
            "below the first radius"
        );
        Positive(options.MinStep, nameof(options.MinStep));
        Positive(options.RepairArea, nameof(options.RepairArea));
        Positive(options.InitialHessian, nameof(options.InitialHessian));
        Share(options.RadiusFactor, nameof(options.RadiusFactor));
        Share(options.ArmijoShare, nameof(options.ArmijoShare));
        Share(options.BacktrackFactor, nameof(options.BacktrackFactor));
        Require(options.MaxBacktracks >= 0, nameof(options.MaxBacktracks), "at least 0");
        Require(options.MaxIterations >= 1, nameof(options.MaxIterations), "at least 1");
    }
}
