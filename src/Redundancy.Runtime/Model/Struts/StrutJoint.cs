using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Struts;

/// <summary>A node at which two members that can push continue each other in a straight line.</summary>
/// <param name="Node">The node.</param>
/// <param name="First">One of the members.</param>
/// <param name="Second">The other.</param>
/// <param name="Sideways">One or two orthonormal directions across the line that no support holds.</param>
internal sealed record StrutJoint(int Node, Member First, Member Second, TrussVector[] Sideways)
{
    /// <summary>Whether both members are rigid there, so that no mechanism bends the line.</summary>
    public bool IsRigid { get; init; }

    /// <summary>
    /// The sideways stiffness that holds the joint against a compression N is this times N: 4/L for equal spans. That
    /// is Winter's value for a strut with many braces, and twice what a single brace needs.
    /// </summary>
    public double StiffnessPerForce => 2 * (1 / First.Length + 1 / Second.Length);

    public Member Other(Member member) => member == First ? Second : First;

    /// <summary>How far a movement takes the node sideways.</summary>
    public double Sway(Freedoms freedoms, double[] movement) => Across(freedoms.AtNode(Node, movement));

    /// <summary>How far a movement takes the node off the line between the far ends of its two members.</summary>
    public double Kink(Freedoms freedoms, double[] movement)
    {
        double share = First.Length / (First.Length + Second.Length);
        var fromFirst = Geometry.Scale(freedoms.AtNode(FarEnd(First), movement), 1 - share);
        var fromSecond = Geometry.Scale(freedoms.AtNode(FarEnd(Second), movement), share);
        var own = freedoms.AtNode(Node, movement);
        return Across(Geometry.Difference(Geometry.Difference(own, fromFirst), fromSecond));
    }

    /// <summary>The node at the other end of one of its members.</summary>
    public int FarEnd(Member member) => member.From.Index == Node ? member.To.Index : member.From.Index;

    /// <summary>The length of the sideways part of a vector.</summary>
    public double Across(TrussVector vector) =>
        Math.Sqrt(Sideways.Sum(side => Math.Pow(Geometry.Dot(side, vector), 2)));
}
