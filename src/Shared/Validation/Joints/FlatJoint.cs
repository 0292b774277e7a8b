namespace Redundancy.Validation;

/// <summary>How the members of a joint lie.</summary>
internal enum JointShape
{
    /// <summary>In one line.</summary>
    Straight,

    /// <summary>In one plane, in a space truss.</summary>
    Flat,

    /// <summary>In two lines, as where two braces cross.</summary>
    Crossing,
}

/// <summary>Members that meet at a node in one line or plane, exactly or nearly.</summary>
/// <param name="Node">The node.</param>
/// <param name="Shape">How they lie.</param>
/// <param name="Members">The members.</param>
/// <param name="Conditions">What holds if they lie so exactly.</param>
internal sealed record FlatJoint(int Node, JointShape Shape, Arm[] Members, Coplanarity[] Conditions)
{
    /// <summary>The events after which no other member is left at the node.</summary>
    public int[] Lost { get; init; } = [];

    /// <summary>Whether the conditions are that a load on the node lies in the members' line or plane.</summary>
    public bool IsOfLoad { get; init; }

    public bool IsExact(TrussVector[] at) => Conditions.All(condition => condition.IsExact(at));
}
