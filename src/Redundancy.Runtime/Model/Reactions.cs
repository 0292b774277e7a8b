using Redundancy.Definition;

namespace Redundancy;

/// <summary>The forces that the supports put on a truss.</summary>
internal static class Reactions
{
    /// <summary>The reactions that go with member forces that balance a load case at a load factor.</summary>
    public static NodeVectors Of(TrussModel model, LoadCase loadCase, double loadFactor, double[] forces)
    {
        var structure = model.Structure;
        var sums = new NodeSums(structure);
        var (permanent, variable) = (loadCase.Permanent, loadCase.Variable);
        void Add(Node node, TrussVector force, double factor) =>
            sums.Add(node.Index, force, node.IsSupport ? -factor : 0);

        foreach (var node in model.Nodes)
        {
            Add(node, permanent[node], 1);
            Add(node, variable[node], loadFactor);
        }

        foreach (var member in model.Members)
        {
            var span = Geometry.Difference(member.To.At, member.From.At);
            Add(member.From, span, forces[member.Index] / member.Length);
            Add(member.To, span, -forces[member.Index] / member.Length);
            if (loadCase.SelfWeight is { } gravity)
            {
                double half =
                    0.5
                    * (member.Material.UnitWeight ?? 0)
                    * member.Length
                    * model.Areas[member]
                    * model.Units.SquareLengthsPerArea();
                Add(member.From, gravity, half);
                Add(member.To, gravity, half);
            }
        }

        // What is left along a free direction is rounding, not a reaction.
        var total = sums.ToVectors();
        foreach (var node in model.Nodes.Where(node => node.IsSupport))
        {
            for (int k = structure.Freedoms.Start[node.Index]; k < structure.Freedoms.Start[node.Index + 1]; k++)
                sums.Add(
                    node.Index,
                    structure.Freedoms.Direction[k],
                    -Geometry.Dot(structure.Freedoms.Direction[k], total[node])
                );
        }

        return sums.ToVectors();
    }
}
