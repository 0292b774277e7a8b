using Redundancy.Definition;

namespace Redundancy.Tests.Beams;

/// <summary>The same frame, stated in other ways. The frames are those of <see cref="RandomFrames"/>.</summary>
internal static class FrameChanges
{
    public static TrussDefinition Rotated(TrussDefinition frame)
    {
        TrussVector Turn(TrussVector v)
        {
            var (x, y) = (0.6 * v.X - 0.8 * v.Y, 0.8 * v.X + 0.6 * v.Y);
            return frame.Dimension == 2
                ? Geometry.OfDimension(v.Dimension, x, y, v.Z)
                : new(x, 0.28 * y - 0.96 * v.Z, 0.96 * y + 0.28 * v.Z);
        }

        var turned = WithLoads(frame, Turn, Turn, Turn);
        return turned with
        {
            Nodes = frame.Nodes.Select(node => node with { At = Turn(node.At) }).ToArray(),
            Members = frame.Members.Select(each => each.Up is { } up ? each with { Up = Turn(up) } : each).ToArray(),
            LoadCases = turned
                .LoadCases.Select(each => each with { SelfWeight = Turn(each.SelfWeight.Value) })
                .ToArray(),
        };
    }

    public static TrussDefinition Reversed(TrussDefinition frame)
    {
        static MemberDefinition Reverse(MemberDefinition member) =>
            member with
            {
                From = member.To,
                To = member.From,
                Ends = EndsOf(member.IsRigidAtTo, member.IsRigidAtFrom),
            };
        return frame with { Members = frame.Members.Select(Reverse).ToArray() };
    }

    /// <summary>In millimetres and newtons, in place of metres and kilonewtons.</summary>
    public static TrussDefinition InSmallUnits(TrussDefinition frame) =>
        WithLoads(frame, force => Geometry.Times(force, 1e3), moment => Geometry.Times(moment, 1e6), load => load) with
        {
            Units = frame.Units with { Length = LengthUnit.Millimetre, Force = ForceUnit.Newton },
            Nodes = frame.Nodes.Select(node => node with { At = Geometry.Times(node.At, 1e3) }).ToArray(),
            Materials = frame.Materials.Select(each => each with { UnitWeight = each.UnitWeight * 1e-6 }).ToArray(),
        };

    /// <summary>A member becomes two, joined at a place by a node "split". The second is called "rest".</summary>
    public static TrussDefinition Split(TrussDefinition frame, string id, double place)
    {
        var member = frame.Members.Single(each => each.Id == id);
        TrussVector At(string node, double share) =>
            Geometry.Scale(frame.Nodes.Single(each => each.Id == node).At, share);
        var at = Geometry.Sum(At(member.From, 1 - place), At(member.To, place));
        var first = member with { To = "split", Ends = EndsOf(member.IsRigidAtFrom, true) };
        var rest = member with { Id = "rest", From = "split", Ends = EndsOf(true, member.IsRigidAtTo) };
        LoadDefinition[] OnBoth(EquatableArray<LoadDefinition> loads) =>
            [.. loads, .. loads.Where(load => load.Member == id).Select(load => load with { Member = "rest" })];
        return frame with
        {
            Nodes = frame.Nodes.Append(new("split", Geometry.OfDimension(frame.Dimension, at.X, at.Y, at.Z))).ToArray(),
            Members = frame.Members.Select(each => each == member ? first : each).Append(rest).ToArray(),
            LoadCases = frame
                .LoadCases.Select(each =>
                    each with
                    {
                        Permanent = OnBoth(each.Permanent),
                        Variable = OnBoth(each.Variable),
                    }
                )
                .ToArray(),
        };
    }

    private static MemberEnds EndsOf(bool rigidAtFrom, bool rigidAtTo) =>
        (rigidAtFrom, rigidAtTo) switch
        {
            (true, true) => MemberEnds.Rigid,
            (true, false) => MemberEnds.RigidPinned,
            (false, true) => MemberEnds.PinnedRigid,
            _ => MemberEnds.Pinned,
        };

    private static TrussDefinition WithLoads(
        TrussDefinition frame,
        Func<TrussVector, TrussVector> force,
        Func<TrussVector, TrussVector> moment,
        Func<TrussVector, TrussVector> distributed
    )
    {
        LoadDefinition Changed(LoadDefinition load) =>
            load switch
            {
                { Distributed: { } along } => load with { Distributed = distributed(along) },
                { Moment: { } about } => load with { Moment = moment(about) },
                _ => load with { Force = force(load.Force) },
            };
        LoadCaseDefinition Of(LoadCaseDefinition each) =>
            each with
            {
                Permanent = each.Permanent.Select(Changed).ToArray(),
                Variable = each.Variable.Select(Changed).ToArray(),
            };
        return frame with { LoadCases = frame.LoadCases.Select(Of).ToArray() };
    }
}
