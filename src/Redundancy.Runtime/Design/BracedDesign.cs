using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>
/// Design where struts depend on braces. A brace carries no load, so an optimizer would take it away and leave its
/// strut too long. The optimizers therefore work with buckling lengths that are assumed, and each design that they give
/// is judged with its true ones.
/// </summary>
/// <remarks>
/// First every member is taken to brace at no cost, which gives the bound. If that design's braces do not work, two
/// more are made: one sizes the struts without those braces, and one keeps every brace at an area that works.
/// </remarks>
/// <param name="model">The truss.</param>
/// <param name="optimize">Solves the problem for a model with assumptions.</param>
/// <param name="judge">The true objective of a design, and its checks; null if it fails. It may be stopped.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class BracedDesign(
    TrussModel model,
    Func<TrussModel, Work, DesignResult> optimize,
    Func<TrussModel, Work, Outcome?> judge,
    double gap,
    Work work
)
{
    /// <summary>
    /// Two analyses of one design agree to this share, so a smaller difference is not the braces' doing.
    /// </summary>
    private const double SameValue = 1e-7;

    /// <summary>Braces that prove too soft together are made this many times larger.</summary>
    private const double Growth = 3;

    /// <summary>After so many rounds they are 27 times what each needs alone, and more would not help.</summary>
    private const int MostRounds = 4;

    private const string Phase = "Bracing the struts";

    private readonly History history = new(work);
    private Outcome? best;
    private double? bound;
    private bool stopped;

    /// <summary>The design, and the history of the search for it.</summary>
    public (Outcome Outcome, Iteration[] History) Run()
    {
        bool[] all = [.. model.Members.Select(_ => true)];
        var ideal = optimize(model.Assuming(new DesignAssumptions(all, new double[all.Length])), work);
        bound = ideal.Bound;
        stopped = ideal.Status == ResultStatus.Stopped;
        if (ideal.Design is null)
            return (Outcome.Of(ideal), [.. ideal.History]);

        try
        {
            if (Offer(ideal))
                return (Finished(ideal), [.. ideal.History]);
            double[] needed = BraceAreas.For(model.WithAreas(ideal.Design.Areas));
            bool[] working =
            [
                .. needed.Select((area, member) => ideal.Areas[member] > 0 && ideal.Areas[member] >= area),
            ];
            Size(working, needed);
            if (working.Contains(false) && !IsWithinGap())
                Size(all, needed);
            OfferTheStart(ideal.Objective);
        }
        catch (OperationCanceledException)
        {
            stopped = true;
        }
        catch (SolverException failure) when (failure.IsNumerical && best is not null)
        {
            stopped = true;
            best = best with { Warnings = [.. best.Warnings, failure.DesignWarning] };
        }

        return (Finished(null), history.ToArray());
    }

    /// <summary>Sizes the struts for the given braces, and makes those larger until they work.</summary>
    private void Size(bool[] braces, double[] needed)
    {
        double[] least = [.. needed.Select((area, member) => braces[member] ? area : 0)];
        for (int round = 0; round < MostRounds; round++)
        {
            work.ThrowIfStopped();
            var result = optimize(model.Assuming(new DesignAssumptions(braces, least)), work.Inner());
            stopped |= result.Status == ResultStatus.Stopped && (work.IsStopped || result.Design is not null);
            if (result.Design is null || Offer(result))
                return;
            double[] now = BraceAreas.For(model.WithAreas(result.Areas));
            least = [.. least.Select((area, member) => braces[member] ? Math.Max(Growth * area, now[member]) : 0)];
        }
    }

    /// <summary>Keeps a result's design if it is the best. Returns whether it is as good as was assumed.</summary>
    private bool Offer(DesignResult result)
    {
        var design = model.WithAreas(result.Areas);
        if (judge(design, Outcome.ForLastSearch(work)) is not { } judged)
            return false;
        Keep(judged with { Warnings = result.Warnings });
        double assumed =
            result.Objective == Objective.Volume ? judged.Value : result.Value ?? result.LoadFactor ?? judged.Value;
        return !judged.Sense.IsWorse(judged.Value, assumed, SameValue);
    }

    /// <summary>The result is never worse than the model's own design.</summary>
    private void OfferTheStart(Objective objective)
    {
        var space = new AreaSpace(model);
        double[] start =
            objective == Objective.Volume ? space.Of(model) : space.Within(space.Of(model), model.MaxVolume);
        if (judge(space.Design(start), work.Inner()) is { } judged)
            Keep(judged);
    }

    private void Keep(Outcome judged)
    {
        if (best is null || judged.Sense.IsWorse(best.Value, judged.Value, 0))
            best = judged;
        history.Record(Phase, best.Value, bound);
    }

    private bool IsWithinGap() => best is not null && (best with { Bound = bound }).Gap <= gap;

    /// <param name="ideal">The first result, if its braces work.</param>
    private Outcome Finished(DesignResult? ideal)
    {
        if (best is null)
        {
            return new Outcome(stopped ? ResultStatus.Stopped : ResultStatus.Collapsed)
            {
                Bound = bound,
                IsLocal = true,
                Warnings = stopped
                    ? []
                    : ["No design was found whose struts are braced well enough. It is not proved that none exists."],
            };
        }

        var outcome = best with
        {
            Status = stopped ? ResultStatus.Stopped : ideal?.Status ?? ResultStatus.Solved,
            Bound = Uncrossed(best),
        };
        bool isProved =
            outcome.Gap <= gap || (ideal is { IsLocal: false } && (outcome.Bound is null) == (bound is null));
        outcome = outcome with { IsLocal = !isProved };
        if (ideal is not null)
            return outcome;
        const string Note =
            "The best design for perfect braces leaves some of them too weak to hold their struts. In this design each "
            + "strut either has braces that work or is sized without them. The bound is that for perfect braces.";
        return outcome with { Warnings = [Note, .. outcome.Warnings] };
    }

    /// <summary>
    /// A design that drops the last member of a line has a shorter strut than was assumed, and so may pass the bound.
    /// That is then no bound.
    /// </summary>
    private double? Uncrossed(Outcome design)
    {
        if (bound is not { } proved || !design.Sense.IsWorse(proved, design.Value, 0))
            return bound;
        return design.Sense.IsWorse(proved, design.Value, Sense.TieTolerance) ? null : design.Value;
    }
}
