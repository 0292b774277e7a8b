using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Names joints that miss a line or plane by no more than rounded coordinates explain. A straight line of members
/// carries force through a pin with no help. With the least kink, it carries none unless something holds the pin.
/// </summary>
internal sealed class FlatJointCheck
{
    /// <summary>A kink above this angle, in radians, can be seen on a drawing, and is taken as meant.</summary>
    private const double WidestAngle = 0.01;

    /// <summary>A node can be √3/2 of a step from its true place, and a snap needs some room beyond that.</summary>
    private const double SnapSteps = 1.25;

    /// <summary>The members at a node where two braces cross.</summary>
    private const int CrossingMembers = 4;

    private readonly TrussDefinition truss;
    private readonly NodeArms arms;
    private readonly ResolvedEvent[] events;
    private readonly CoordinateRounding rounding;
    private readonly MemberLines lines;
    private readonly FlatJointSearch search;

    private FlatJointCheck(TrussDefinition truss)
    {
        this.truss = truss;
        var topology = new Topology(truss);
        arms = new NodeArms(truss, topology);

        // What is left of a member holds a slight kink with ease.
        events = [.. DamageEvents.Resolve(truss, topology).Where(damage => damage.Residual == 0)];
        rounding = new CoordinateRounding(arms.At, truss.Units);
        var tolerance = new JointTolerance(arms.At, WidestAngle, rounding.Allowance);
        lines = new MemberLines(arms, tolerance);
        search = new FlatJointSearch(arms, events, tolerance);
    }

    public static void Run(TrussDefinition truss, ProblemList problems)
    {
        var check = new FlatJointCheck(truss);
        int alpha = truss.GreatestAlpha();
        var joints = new List<FlatJoint>();
        for (int node = 0; node < truss.Nodes.Count; node++)
        {
            problems.ThrowIfCancelled();
            if (check.arms.IsPinned(node) || problems.Has(Rules.NearMechanism, truss.NodeAt(node).Path))
                continue;
            if (check.FirstInexact(node, alpha) is { } joint)
                joints.Add(joint);
        }

        if (joints.Count > 0)
            check.Report(joints, problems);
    }

    private static string Describe(FlatJoint joint) =>
        (joint.Shape, joint.IsOfLoad) switch
        {
            (JointShape.Crossing, _) => "the members that cross there miss their lines",
            (JointShape.Straight, false) => "its members miss one line",
            (JointShape.Straight, true) => "its members miss the line of its load",
            (_, false) => "its members miss one plane",
            (_, true) => "the plane of its members misses its load",
        };

    /// <summary>The least number of one significant digit that is no smaller than a value.</summary>
    private static double RoundedUp(double value)
    {
        double place = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return Math.Ceiling(value / place) * place;
    }

    private FlatJoint? FirstInexact(int node, int alpha) =>
        Crossing(node)
            .Concat(search.At(node, alpha))
            .FirstOrDefault(joint => !joint.IsExact(arms.At) && !lines.IsOnCurve(joint));

    /// <summary>The joint of two braces that cross at a node and meet nothing else there, if it is one.</summary>
    private FlatJoint[] Crossing(int node)
    {
        if (arms.Members[node].Count != CrossingMembers || arms.Members[node].Exists(arms.Bends))
            return [];
        FlatJoint[] braces = [.. lines.At(node)];
        Arm[] members = [.. braces.SelectMany(brace => brace.Members).Distinct()];
        if (braces.Length != 2 || members.Length != CrossingMembers)
            return [];
        return [new(node, JointShape.Crossing, members, [.. braces.SelectMany(brace => brace.Conditions)])];
    }

    /// <summary>One finding for each shape, all with the one distance that should mend the whole truss.</summary>
    private void Report(List<FlatJoint> joints, ProblemList problems)
    {
        double step = joints.SelectMany(joint => joint.Conditions).Max(rounding.CoarsestStep);
        double distance = RoundedUp(SnapSteps * step);
        foreach (var alike in joints.GroupBy(joint => joint.Shape))
        {
            var first = alike.First();
            var node = truss.NodeAt(first.Node);
            string shape = first.Shape == JointShape.Flat ? "flat" : "straight";
            string loss = Names.List(first.Lost.OrderBy(e => e).Select(e => events[e].Id));
            string when = first.Lost.Length == 0 ? "" : $" after losing {loss}";
            string others = Names.Also(alike.Select(joint => truss.Nodes[joint.Node].Id));
            double offset = first.Conditions.Max(condition => condition.Offset(arms.At));
            problems.Add(
                Rules.NearlyFlatJoint,
                node.Key("at"),
                $"{node.Subject} is nearly {shape}{when}{others}: {Describe(first)} "
                    + $"by {offset:G2} {truss.Units.LengthSymbol}, which can change the results entirely; "
                    + $"if that is rounding, give the coordinates in full, "
                    + $"or use --snap {distance:G6} or TrussModel.Snap({distance:G6})"
            );
        }
    }
}
