using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design.Levels;

/// <summary>
/// The greatest factor within the volume, where only the opposite problem can be solved: the least volume for a given
/// level of the factor. It solves that for one level after another, and scales each design to the volume.
/// </summary>
/// <param name="space">The areas of the truss.</param>
/// <param name="measure">The factor.</param>
/// <param name="rule">Chooses the levels.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="history">Receives the steps.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class GreatestFactor(
    AreaSpace space,
    IMeasure measure,
    ILevelRule rule,
    double gap,
    History history,
    Work work
)
{
    /// <summary>A gain of this share of the gap is never taken for a tie, or the gap could not be closed.</summary>
    private const double ClearGain = 0.1;

    private const string NoneFound =
        "No design was found that carries the permanent load. It is not proved that none exists.";

    private readonly TrussModel model = space.Model;
    private readonly Incumbent<Outcome> best = new(Sense.GreaterIsBetter);
    private IReadOnlyList<string> whyNone = [];

    private Standing Standing => new(best.Best?.Value ?? 0, History.Finite(best.Bound));

    private bool IsProved => best.Best is not null && (double.IsInfinity(best.Objective) || best.Gap <= gap);

    /// <param name="easier">The optimum of an easier problem, if there is one. It is a bound and a start.</param>
    /// <param name="lightest">Gives the least volume for a level, from a start.</param>
    public Outcome Run(DesignResult? easier, Func<TrussModel, double, Outcome> lightest)
    {
        if (easier?.Status == ResultStatus.Infeasible)
            return Outcome.Of(easier);
        if (LeastAreas.Exceed(space, model.MaxVolume))
            return new Outcome(ResultStatus.Infeasible) { Warnings = [LeastAreas.TooLarge] };
        if (easier?.Bound is { } bound)
            best.Tighten(bound);
        try
        {
            if (easier?.Design is { } start)
                Offer(start, []);
            Offer(model, []);
            Record();
            Search(easier?.Design ?? model, lightest);
            return Finished(ResultStatus.Solved, []);
        }
        catch (OperationCanceledException)
        {
            return Finished(ResultStatus.Stopped, []);
        }
        catch (SolverException failure) when (failure.IsNumerical && best.Best is not null)
        {
            return Finished(ResultStatus.Stopped, [failure.DesignWarning]);
        }
    }

    private void Search(TrussModel firstStart, Func<TrussModel, double, Outcome> lightest)
    {
        double? next = rule.First(Standing);
        for (int round = 0; round < rule.MostRounds && !IsProved && next is { } level; round++)
        {
            var start = best.Objective > 0 ? best.Best!.Design! : firstStart;
            var tried = lightest(model.WithAreas(start.Areas), level);
            if (rule.RulesOut(tried))
                best.Tighten(level);
            if (tried.Design is { } design)
                Offer(design, tried.Warnings);
            else
                whyNone = tried.Warnings;
            Record();
            work.ThrowIfStopped();
            next = rule.Next(level, tried, Standing);
        }
    }

    /// <summary>More area is more weight too, so a design is tried both grown to the volume and as it is.</summary>
    private void Offer(TrussModel candidate, IReadOnlyList<string> warnings)
    {
        double volume = LeastAreas.JustUnder(model.MaxVolume);
        double[] values = space.Of(candidate);
        foreach (var design in new[] { space.Fill(values, volume), space.Within(values, volume) }.Select(space.Design))
        {
            var worst = measure.Worst(design, Outcome.ForLastSearch(work));
            double value = measure.Sense.ValueOf(worst);
            if (worst.Status == ResultStatus.Collapsed || !IsClearlyBetter(value))
                continue;
            best.Offer(
                new Outcome(ResultStatus.Solved)
                {
                    Design = design,
                    Value = value,
                    Warnings = warnings,
                },
                value
            );
        }
    }

    /// <summary>Of designs that tie, the first stays, so that the start is not thinned out for no gain.</summary>
    private bool IsClearlyBetter(double value) =>
        best.Best is null
        || measure.Sense.IsWorse(best.Objective, value, Math.Min(Sense.TieTolerance, ClearGain * gap));

    private void Record() => history.Record("Sizing members", best.Objective, best.Bound);

    private Outcome Finished(ResultStatus status, string[] warnings)
    {
        if (best.Best is not { } found)
        {
            bool isStopped = status == ResultStatus.Stopped;
            return new Outcome(isStopped ? status : ResultStatus.Collapsed)
            {
                Sense = measure.Sense,
                Bound = Standing.Bound,
                IsLocal = true,
                Warnings = isStopped ? [] : [NoneFound, .. whyNone],
            };
        }

        return found with
        {
            Status = double.IsInfinity(found.Value) ? ResultStatus.Unbounded : status,
            Sense = measure.Sense,

            // A design above the bound can only be rounding.
            Bound = History.Finite(Math.Max(best.Bound, found.Value)),
            IsLocal = !IsProved,
            Warnings = [.. found.Warnings, .. warnings],
        };
    }
}
