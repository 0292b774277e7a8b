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
