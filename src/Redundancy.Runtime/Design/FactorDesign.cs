using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>
/// The greatest collapse factor or critical factor within the volume. It finds the least volume for one level after
/// another, and scales each of those designs to the volume, until one fits as it is.
/// </summary>
/// <param name="model">The truss.</param>
/// <param name="measure">The factor.</param>
/// <param name="lightest">Gives the least volume for a level, from a start.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="history">Receives the steps.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class FactorDesign(
    TrussModel model,
    IMeasure measure,
    Func<TrussModel, double, DesignResult> lightest,
    double gap,
    History history,
    Work work
)
{
    /// <summary>A scaled optimum is nearly the optimum for its own level, so about three rounds are usual.</summary>
    private const int MostRounds = 12;

    /// <summary>
    /// Local optima at two levels differ by more than this share, so a finer search would find only that.
    /// </summary>
    private const double FinestGap = 1e-3;

    /// <summary>While no design reaches any level, each is this share of the last.</summary>
    private const double Fall = 0.01;

    /// <summary>A design stays this share under the volume, so that it fits in whatever order it is added up.</summary>
    private const double VolumeMargin = 1e-13;

    private readonly AreaSpace space = AreaSpace.ForDenseMethod(model);
    private readonly double tolerance = Math.Max(gap, FinestGap);
    private Outcome best = new(ResultStatus.Solved) { Sense = Sense.GreaterIsBetter };
    private IReadOnlyList<string> whyNone = [];

    private bool IsProved => best.Design is not null && (double.IsInfinity(best.Value) || best.Gap <= gap);

    /// <param name="plastic">The optimum by load factor, if that bounds the measure.</param>
    public Outcome Run(DesignResult? plastic)
    {
        if (plastic?.Status == ResultStatus.Infeasible)
            return Outcome.Of(plastic);
        if (LeastAreas.Exceed(space, model.MaxVolume))
            return new Outcome(ResultStatus.Infeasible) { Warnings = [LeastAreas.TooLarge] };
        best = best with { Bound = plastic?.Bound };
        try
        {
            Offer(plastic?.Design ?? model);
            if (plastic?.Design is not null)
                Offer(model);
            Search();
        }
        catch (OperationCanceledException)
        {
            best = best with { Status = ResultStatus.Stopped };
        }
        catch (SolverException failure) when (failure.IsNumerical && best.Design is not null)
        {
            best = best with { Status = ResultStatus.Stopped, Warnings = [failure.DesignWarning] };
        }

        return Finished();
    }

    private void Search()
    {
        // The greatest level whose least volume fitted, and the least whose did not.
        double fitted = 0;
        double missed = double.PositiveInfinity;
        double level = best.Value > 0 ? best.Value : 1;
        for (int round = 0; round < MostRounds && !IsProved; round++)
        {
            var result = lightest(best.Value > 0 ? model.WithAreas(best.Design!.Areas) : model, level);
            if (result.Design is { } design)
                Offer(design);
            else
                whyNone = result.Warnings;
            work.ThrowIfStopped();

            // Without a load path, or with a joint that nothing holds, no other level would do better.
            if (result.Status is ResultStatus.Collapsed or ResultStatus.Infeasible && !(best.Value > 0) && round > 0)
                return;
            double room = model.MaxVolume / result.Volume ?? 0;
            if (room >= 1)
                fitted = level;
            else
                missed = level;
            if (Math.Abs(room - 1) <= tolerance || missed <= best.Value * (1 + tolerance) && fitted > 0)
                return;
            level = NextLevel(fitted, missed, room);
        }
    }

    /// <summary>The best design's own value if that is new; or else a cautious step up, or a bisection.</summary>
    private double NextLevel(double fitted, double missed, double room)
    {
        if (best.Value > fitted * (1 + tolerance) && best.Value < missed)
            return best.Value;
        if (double.IsInfinity(missed))
            return fitted * Math.Sqrt(Math.Min(room, 1 / Fall));
        return fitted > 0 ? Math.Sqrt(fitted * missed) : Fall * missed;
    }

    /// <summary>More area is more weight too, so a design is tried both grown to the volume and as it is.</summary>
    private void Offer(TrussModel candidate)
    {
        double volume = model.MaxVolume * (1 - VolumeMargin);
        double[] values = space.Of(candidate);
        foreach (var design in new[] { space.Fill(values, volume), space.Within(values, volume) }.Select(space.Design))
        {
            var worst = measure.Worst(design, Outcome.ForLastSearch(work));
            double value = measure.Sense.ValueOf(worst);
            if (worst.Status != ResultStatus.Collapsed && (best.Design is null || IsClearlyBetter(value)))
                best = best with { Design = design, Value = value };
        }

        history.Record("Sizing members", best.Design is null ? null : best.Value, best.Bound);
    }

    /// <summary>Of designs that tie, the first stays, so that the start is not thinned out for no gain.</summary>
    private bool IsClearlyBetter(double value) => measure.Sense.IsWorse(best.Value, value, Sense.TieTolerance);

    private Outcome Finished()
    {
        if (best.Design is null)
        {
            var status = best.Status == ResultStatus.Stopped ? ResultStatus.Stopped : ResultStatus.Collapsed;
            return best with { Status = status, IsLocal = true, Warnings = whyNone };
        }

        if (double.IsInfinity(best.Value))
            return best with { Status = ResultStatus.Unbounded };

        // A design above the bound can only be rounding.
        return best with
        {
            Bound = best.Bound is { } bound ? Math.Max(bound, best.Value) : null,
            IsLocal = !IsProved,
        };
    }
}
