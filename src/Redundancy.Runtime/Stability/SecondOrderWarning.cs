using Redundancy.Critical;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Sparse;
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

    private const string BucklesFirst =
        "The frame buckles before it reaches its collapse load, so the load factor is too high.";

    private const string Effect =
        "The load acts on the displaced frame, which is not allowed for, so the load factor may be too high.";

    public static string[] Of(LimitResult result, Work work)
    {
        string where = SwayWarnings.Where(result.Scenario);
        try
        {
            if (Below(LeastFactor, result.Model, result.Scenario, work) is { CriticalFactor: { } stated })
            {
                bool isUnstable =
                    result.LoadFactor is > 0 && AtCollapse(Unstable, result, work) is { BucklingMembers: [] };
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
                    Invariant($"{where}, the frame sways elastically at only {atCollapse:G3} times its collapse load. ")
                        + (atCollapse < Unstable ? BucklesFirst : Effect),
                ];
            }

            return [];
        }
        catch (InvalidModelException missing)
        {
            return
            [
                Invariant(
                    $"The stability factor could not be found. Below {LeastFactor}, the load factor may be too high. "
                ) + missing.Findings[0].Message,
            ];
        }
    }

    /// <summary>The stability of a result's scenario under its collapse load, if its factor is below a level.</summary>
    private static StabilityResult? AtCollapse(double level, LimitResult result, Work work) =>
        Below(level, result.Model.WithVariableLoadTimes(result.LoadFactor!.Value), result.Scenario, work);

    /// <summary>The stability of a scenario, if its factor is below a level.</summary>
    private static StabilityResult? Below(double level, TrussModel model, Scenario scenario, Work work)
    {
        scenario = model.Own(scenario);
        ElasticProblem.RequireModulus(model, "the stability factor");
        var problem = new CriticalProblem(new ElasticProblem(model, work));
        var states = ScenarioStates.Of(problem.Elastic, model.SectionsIn(scenario), scenario.LoadCase.Index, work);
        var state = CriticalState.Below(level, problem, states, new NormalFactor(problem.Pattern), work);
        return state.Value < level ? state.ToResult(problem, scenario) : null;
    }
}
