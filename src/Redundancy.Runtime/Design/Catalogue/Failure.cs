using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Plastic;
using Redundancy.Plastic.Frames;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>How a failure was seen, which decides the inequality that it gives.</summary>
internal enum FailureKind
{
    /// <summary>A collapse mode under the permanent load alone.</summary>
    Collapse,

    /// <summary>A collapse mode under the load that a requirement asks for.</summary>
    Yielding,

    /// <summary>A mechanism that the whole load drives.</summary>
    Mechanism,

    /// <summary>An elastic movement under the whole load.</summary>
    Deflection,

    /// <summary>A collapse factor or a critical factor that is too low. It has no movement, and gives no cut.</summary>
    LowFactor,
}

/// <summary>A scenario in which some truss misses a requirement, with the movement that shows it.</summary>
/// <param name="Requirement">The place of the requirement in its list.</param>
/// <param name="Scenario">The scenario.</param>
/// <param name="Kind">What the movement is.</param>
/// <param name="Movement">It goes by free degree of freedom.</param>
internal sealed record Failure(int Requirement, Scored Scenario, FailureKind Kind, double[] Movement)
{
    /// <summary>Whether it is of the scenario's sudden state.</summary>
    public bool IsSudden { get; init; }

    /// <summary>The strains and works of a frame's collapse mode, which its nodes alone do not show.</summary>
    public FrameMechanism? OfFrame { get; init; }

    /// <summary>Under a limit on stress, the column that is used most.</summary>
    public int? Overloaded { get; init; }

    /// <summary>The scenario in which a check found a factor too low.</summary>
    public static Failure OfLowFactor(RequirementResult check, int requirement)
    {
        var scenario = check.Worst.Scenario;
        var scored = new Scored([.. scenario.Events.Select(damage => damage.Index)], scenario.LoadCase.Index, 0);
        return new Failure(requirement, scored, FailureKind.LowFactor, []);
    }

    /// <summary>The scenarios that a search by load factor ranks on a board.</summary>
    public static Failure[] OfLoadFactor(LimitProblem problem, int requirement, LimitBoard board, Work work)
    {
        WorstCaseSearch.Fill(problem, board, work);
        IReadOnlyList<Hit> hits = board.Top;
        if (problem.IsRefined)
            (problem, hits) = HingePlaces.OnFibres(problem.Model.Frame, hits, work);
        Failure Of(Hit hit)
        {
            var kind = hit.Value < 0 ? FailureKind.Collapse : FailureKind.Yielding;
            var scenario = new Scored(hit.Events, hit.LoadCase, hit.Value);
            return new Failure(requirement, scenario, kind, hit.State.Mode!)
            {
                IsSudden = hit.State.IsSudden,
                OfFrame = problem.Structure.HasBeams ? new FrameMechanism(problem, hit) : null,
            };
        }

        return [.. hits.Where(hit => hit.State.Mode is not null).Select(Of)];
    }

    /// <summary>Some of the worst scenarios in which an elastic measure is above a limit.</summary>
    public static Failure[] OfResponse(TrussModel truss, int requirement, Requirement limit, int most, Work work)
    {
        var problem = new ElasticProblem(truss, work);
        var board = new ValueBoard(top: most);
        new ElasticScan(problem, KnownMeasures.Elastic(limit.Measure)!, work).Update(board);
        Scored[] scenarios = [.. board.Top.Where(scenario => scenario.Value > limit.Limit)];
        bool asksStrength = KnownMeasures.StrengthFor(limit) is not null;
        var failures = new Failure[scenarios.Length];
        work.For(failures.Length, (k, _) =>
        {
            var factor = new StiffnessFactor(problem, problem.SectionsAfter(scenarios[k].Events), work);
            var state = SlackCables.Analyze(factor, scenarios[k].LoadCase, work);
            var kind = state.IsCollapsed ? FailureKind.Mechanism : FailureKind.Deflection;
            failures[k] = new Failure(requirement, scenarios[k], kind, state.Mode ?? state.Deformation!.Movement)
            {
                Overloaded = asksStrength && !state.IsCollapsed ? PlaceOfLargest(state.Utilizations()) : null,
            };
        });
        return failures;
    }

    private static int PlaceOfLargest(double[] values) => Array.IndexOf(values, values.Max());
}
