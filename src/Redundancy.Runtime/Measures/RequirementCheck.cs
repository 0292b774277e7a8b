using System.Globalization;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>Checks requirements on a design, for any measure, over all of their scenarios.</summary>
internal static class RequirementCheck
{
    /// <summary>A limit that is missed by less than this share is met: the analyses are no more accurate.</summary>
    public const double Rounding = 1e-9;

    /// <summary>
    /// The given requirements, or else the model's, or else a load factor of 1; each valid, and with its α.
    /// </summary>
    public static Requirement[] Resolve(TrussModel model, IEnumerable<Requirement>? requirements)
    {
        Requirement[] all =
        [
            .. requirements ?? (model.Requirements.Count > 0 ? model.Requirements : [new(Measure.LoadFactor, 1)]),
        ];
        if (all.Length == 0)
            throw new ArgumentException(
                "Give at least one requirement, or null for the model's.",
                nameof(requirements)
            );
        Array.ForEach(all, requirement => Validate(model, requirement, nameof(requirements)));
        return Array.ConvertAll(all, requirement =>
            requirement with
            {
                MaxEvents = requirement.MaxEvents ?? model.MaxEvents,
            }
        );
    }

    /// <summary>Refuses a requirement that means nothing, or that the model lacks the data for.</summary>
    public static void Validate(TrussModel model, Requirement requirement, string parameter)
    {
        ArgumentNullException.ThrowIfNull(requirement, parameter);
        Validate(model, requirement.Measure, parameter);
        if (!double.IsFinite(requirement.Limit) || requirement.Limit <= 0)
            throw new ArgumentOutOfRangeException(
                parameter,
                requirement.Limit,
                "A limit must be finite and above zero."
            );
        if (requirement.MaxEvents < 0)
            throw new ArgumentOutOfRangeException(
                parameter,
                requirement.MaxEvents,
                "The number of events cannot be negative."
            );
    }

    public static void Validate(TrussModel model, Measure measure, string parameter)
    {
        if (!Enum.IsDefined(measure))
            throw new ArgumentOutOfRangeException(parameter, measure, "There is no such measure.");
        if (measure != Measure.LoadFactor)
            ElasticProblem.RequireModulus(model);
    }

    public static RequirementResult Run(TrussModel design, Requirement requirement, Work work) =>
        Judge(requirement, Worst(design.WithDamage(requirement.MaxEvents), requirement.Measure, work));

    public static RequirementResult Judge(Requirement requirement, ScenarioValue worst) =>
        new(
            requirement,
            worst.Value is { } value ? Meets(requirement, value) : worst.Status == ResultStatus.Unbounded,
            worst
        );

    public static bool Meets(Requirement requirement, double value) =>
        requirement.Measure == Measure.LoadFactor
            ? value >= requirement.Limit * (1 - Rounding)
            : value <= requirement.Limit * (1 + Rounding);

    /// <summary>One worst scenario at the model's own α.</summary>
    public static ScenarioValue Worst(TrussModel model, Measure measure, Work work)
    {
        if (measure != Measure.LoadFactor)
            return ElasticSearch.Worst(model, measure, work).ToResult(model);
        var board = new Leaderboard(0);
        WorstCaseSearch.Fill(new LimitProblem(model), board, work);
        return board.Worst is { } hit
            ? ToResult(model, hit)
            : new ScenarioValue(model.Scenario(0, []), ResultStatus.Unbounded, null);
    }

    /// <summary>The worst load case with every event at once, or null for a measure that damage can improve.</summary>
    public static ScenarioValue? WithEveryEvent(TrussModel model, Measure measure, Work work)
    {
        int[] all = [.. Enumerable.Range(0, model.Events.Count)];
        var loadCases = Enumerable.Range(0, model.LoadCases.Count);
        if (measure == Measure.LoadFactor)
        {
            var problem = new LimitProblem(model);
            var left = problem.After(all);
            return ToResult(
                model,
                loadCases
                    .Select(c => new Hit(all, c, LimitSolver.SolveOnce(problem, c, left, work)))
                    .MinBy(hit => hit.Value)!
            );
        }

        if (measure != Measure.Compliance)
            return null;
        var elastic = new ElasticProblem(model, work);
        var factor = new StiffnessFactor(elastic, elastic.Shares(all), work);
        return loadCases
            .Select(c => new Scored(all, c, factor.Analyze(c).ValueOf(measure)))
            .MaxBy(scored => scored.Value)!
            .ToResult(model);
    }

    public static ScenarioValue ToResult(TrussModel model, Hit hit) =>
        new(
            model.Scenario(hit.LoadCase, hit.Events),
            hit.State.Status,
            hit.State.Status == ResultStatus.Solved ? hit.Value : null
        );

    /// <summary>A requirement in words, for messages.</summary>
    public static string Describe(Requirement requirement) =>
        (
            requirement.Measure == Measure.LoadFactor
                ? "load factor at least"
                : requirement.Measure.ToString().ToLowerInvariant() + " at most"
        ) + string.Create(CultureInfo.InvariantCulture, $" {requirement.Limit:G6} at α = {requirement.MaxEvents}");
}
