using Redundancy.Execution;
using Redundancy.Statics;

namespace Redundancy.Plastic.Frames;

/// <summary>
/// The places between the ends of the beams at which a design checks them: midspan, and wherever a hinge has been seen.
/// </summary>
internal sealed class HingePlaces(TrussModel frame)
{
    private readonly Dictionary<int, SpanCuts> cuts = frame.Members.ToDictionary(
        member => member.Index,
        _ => SpanCuts.Halves
    );

    /// <summary>Some true states of a frame again, on one fibre model that has sections at their hinges.</summary>
    public static (LimitProblem Problem, Hit[] Hits) OnFibres(TrussModel frame, IReadOnlyList<Hit> hits, Work work)
    {
        var places = new HingePlaces(frame);
        places.Add(hits);
        var problem = new LimitProblem(places.Relaxed());
        var solved = new Hit[hits.Count];
        work.For(solved.Length, (k, _) =>
        {
            var state = LimitSolver.SolveOnce(problem, hits[k].LoadCase, problem.After(hits[k].Events), work.Inner(1));
            solved[k] = new Hit(hits[k].Events, hits[k].LoadCase, state);
        });
        return (problem, solved);
    }

    /// <summary>Adds the hinges of some true states, and returns the members that have a new place.</summary>
    public HashSet<int> Add(IEnumerable<Hit> hits)
    {
        HashSet<int> changed = [];
        foreach (var hinge in hits.SelectMany(hit => hit.State.Yield?.Hinges ?? []))
        {
            var more = cuts[hinge.Member].With([hinge.Place]);
            if (more.Places.Length == cuts[hinge.Member].Places.Length)
                continue;
            cuts[hinge.Member] = more;
            changed.Add(hinge.Member);
        }

        return changed;
    }

    /// <summary>
    /// The fibre model that is checked at these places alone. Its mechanisms are true ones, so no design of the frame
    /// is better than its optimum.
    /// </summary>
    public TrussModel Relaxed() =>
        frame.OnFibres(cuts.ToDictionary(each => each.Key, each => each.Value with { IsSafe = false }));

    /// <summary>The fibre model that proves every span. What it carries, the frame carries too.</summary>
    public TrussModel Safe() => frame.OnFibres(new Dictionary<int, SpanCuts>(cuts));
}
