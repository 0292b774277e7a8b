using Redundancy.Design.Sensitivity;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design;

/// <summary>
/// The least volume where a collapse factor is required. No collapse factor is above the plastic load factor, so the
/// optimum for that is the bound, and is the answer if it passes. Otherwise the lightest of three descents is taken.
/// </summary>
/// <remarks>
/// The first descent lets no member fail before the required load, which is safe and steady. The second lightens that
/// design by counting on the failures that it survives. The third does so from the plastic optimum, whose thin members
/// fail early and harmlessly.
/// </remarks>
/// <param name="model">The truss.</param>
/// <param name="requirements">The requirements, each with its α.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="history">Receives the steps.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class CollapseDesign(
    TrussModel model,
    Requirement[] requirements,
    double gap,
    History history,
    Work work
)
{
    /// <summary>Whether a requirement implies a plastic load factor, without being one.</summary>
    public static bool Relaxes(Requirement requirement) =>
        !KnownMeasures.Of(requirement).IsPlastic && KnownMeasures.Of(KnownMeasures.ImpliedBy(requirement)).IsPlastic;

    /// <summary>The requirements with a load factor in place of each collapse factor.</summary>
    public static Requirement[] Relaxed(Requirement[] requirements) =>
        Array.ConvertAll(requirements, each => Relaxes(each) ? KnownMeasures.ImpliedBy(each) : each);

    /// <param name="solvePlastic">Gives the optimum under the <see cref="Relaxed"/> requirements.</param>
    public Outcome Run(Func<DesignResult> solvePlastic)
    {
        // Where all is ductile the plastic optimum is the answer. Elsewhere it can wait, so that a stop finds a design.
        bool isDuctile = model.Members.All(member => member.Material is { AfterBuckling: 1, AfterYield: 1 });
        var plastic = isDuctile ? solvePlastic() : null;
        if (plastic?.Status == ResultStatus.Infeasible)
            return Outcome.Of(plastic);
        var best = new SensitivityOptimizer(model, requirements, gap, history, work, FirstFailure).Run(plastic);
        if (best.Design is { } safe && IsOpen(best))
            best = Lighter(best, Descend(model.WithAreas(safe.Areas), plastic: null));
        if (plastic is null && IsOpen(best))
            plastic = Attempt(solvePlastic);
        if (plastic?.Status == ResultStatus.Infeasible && best.Design is null)
            return Outcome.Of(plastic);

        best = best with { Bound = plastic?.Bound ?? best.Bound };
        if (plastic?.Design is not null && IsOpen(best))
            best = Lighter(best, Descend(model, plastic));
        return Finished(best);
    }

    /// <summary>Null if an analysis fails its check before there is a design. The other descents stand.</summary>
    private static T? Attempt<T>(Func<T> solve)
        where T : class
    {
        try
        {
            return solve();
        }
        catch (SolverException)
        {
            return null;
        }
    }

    private static IGoal FirstFailure(AreaSpace space, Requirement requirement, Work work) =>
        KnownMeasures.Of(requirement).SteadyGoal(space, requirement, work);

    private bool IsOpen(Outcome best) =>
        !work.IsStopped && !(best.Gap <= gap) && best.Status != ResultStatus.Infeasible;

    private Outcome Lighter(Outcome best, Outcome? other)
    {
        if (other?.Design is not null && (best.Design is null || other.Value < best.Value))
            best = other with { Bound = best.Bound };
        history.Record("Lightening", best.Design is null ? null : best.Value, best.Bound);
        return best;
    }

    private Outcome? Descend(TrussModel start, DesignResult? plastic)
    {
        var inner = work.Inner();
        return Attempt(() =>
            new SensitivityOptimizer(start, requirements, gap, new History(inner), inner).Run(plastic)
        );
    }

    private Outcome Finished(Outcome best)
    {
        if (work.IsStopped && best.Status != ResultStatus.Infeasible)
            best = best with { Status = ResultStatus.Stopped };
        if (best.Design is null)
            return best;

        // A design below the bound can only be rounding.
        best = best with { Bound = best.Bound is { } bound ? Math.Min(bound, best.Value) : null };
        return best with { IsLocal = !(best.Gap <= gap) };
    }
}
