using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Finds the losses that leave the members and supports of a node in one line or plane. While two or three arms that
/// span the space remain, the node is not flat. So only the events that take one of those are tried, and the work at a
/// node is in proportion to its members.
/// </summary>
internal sealed class FlatJointSearch
{
    /// <summary>Enough for every loss at a node of eight members. The smallest losses are tried first.</summary>
    private const int MostLosses = 256;

    private readonly NodeArms arms;
    private readonly JointTolerance tolerance;
    private readonly TrussVector[] at;
    private readonly ILookup<int, int> eventsOfMember;

    public FlatJointSearch(NodeArms arms, ResolvedEvent[] events, JointTolerance tolerance)
    {
        this.arms = arms;
        this.tolerance = tolerance;
        at = arms.At;
        eventsOfMember = DamageEvents.ByMember(events);
    }

    /// <summary>The ways in which a node is flat after at most α events, exactly or nearly, by their number.</summary>
    public List<FlatJoint> At(int node, int alpha)
    {
        var found = new List<FlatJoint>();
        var supports = arms.Supports(node);

        // A loss is never extended by its barred events: those sets are reached by an earlier branch.
        var losses = new Queue<(int[] Lost, int[] Barred)>();
        losses.Enqueue(([], []));
        for (int tried = 0; tried < MostLosses && losses.Count > 0; tried++)
        {
            var (lost, barred) = losses.Dequeue();
            Arm[] left = [.. arms.Members[node].Where(arm => !eventsOfMember[arm.Member].Any(lost.Contains))];
            if (left.Length == 0)
                continue;
            var spanning = Examine(new Remains(node, left, [.. left, .. supports], lost), found);
            if (lost.Length == alpha)
                continue;
            int[] next = [.. spanning.SelectMany(arm => eventsOfMember[arm.Member]).Except(barred)];
            for (int k = 0; k < next.Length && losses.Count < MostLosses; k++)
                losses.Enqueue(([.. lost, next[k]], [.. barred, .. next.Take(k)]));
        }

        return found;
    }

    /// <summary>Adds the joint if it is flat. Returns the arms of which one must go to make it any flatter.</summary>
    private Arm[] Examine(Remains remains, List<FlatJoint> found)
    {
        int bending = Array.FindIndex(remains.Members, arms.Bends);
        if (bending >= 0)
            return [remains.Members[bending]];

        int node = remains.Node;
        var first = Greatest(remains.Members, arm => arm.Length(node, at));
        var along = first.Direction(node, at);
        double Sine(Arm arm) => Geometry.Cross(along, arm.Direction(node, at)).Length;
        var second = Greatest(remains.All, Sine);
        Coplanarity[] InLine(Arm arm) => arm == first ? [] : Coplanarity.OfLine(node, first, arm, at);
        if (Sine(second) <= tolerance.WidestAngle && TryAdd(remains, JointShape.Straight, InLine, found))
            return [];
        if (at[node].Dimension == 2)
            return [first, second];

        var normal = Geometry.Cross(along, second.Direction(node, at));
        double Volume(Arm arm) => Math.Abs(Geometry.Dot(normal, arm.Direction(node, at)));
        var third = Greatest(remains.All, Volume);
        Coplanarity[] InPlane(Arm arm) => arm == first || arm == second ? [] : [new(node, first, second, arm)];
        if (Volume(third) <= tolerance.WidestAngle && TryAdd(remains, JointShape.Flat, InPlane, found))
            return [first, second];
        return [first, second, third];
    }

    /// <summary>Adds the joint if every arm that remains is near the line or plane, and returns whether so.</summary>
    private bool TryAdd(Remains remains, JointShape shape, Func<Arm, Coplanarity[]> conditionsOf, List<FlatJoint> found)
    {
        Coplanarity[] conditions = [.. remains.All.SelectMany(conditionsOf)];
        if (!tolerance.AdmitsAll(conditions))
            return false;
        var joint = new FlatJoint(remains.Node, shape, remains.Members, conditions) { Lost = remains.Lost };
        if (conditions.Length > 0)
            found.Add(joint);

        // A flat joint carries a load only if that lies exactly in its line or plane, as weight does in a vertical one.
        foreach (var ofLoad in arms.Loads(remains.Node, remains.Lost.Length).Select(conditionsOf))
        {
            if (ofLoad.Length > 0 && tolerance.AdmitsAll(ofLoad))
                found.Add(joint with { Conditions = ofLoad, IsOfLoad = true });
        }

        return true;
    }

    private static Arm Greatest(Arm[] candidates, Func<Arm, double> measure)
    {
        var best = candidates[0];
        double greatest = double.MinValue;
        foreach (var arm in candidates)
        {
            double value = measure(arm);
            if (value <= greatest)
                continue;
            best = arm;
            greatest = value;
        }

        return best;
    }

    /// <summary>What some events leave at a node: its members, and those together with its supports.</summary>
    private sealed record Remains(int Node, Arm[] Members, Arm[] All, int[] Lost);
}
