using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>The forces that the supports put on a truss.</summary>
internal static class Reactions
{
    /// <summary>The reactions that go with forces, by column, that balance a load case at a load factor.</summary>
    public static NodeVectors Of(TrussModel model, LoadCase loadCase, double loadFactor, double[] forces)
    {
        var structure = model.Structure;
        var sums = new NodeSums(structure);

        // A reaction is what the columns balance at a support, less the loads that act there.
        void Add(int node, TrussVector force, double factor)
        {
            if (model.Nodes[node].IsSupport)
                sums.Add(node, force, factor);
        }

        void AddAtEnds(Element element, EndLoads loads, double factor)
        {
            Add(element.From, loads.AtFrom.Force, factor);
            Add(element.To, loads.AtTo.Force, factor);
        }

        var permanent = loadCase.Permanent;
        var variable = loadCase.Variable;
        for (int node = 0; node < model.Nodes.Count; node++)
        {
            Add(node, permanent[node], -1);
            Add(node, variable[node], -loadFactor);
        }

        for (int member = 0; member < model.Members.Count; member++)
        {
            var element = structure.Assembly.Elements[member];
            int first = structure.Assembly.FirstColumn[member];
            for (int column = 0; column < element.ColumnCount; column++)
                AddAtEnds(element, element.Column(column), forces[first + column]);
            if (loadCase.SelfWeight is { } gravity)
                AddAtEnds(element, element.Weight(gravity), -model.Areas[member]);
            if (loadCase.VariableSelfWeight is { } variableGravity)
                AddAtEnds(element, element.Weight(variableGravity), -loadFactor * model.Areas[member]);
        }

        RemoveFreeComponents(structure, sums);
        return sums.ToVectors();
    }

    /// <summary>What is left along a free direction is rounding, not a reaction.</summary>
    private static void RemoveFreeComponents(Structure structure, NodeSums sums)
    {
        var freedoms = structure.Freedoms;
        var total = sums.ToVectors();
        foreach (var node in structure.Nodes.Where(node => node.IsSupport))
        {
            for (int k = freedoms.Start[node.Index]; k < freedoms.RotationStart[node.Index]; k++)
                sums.Add(node.Index, freedoms.Direction[k], -Geometry.Dot(freedoms.Direction[k], total[node]));
        }
    }
}
