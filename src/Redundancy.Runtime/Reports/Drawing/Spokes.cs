using System.Numerics;

namespace Redundancy.Reports;

/// <summary>The directions in which members leave each node, by which a symbol finds a free side.</summary>
internal sealed class Spokes(TrussModel model, Space space)
{
    /// <summary>A member with a smaller cosine to a symbol, beyond about 66°, passes clear of it.</summary>
    private const float ClearCosine = 0.4f;

    private readonly ILookup<int, Vector3> byNode = model
        .Members.SelectMany(member =>
            new[] { (Near: member.From.Index, Far: member.To.Index), (Near: member.To.Index, Far: member.From.Index) }
        )
        .ToLookup(end => end.Near, end => Vector3.Normalize(space.Points[end.Far] - space.Points[end.Near]));

    /// <summary>How much the members of a node lie in the way of a symbol on one side of it.</summary>
    public float Crowding(Node node, Vector3 side) =>
        byNode[node.Index].Select(spoke => Vector3.Dot(spoke, side)).Where(cosine => cosine > ClearCosine).Sum();
}
