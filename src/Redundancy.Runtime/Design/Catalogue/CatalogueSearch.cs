using Redundancy.Design.Catalogue.Choice;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// What the searches for the least volume and for the best worst case share: their start and their end.
/// </summary>
internal abstract class CatalogueSearch(SectionChoices choices, OptimizeOptions options, History history, Work work)
{
    /// <summary>Without a time limit, a search gives up its proof after this effort: about a minute.</summary>
    private const double UsualEffort = 50 * Effort.Step;

    /// <summary>On a large model it is allowed the effort of analysing so many designs, if that is more.</summary>
    private const int UsualDesigns = 100;

    /// <summary>Analyses tell two values apart no more finely than this.</summary>
    private const double FinestGap = 1e-8;

    protected SectionChoices Choices => choices;

    protected double Gap => Math.Max(options.Gap, FinestGap);

    protected History History => history;

    protected Work Work => work;

    protected Effort Effort { get; } = new(work);

    protected CutPool Pool { get; } = new(choices);

    protected Shortlists Shortlists { get; } = new(choices);

    /// <summary>Whether more time would bring the proof, because every failure gave a cut.</summary>
    protected bool TimeWouldHelp { get; set; }

    public Outcome Run()
    {
        Outcome outcome;
        try
        {
            outcome = Search();
        }
        catch (OperationCanceledException)
        {
            return Found(ResultStatus.Stopped);
        }
        catch (SolverException failure)
            when (failure.IsNumerical && Found(ResultStatus.Stopped) is { Design: not null } found)
        {
            return found with { Warnings = [failure.DesignWarning] };
        }

        const string Advice =
            "The search ended at its usual effort, before the bound reached the design. "
            + "Give a time limit to let it go on, or put members in fewer groups.";
        return outcome.IsLocal && TimeWouldHelp ? outcome with { Warnings = [.. outcome.Warnings, Advice] } : outcome;
    }

    protected abstract Outcome Search();

    /// <summary>The best design so far, and the bound.</summary>
    protected abstract Outcome Found(ResultStatus status);

    /// <summary>The effort that a search is allowed without a time limit.</summary>
    protected static double Allowance(Examiner examiner) =>
        Math.Max(UsualEffort, UsualDesigns * examiner.EffortPerDesign);

    protected bool HasTimeLimit => options.FiniteTimeLimit is not null;

    /// <summary>The outcome of a search that has ended without a design.</summary>
    protected static Outcome NoDesign(Examiner examiner, Sizer sizer)
    {
        var diagnosis = new Diagnosis(examiner);
        return sizer.IsClosed
            ? diagnosis.Infeasible()
            : new Outcome(ResultStatus.Collapsed) { IsLocal = true, Warnings = [.. diagnosis.FirstFailure()] };
    }

    /// <summary>A check of a design, with its scenario in the handles of the model that the user gets.</summary>
    protected static RequirementResult On(TrussModel design, RequirementResult check)
    {
        var worst = new ScenarioValue(design.Own(check.Worst.Scenario), check.Worst.Status, check.Worst.Value);
        return RequirementCheck.Judge(check.Requirement, worst);
    }
}
