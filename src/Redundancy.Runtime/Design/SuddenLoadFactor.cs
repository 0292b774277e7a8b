using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>
/// The greatest load factor within the volume where losses are sudden: that whose least volume just fits.
/// </summary>
/// <param name="model">The truss.</param>
/// <param name="slow">The optimum for slow losses, which is the bound and the start.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="history">Receives the steps.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class SuddenLoadFactor(TrussModel model, DesignResult slow, double gap, History history, Work work)
{
    /// <summary>The least volume is nearly linear in the load factor, so a secant needs about three rounds.</summary>
    private const int MostRounds = 8;

    /// <summary>A round that would end at a load factor of zero or less goes to this share of the last.</summary>
    private const double LeastLevelShare = 0.1;

    /// <summary>A design stays this share under the volume, so that it fits in whatever order it is added up.</summary>
    private const double VolumeMargin = 1e-13;

    private readonly AreaSpace space = new(model);
    private readonly LoadFactorMeasure loadFactor = new();
    private Outcome best = new(ResultStatus.Solved) { Sense = Sense.GreaterIsBetter };

    public Outcome Run()
    {
        if (slow.Status == ResultStatus.Infeasible)
            return Outcome.Of(slow);
        best = best with { Bound = slow.Bound };
        try
        {
            // After a stop, a design that has not been checked for sudden losses is of no use.
            Offer(slow.Design ?? model, Outcome.ForLastSearch(work));
            Offer(model, work.Inner());
            bool carriesNothing = slow.Bound <= 0 && best.Design is not null;
            if (!IsProved() && !carriesNothing)
                FitTheVolume(slow.Design ?? model, best.Value > 0 ? best.Value : FirstLevel());
        }
        catch (OperationCanceledException)
        {
            best = best with { Status = ResultStatus.Stopped };
        }
        catch (SolverException failure) when (failure.IsNumerical && best.Design is not null)
        {
            best = best with { Status = ResultStatus.Stopped, Warnings = [failure.DesignWarning] };
        }

        return SuddenDesign.Noted(Finished());
    }

    private double FirstLevel() => slow.LoadFactor > 0 ? slow.LoadFactor.Value / model.DynamicFactor : 1;

    private bool IsProved() => best.Design is not null && (double.IsInfinity(best.Value) || best.Gap <= gap);

    /// <summary>The secant method on the least volume as a function of the load factor.</summary>
    private void FitTheVolume(TrussModel start, double level)
    {
        // The first secant starts at the origin, which is right where there is no permanent load.
        (double Level, double Volume) last = (0, 0);
        for (int round = 0; round < MostRounds && !IsProved(); round++)
        {
            Requirement[] required = [new(Measure.LoadFactor, level, model.MaxEvents)];
            var inner = work.Inner();
            var sizing = new SuddenDesign(model.WithAreas(start.Areas), slow, gap, new History(inner), inner);
            var lightest = sizing.Descend(required, start: null).Design;
            if (lightest is not null)
                Offer(lightest, Outcome.ForLastSearch(work));
            work.ThrowIfStopped();

            // Bounds on the areas may put a level out of reach, whatever the volume.
            double next = (level + Math.Max(last.Level, best.Value)) / 2;
            if (lightest is not null)
            {
                double slope = (lightest.Volume - last.Volume) / (level - last.Level);
                next = slope > 0 ? level + (model.MaxVolume - lightest.Volume) / slope : 2 * level;
                last = (level, lightest.Volume);
                start = lightest;
            }

            next = Math.Min(Math.Max(next, LeastLevelShare * level), best.Bound > 0 ? best.Bound.Value : next);
            if (Math.Abs(next - level) <= gap * level || (round > 0 && Math.Abs(next - best.Value) <= gap * level))
                return;
            level = next;
        }
    }

    /// <summary>More area is more weight too, so a design is tried both grown to the volume and as it is.</summary>
    private void Offer(TrussModel candidate, Work clock)
    {
        double volume = model.MaxVolume * (1 - VolumeMargin);
        double[] values = space.Of(candidate);
        foreach (var design in new[] { space.Fill(values, volume), space.Within(values, volume) }.Select(space.Design))
        {
            var worst = loadFactor.Worst(design, clock);
            double value = loadFactor.Sense.ValueOf(worst);
            if (worst.Status != ResultStatus.Collapsed && (best.Design is null || value > best.Value))
                best = best with { Design = design, Value = value };
        }

        history.Record("Sizing for sudden losses", best.Design is null ? null : best.Value, best.Bound);
    }

    private Outcome Finished()
    {
        if (best.Design is null)
        {
            const string NoneFound =
                "No design was found that carries the permanent load after a sudden loss. "
                + "It is not proved that none exists.";
            return best.Status == ResultStatus.Stopped
                ? best with
                {
                    IsLocal = true,
                }
                : best with
                {
                    Status = ResultStatus.Collapsed,
                    IsLocal = true,
                    Warnings = [NoneFound],
                };
        }

        if (double.IsInfinity(best.Value))
            return best with { Status = ResultStatus.Unbounded };

        // A design above the bound can only be rounding.
        return best with
        {
            Bound = best.Bound is { } bound ? Math.Max(bound, best.Value) : null,
            IsLocal = !IsProved(),
        };
    }
}
