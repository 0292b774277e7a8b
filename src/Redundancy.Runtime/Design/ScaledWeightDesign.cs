using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>
/// The greatest load factor within a volume, where the factor multiplies self-weight too. Its product with the areas is
/// not linear, but the least volume for a given factor is. So each round asks for a little more than the best design
/// carries. If that provably takes too much volume, the factor is a bound. Otherwise the lightest design for it, grown
/// to the whole volume, is a better one.
/// </summary>
/// <param name="model">The truss.</param>
/// <param name="lightest">Finds the least volume for a load factor, to within a gap.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class ScaledWeightDesign(
    TrussModel model,
    Func<double, double, DesignResult> lightest,
    double gap,
    Work work
)
{
    /// <summary>Five rounds or so are usual. This many also cover a bisection to the finest gap.</summary>
    private const int MostRounds = 50;

    /// <summary>A round asks for this share of the gap more than the best, which leaves room for rounding.</summary>
    private const double FirstStep = 0.5;

    /// <summary>The gap of a least volume as a share of the step, so that it can tell the step from none.</summary>
    private const double InnerShare = 0.1;

    /// <summary>After a round that settles nothing, the step grows or the level falls by this.</summary>
    private const double Growth = 8;

    /// <summary>A design stays this share under the volume, so that it fits in whatever order it is added up.</summary>
    private const double VolumeMargin = 1e-13;

    private const string Phase = "Raising the load factor";

    private readonly LoadFactorMeasure measure = new();
    private readonly AreaSpace space = new(model);
    private readonly History history = new(work);
    private Outcome best = new(ResultStatus.Collapsed) { Sense = Sense.GreaterIsBetter };
    private double? bound;

    public DesignResult Run()
    {
        if (LeastAreas.Exceed(space, model.MaxVolume))
            return Result(new Outcome(ResultStatus.Infeasible) { Warnings = [LeastAreas.TooLarge] });
        try
        {
            Offer(space.Of(model), []);
            Search();
            return Result(best.Design is null ? NoneFound() : best with { Status = StatusOfBest() });
        }
        catch (OperationCanceledException)
        {
            return Result(best with { Status = ResultStatus.Stopped });
        }
        catch (SolverException failure) when (failure.IsNumerical && best.Design is not null)
        {
            return Result(best with { Status = ResultStatus.Stopped, Warnings = [failure.DesignWarning] });
        }
    }

    private void Search()
    {
        double step = FirstStep * gap;

        // The highest level that has been reached, or tried without proof either way.
        double passed = best.Value;
        for (int round = 0; round < MostRounds && double.IsFinite(passed) && !(bound <= passed * (1 + gap)); round++)
        {
            double level = NextLevel(passed, step);
            var result = lightest(level, InnerShare * FirstStep * gap);
            if (result.Status == ResultStatus.Infeasible || result.Bound > model.MaxVolume)
                bound = level;
            else
                passed = level;
            if (result.Design is { } design)
                Offer(space.Of(design), result.Warnings);
            history.Record(Phase, best.Design is null ? null : best.Value, bound);
            work.ThrowIfStopped();

            // Where area bounds keep a design from growing, it carries only what was asked, and the steps must widen.
            bool outran = best.Value > level * (1 + step);
            step = outran ? FirstStep * gap : step * Growth;
            passed = Math.Max(passed, best.Value);
        }
    }

    /// <summary>A step beyond the level that has been passed, but no more than half way to the bound.</summary>
    private double NextLevel(double passed, double step)
    {
        if (passed == 0)
            return bound / Growth ?? 1;
        double halfWay = bound is { } known ? Math.Sqrt(passed * known) : double.PositiveInfinity;
        return Math.Min(passed * (1 + step), halfWay);
    }

    /// <summary>More area is more weight too, so a design is tried both grown to the volume and as it is.</summary>
    private void Offer(double[] values, IReadOnlyList<string> warnings)
    {
        double volume = model.MaxVolume * (1 - VolumeMargin);
        double[] asItIs = space.Within(values, volume);
        double[] grown = space.Fill(values, volume);
        foreach (var design in new[] { grown, asItIs }.Select(space.Design))
        {
            var worst = measure.Worst(design, work.Inner());
            double value = measure.Sense.ValueOf(worst);
            if (worst.Status != ResultStatus.Collapsed && (best.Design is null || value > best.Value))
                best = best with { Design = design, Value = value, Warnings = warnings };
        }
    }

    private ResultStatus StatusOfBest() => double.IsFinite(best.Value) ? ResultStatus.Solved : ResultStatus.Unbounded;

    private Outcome NoneFound() =>
        best with
        {
            Warnings = ["No design was found that carries the permanent load. It is not proved that none exists."],
        };

    private DesignResult Result(Outcome outcome)
    {
        outcome = outcome with { Bound = bound };
        bool isProved = outcome.Gap <= gap || outcome.Status is ResultStatus.Infeasible or ResultStatus.Unbounded;
        outcome = outcome with { IsLocal = !isProved };
        return outcome.DescribedBy(measure, work).ToResult(model, Objective.LoadFactor, history);
    }
}
