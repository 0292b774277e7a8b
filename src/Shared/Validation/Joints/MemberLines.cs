using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Members that continue each other through a node. A cambered chord is nearly straight at every node, so a line is
/// followed to both its ends to tell it from a straight one.
/// </summary>
internal sealed class MemberLines(NodeArms arms, JointTolerance tolerance)
{
    /// <summary>
    /// A line is followed through kinks of this many times the allowance. Rounding makes some kinks of a smooth curve
    /// smaller and others larger, and the curve must not fall into short pieces that each look straight.
    /// </summary>
    private const double FollowedKink = 3;

    private readonly TrussVector[] at = arms.At;

    /// <summary>Whether a member is part of a curve at one of its ends, for the lines followed so far.</summary>
    private readonly Dictionary<(int Node, int Member), bool> curved = [];

    /// <summary>Each member at a node that is in line with an earlier one, with that one.</summary>
    public IEnumerable<FlatJoint> At(int node)
    {
        var members = arms.Members[node];
        for (int k = 1; k < members.Count; k++)
        {
            var later = members[k];
            int partner = members.FindIndex(0, k, earlier => AreInLine(node, earlier, later));
            if (partner < 0)
                continue;
            var conditions = Coplanarity.OfLine(node, members[partner], later, at);
            yield return new FlatJoint(node, JointShape.Straight, [members[partner], later], conditions);
        }
    }

    /// <summary>Whether a joint misses its line or plane because a line of members through it is a curve.</summary>
    public bool IsOnCurve(FlatJoint joint) =>
        joint.Conditions.Any(condition => !condition.IsExact(at) && IsOnCurve(condition));

    private bool IsOnCurve(Coplanarity condition) =>
        IsCurved(condition.Node, condition.A, condition.B)
        || IsCurved(condition.Node, condition.A, condition.C)
        || IsCurved(condition.Node, condition.B, condition.C);

    private bool IsCurved(int node, Arm back, Arm on)
    {
        if (back.IsFixed || on.IsFixed || !Continues(node, back, on))
            return false;
        if (!curved.ContainsKey((node, on.Member)))
        {
            var visited = new HashSet<int> { node };
            var behind = Follow(node, back, visited);
            behind.Reverse();
            Judge([.. behind, new Station(node, back, on), .. Follow(node, on, visited)]);
        }

        return curved[(node, on.Member)];
    }

    /// <summary>The nodes along a line, from the far end of an arm onward.</summary>
    private List<Station> Follow(int node, Arm arm, HashSet<int> visited)
    {
        var stations = new List<Station>();
        while (true)
        {
            int reached = arm.End;
            var back = Arm.To(node, arm.Member);
            var members = arms.Members[reached];
            int next = visited.Add(reached) ? members.FindIndex(on => Continues(reached, back, on)) : -1;
            stations.Add(new Station(reached, back, next < 0 ? back : members[next]));
            if (next < 0)
                return stations;
            node = reached;
            arm = members[next];
        }
    }

    /// <summary>A line is no curve if it is straight, or is two straight halves that meet at a slight ridge.</summary>
    private void Judge(Station[] line)
    {
        int last = line.Length - 1;
        double Rise(int k) => Geometry.DistanceToSegment(at[line[k].Node], at[line[0].Node], at[line[last].Node]);
        int ridge = Enumerable.Range(1, last - 1).OrderByDescending(Rise).First();
        bool isStraight = IsStraight(line, 0, last);
        bool hasStraightHalves = IsStraight(line, 0, ridge) && IsStraight(line, ridge, last);
        for (int k = 1; k < last; k++)
        {
            bool isCurved = !isStraight && (k == ridge || !hasStraightHalves);
            curved[(line[k].Node, line[k].One.Member)] = isCurved;
            curved[(line[k].Node, line[k].Other.Member)] = isCurved;
        }
    }

    private bool IsStraight(Station[] line, int first, int last)
    {
        var start = Arm.To(line[first].Node);
        var end = Arm.To(line[last].Node);
        bool IsOnLine(Station station) =>
            station.Node != start.End
            && station.Node != end.End
            && tolerance.AdmitsAll(Coplanarity.OfLine(station.Node, start, end, at));
        return line.Take(last).Skip(first + 1).All(IsOnLine);
    }

    private bool Continues(int node, Arm back, Arm on) =>
        Geometry.Dot(back.Direction(node, at), on.Direction(node, at)) < 0 && AreInLine(node, back, on, FollowedKink);

    private bool AreInLine(int node, Arm a, Arm b, double factor = 1) =>
        Geometry.Cross(a.Direction(node, at), b.Direction(node, at)).Length <= tolerance.WidestAngle
        && tolerance.AdmitsAll(Coplanarity.OfLine(node, a, b, at), factor);

    /// <summary>A node on a line, with the line's members there.</summary>
    private sealed record Station(int Node, Arm One, Arm Other);
}
