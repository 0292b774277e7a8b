using Redundancy.Validation;

namespace Redundancy.Snapping;

/// <summary>
/// The panels of a grid of straight lines in space. Such a grid is either flat or a saddle, and a fit that starts near
/// both creeps between them. Asking for flat panels settles it.
/// </summary>
internal static class GridPanels
{
    /// <summary>
    /// For each four nodes that lines of members join in a ring, the condition that they lie in a plane.
    /// </summary>
    public static IEnumerable<Coplanarity> Of(IEnumerable<FlatJoint> joints)
    {
        var links = joints
            .Where(joint => joint.Shape == JointShape.Straight)
            .SelectMany(joint => joint.Members.Select(arm => (From: joint.Node, To: arm.End)))
            .SelectMany(link => new[] { link, (From: link.To, To: link.From) })
            .Distinct();
        var neighbours = links.ToLookup(link => link.From, link => link.To);
        foreach (var around in neighbours)
        {
            // Each ring is found from its first node, by two ways to the opposite corner.
            int node = around.Key;
            var ways = around
                .Where(side => side > node)
                .SelectMany(side => neighbours[side].Select(corner => (Side: side, Corner: corner)))
                .Where(way => way.Corner > node)
                .GroupBy(way => way.Corner, way => way.Side);
            foreach (var sides in ways.Where(sides => sides.Count() == 2))
                yield return new Coplanarity(node, Arm.To(sides.First()), Arm.To(sides.Last()), Arm.To(sides.Key));
        }
    }
}
