using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// The joints of a frame: which nodes are rigid, which ends are pinned to them, and where hinges form.
/// </summary>
internal static class Joints
{
    /// <summary>
    /// A pin or a hinge at the end of a member stands this many pixels in, so that it shows whose it is.
    /// </summary>
    private const float Inset = 9;

    /// <summary>On a short member, it stands no further in than this share of the length.</summary>
    private const float GreatestInset = 0.2f;

    public static void AddTo(Scene scene)
    {
        var model = scene.View.Model;
        var ends = model
            .Members.Where(member => scene.PenOf[member.Index] is not null)
            .SelectMany(member =>
                new[]
                {
                    (
                        Member: member,
                        Place: 0,
                        Node: member.From,
                        IsRigid: member.Ends is MemberEnds.Rigid or MemberEnds.RigidPinned
                    ),
                    (
                        Member: member,
                        Place: 1,
                        Node: member.To,
                        IsRigid: member.Ends is MemberEnds.Rigid or MemberEnds.PinnedRigid
                    ),
                }
            )
            .ToList();
        var rigid = ends.Where(end => end.IsRigid).Select(end => end.Node).ToHashSet();
        var pinnedEnds = ends.Where(end => !end.IsRigid && rigid.Contains(end.Node));
        var pins = pinnedEnds.Select(end => Within(scene, end.Member, end.Place));

        // A dense frame has room only for the exceptions.
        double radius = Detail.NodeRadius(model.Nodes.Count);
        Vector3 At(Node node) => scene.Space.Points[node.Index];
        if (radius > 0)
        {
            Add(scene, model.Nodes.Where(rigid.Contains).Select(At), Shapes.RigidJoint(radius), "Rigid joint");
            pins = pins.Concat(model.Nodes.Except(rigid).Select(At));
        }
        else if (rigid.Count > 0)
        {
            scene.Legend.Add(
                ("", $"{Words.Count(rigid.Count)} of the {Words.Count(model.Nodes.Count, "joint")} are rigid")
            );
        }

        Add(scene, pins, Shapes.Pin(Math.Max(radius, Detail.LeastPinRadius)), "Pinned end");
        var hinges = scene.View.Hinges.ToLookup(
            hinge => hinge is { RotationY: 0, RotationZ: 0, Twist: not 0 },
            hinge => Within(scene, hinge.Member, hinge.Place)
        );
        double size = Detail.HingeRadius(model.Members.Count);
        Add(scene, hinges[false], Shapes.Hinge(size), "Plastic hinge");
        Add(scene, hinges[true], Shapes.Twist(size), "Twists plastically");
    }

    private static Vector3 Within(Scene scene, Member member, double place)
    {
        double inset = Math.Min(GreatestInset, Inset / (member.Length / scene.Space.Size * scene.Camera.Scale));
        return scene.Space.At(member, Math.Clamp(place, inset, 1 - inset));
    }

    private static void Add(Scene scene, IEnumerable<Vector3> places, string shape, string name)
    {
        Mark[] marks = [.. places.Select(place => new Mark(place, Vector3.Zero, shape))];
        scene.Marks.AddRange(marks);
        if (marks.Length > 0)
            scene.Legend.Add((Shapes.InSwatch(shape, isCentred: true), name));
    }
}
