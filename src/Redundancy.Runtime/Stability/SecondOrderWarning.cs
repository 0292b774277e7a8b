using Redundancy.Critical;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Sparse;
using Redundancy.Validation;
using static System.FormattableString;

namespace Redundancy.Stability;

/// <summary>
/// Says where a frame is too near elastic instability for a plastic analysis of its undeformed shape.
/// </summary>
internal static class SecondOrderWarning
{
    /// <summary>The least stability factor for a first-order plastic analysis: EN 1993-1-1, 5.2.1.</summary>
    private const double LeastFactor = 15;

    /// <summary>
    /// From this factor on the collapse load, sway takes nothing from it, by Wood's form of Merchant's rule.
    /// </summary>
    private const double LeastFactorAtCollapse = 10;

    /// <summary>Below this factor on the collapse load, the frame sways before it gets there.</summary>
    private const double Unstable = 1;

    /// <summary>Other losses are examined up to this many scenarios times members, which is quick.</summary>
    private const int MostExamined = 20_000;

    private const string BucklesFirst =
        $"The frame buckles before it reaches its collapse load, so {DoubtPhrases.TooHigh}.";

    private const string TimesCollapseLoad = "times its collapse load";

    private const string CheckTheRest = "The stability measure searches every scenario.";

    private const string Effect =
        $"The load acts on the displaced frame, which is not allowed for, so {DoubtPhrases.MayBeTooHigh}.";

    /// <summary>Whether a warning already says that the load factor is out of reach.</summary>
    public static bool SaysUnstable(string warning) => warning.EndsWith(BucklesFirst, StringComparison.Ordinal);

    /// <summary>Whether a warning is of sway near collapse, in a frame that is stiff at a load factor of 1.</summary>
    public static bool SparesStatedLoad(string warning) =>
        warning.Contains(TimesCollapseLoad, StringComparison.Ordinal);

    public static string[] Of(LimitResult result, Work work)
    {
        string where = SwayWarnings.Where(result.Scenario);
        try
        {
            if (Below(LeastFactor, result.Model, result.Scenario, work) is { CriticalFactor: { } stated })
            {
                bool isUnstable = result.LoadFactor is > 0 && Sways(AtCollapse(Unstable, result, work));
                return
                [
                    Invariant($"The stability factor is below {LeastFactor}. {where}, it is {stated:G3}. ")
                        + (isUnstable ? BucklesFirst : Effect),
                ];
            }

            // A member that buckles by itself is allowed for by its resistance.
            if (
                result.LoadFactor is > 1
                && AtCollapse(LeastFactorAtCollapse, result, work)
                    is { CriticalFactor: { } atCollapse, BucklingMembers: [] }
            )
            {
                return
                [
                    Invariant($"{where}, the frame sways elastically at only {atCollapse:G3} {TimesCollapseLoad}. ")
                        + (atCollapse is > 0 and < Unstable ? BucklesFirst : Effect),
                ];
            }

            return [];
        }
        catch (InvalidModelException missing)
        {
            return
            [
                Invariant(
                    $"The stability factor could not be found. Below {LeastFactor}, {DoubtPhrases.MayBeTooHigh}. "
                ) + missing.Findings[0].Message,
            ];
        }
    }

    /// <summary>
    /// Names a single event after which the frame sways under the load that a worst case vouches for. The loss of a
    /// brace can do that without lowering the plastic load factor.
    /// </summary>
    public static string[] OfOtherLosses(LimitResult worst, int maxEvents, Work work)
    {
        int loadCases = worst.Model.LoadCases.Count;
        long size = (long)worst.Model.Events.Count * loadCases * worst.Model.Members.Count;
        if (worst.LoadFactor is not { } factor || !HasStiffness(worst.Model))
            return [];
        if (size > MostExamined)
            return [$"Sway has been checked only in the scenario that governs. {CheckTheRest}"];
        var model = worst.Model.WithVariableLoadTimes(factor);
        var problem = new CriticalProblem(new ElasticProblem(model, work));
        var swaying =
            from loadCase in model.LoadCases
            where loadCase.Allows(1)
            from damage in model.Events
            let result = Below(Unstable, problem, new Scenario(loadCase, damage), work)
            where Sways(result)
            select result;
        if (swaying.MinBy(result => result.CriticalFactor) is not { } least)
        {
            const string OnlySingles = "Sway has been checked only after single events and where it governs.";
            return maxEvents > 1 ? [$"{OnlySingles} {CheckTheRest}"] : [];
        }

        string where = SwayWarnings.Where(least.Scenario);
        return
        [
            Invariant($"{where}, the frame sways elastically at only {least.CriticalFactor:G3} times the load of the ")
                + $"worst case, so {DoubtPhrases.TooHigh}.",
        ];
    }

    private static bool HasStiffness(TrussModel model) =>
        Validator.RequireStiffness(model.Definition, "the stability factor").Count == 0;

    /// <summary>
    /// A member that buckles by itself is allowed for by its resistance. A factor of 0 is that of a free pin, which has
    /// a warning of its own, or is part of a joined strut.
    /// </summary>
    private static bool Sways(StabilityResult? result) => result is { CriticalFactor: > 0, BucklingMembers: [] };

    /// <summary>The stability of a result's scenario under its collapse load, if its factor is below a level.</summary>
    private static StabilityResult? AtCollapse(double level, LimitResult result, Work work) =>
        Below(level, result.Model.WithVariableLoadTimes(result.LoadFactor!.Value), result.Scenario, work);

    /// <summary>The stability of a scenario, if its factor is below a level.</summary>
    private static StabilityResult? Below(double level, TrussModel model, Scenario scenario, Work work)
    {
        ElasticProblem.RequireModulus(model, "the stability factor");
        return Below(level, new CriticalProblem(new ElasticProblem(model, work)), model.Own(scenario), work);
    }

    private static StabilityResult? Below(double level, CriticalProblem problem, Scenario scenario, Work work)
    {
        var sections = problem.Model.SectionsIn(scenario);
        var states = ScenarioStates.Of(problem.Elastic, sections, scenario.LoadCase.Index, work);
        var state = CriticalState.Below(level, problem, states, new NormalFactor(problem.Pattern), work);
        return state.Value < level ? state.ToResult(problem, scenario) : null;
    }
}
