using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design.Sqp;

/// <summary>Runs the derivative-free SQP on the worst case of a measure, and says how it ended.</summary>
internal sealed class SqpOptimizer
{
    private readonly AreaSpace space;
    private readonly IMeasure measure;
    private readonly History history;
    private readonly Work work;
    private readonly DerivativeFreeSqp sqp;
    private readonly List<string> warnings = [];

    public SqpOptimizer(TrussModel model, IMeasure measure, SqpOptions options, History history, Work work)
    {
        Validate(options);
        this.measure = measure;
        this.history = history;
        this.work = work;
        space = AreaSpace.ForDenseMethod(model);
        Sample Evaluate(double[] values, Work inner) => measure.Sample(space.Design(values), inner);
        sqp = new DerivativeFreeSqp(space, Evaluate, options, radius => Record(radius), work);
    }

    private double[]? Best => sqp.Incumbent.Best;

    /// <summary>The measure of the best design. The SQP minimizes, so it sees the negative of the merit.</summary>
    private double BestValue => -measure.Sense.Sign * sqp.Incumbent.Objective;

    public Outcome Run()
    {
        ResultStatus status;
        try
        {
            status = Optimize();
        }
        catch (OperationCanceledException) when (work.IsStopped)
        {
            status = ResultStatus.Stopped;
        }
        catch (SolverException failure) when (failure.IsNumerical && Best is not null)
        {
            status = ResultStatus.Stopped;
            warnings.Add(failure.DesignWarning);
        }

        if (double.IsFinite(BestValue))
            Record();
        if (measure.IsPlastic && BestValue == 0)
        {
            warnings.Add(
                "No sample point carried any of the variable load. The default method can tell whether any design does."
            );
        }

        return new Outcome(status)
        {
            Design = Best is null ? null : space.Design(Best),
            Value = BestValue,
            Sense = measure.Sense,
            IsLocal = true,
            Warnings = warnings,
        };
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
        bool radiusCanFall = options.MinStencilRadius < options.StencilRadius;
        Require(radiusCanFall, nameof(options.MinStencilRadius), "below the first radius");
        Positive(options.MinStep, nameof(options.MinStep));
        Positive(options.RepairArea, nameof(options.RepairArea));
        Positive(options.InitialHessian, nameof(options.InitialHessian));
        Share(options.RadiusFactor, nameof(options.RadiusFactor));
        Share(options.ArmijoShare, nameof(options.ArmijoShare));
        Share(options.BacktrackFactor, nameof(options.BacktrackFactor));
        Require(options.MaxBacktracks >= 0, nameof(options.MaxBacktracks), "at least 0");
        Require(options.MaxIterations >= 1, nameof(options.MaxIterations), "at least 1");
    }

    private ResultStatus Optimize()
    {
        FindStart();
        if (Best is null)
            return ResultStatus.Collapsed;
        if (!double.IsFinite(BestValue))
            return ResultStatus.Unbounded;
        Record();
        if (sqp.Run())
            return ResultStatus.Solved;
        warnings.Add("The SQP reached its limit on iterations.");
        return ResultStatus.Stopped;
    }

    /// <summary>Tries the model's own areas, and if the truss fails with them, equal ones.</summary>
    private void FindStart()
    {
        double volume = space.Model.MaxVolume;
        sqp.Consider(space.Fill(space.Of(space.Model), volume));
        if (Best is not null)
            return;
        sqp.Consider(space.Fill([.. Enumerable.Repeat(1.0, space.Count)], volume));
        const string Replaced = "The truss fails with the given areas, so the SQP started from equal ones.";
        const string NoSlope =
            "The truss fails with the given areas and with equal ones, so the SQP has no slope to follow. "
            + "Another design may stand: start from one that does, or use the default method.";
        warnings.Add(Best is null ? NoSlope : Replaced);
    }

    private void Record(double? radius = null) => history.Record("Sampling designs", BestValue, bound: null, radius);
}
