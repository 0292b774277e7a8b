using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Tests.Validation;

/// <summary>
/// A frame of rigid links, which shares no code with the beam element. Each node has three movements and three turns,
/// and each support and each member that is left is a few linear constraints on them.
/// </summary>
internal sealed class FrameKinematics(TrussModel model, HashSet<int> lost)
{
    private const int PerNode = 6;
    private const int FirstTurn = 3;

    private static readonly TrussVector[] Units = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    /// <summary>Whether some load does work on a motion that the constraints allow.</summary>
    public bool HasDrivenMechanism() =>
        Escapes(
            model.LoadCases.SelectMany(c =>
                new[]
                {
                    Load(c.Permanent, c.PermanentMoments, c.PermanentDistributedLoads),
                    Load(c.Variable, c.VariableMoments, c.VariableDistributedLoads),
                }
            )
        );

    /// <summary>Whether the constraints let any node leave its place.</summary>
    public bool LetsANodeMove() => Escapes(model.Nodes.SelectMany(node => Units.Select(axis => Move(node, axis))));

    private static double[] Sum(params double[][] rows) => rows.Aggregate((sum, row) => Vectors.Plus(sum, 1, row));

    private static TrussVector Minus(TrussVector vector) => Geometry.Scale(vector, -1);

    private bool Escapes(IEnumerable<double[]> loads)
    {
        var members = model.Members.Where(member => !lost.Contains(member.Index));
        List<double[]> constraints = [.. model.Nodes.SelectMany(Supports), .. members.SelectMany(Links)];
        return BruteForceCuts.Rank([.. constraints, .. loads.Select(Vectors.Unit)]) > BruteForceCuts.Rank(constraints);
    }

    private IEnumerable<double[]> Supports(Node node)
    {
        bool plane = model.Dimension == 2;
        var held = node.Fixed | (plane ? Axes.Z : Axes.None);
        var clamped = node.FixedRotation | (plane ? Axes.XY : Axes.None);
        return Units
            .Where((_, axis) => held.HasFlag((Axes)(1 << axis)))
            .Select(axis => Move(node, axis))
            .Concat(Units.Where((_, axis) => clamped.HasFlag((Axes)(1 << axis))).Select(axis => Turn(node, axis)));
    }

    /// <summary>A rigid end carries the far node round with it: u₂ − u₁ = θ × d.</summary>
    private IEnumerable<double[]> Links(Member member)
    {
        var span = Geometry.Difference(member.To.At, member.From.At);
        double[] Apart(TrussVector along) => Sum(Move(member.To, along), Move(member.From, Minus(along)));
        double[] Follows(Node end, TrussVector along) => Sum(Apart(along), Turn(end, Geometry.Cross(along, span)));
        yield return Apart(span);
        foreach (var axis in Units)
        {
            if (member.Ends is MemberEnds.Rigid or MemberEnds.RigidPinned)
                yield return Follows(member.From, axis);
            if (member.Ends == MemberEnds.PinnedRigid)
                yield return Follows(member.To, axis);
            if (member.Ends == MemberEnds.Rigid)
                yield return Sum(Turn(member.To, axis), Turn(member.From, Minus(axis)));
        }
    }

    private double[] Load(NodeVectors forces, NodeVectors moments, MemberVectors distributed)
    {
        TrussVector Half(Member member) => Geometry.Scale(distributed[member], member.Length / 2);
        return Sum([
            .. model.Nodes.Select(node => Sum(Move(node, forces[node]), Turn(node, moments[node]))),
            .. model.Members.Select(member => Sum(Move(member.From, Half(member)), Move(member.To, Half(member)))),
        ]);
    }

    private double[] Move(Node node, TrussVector along) => Row(PerNode * node.Index, along);

    private double[] Turn(Node node, TrussVector about) => Row(PerNode * node.Index + FirstTurn, about);

    private double[] Row(int first, TrussVector vector)
    {
        double[] row = new double[PerNode * model.Nodes.Count];
        for (int axis = 0; axis < 3; axis++)
            row[first + axis] = vector[axis];
        return row;
    }
}
