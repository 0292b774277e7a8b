using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// What the supports put on a structure: what the columns balance at a support, less the loads that act there.
/// </summary>
internal static class Reactions
{
    /// <summary>The reactions that go with forces, by column, that balance a load case at a load factor.</summary>
    public static NodeVectors Of(TrussModel model, LoadCase loadCase, double loadFactor, double[] forces)
    {
        var structure = model.Structure;
        var sums = new NodeSums(structure);
        foreach (var (node, load, factor) in Terms(model, loadCase, loadFactor, forces))
        {
            if (model.Nodes[node].IsSupport)
                sums.Add(node, load.Force, factor);
        }

        RemoveFreeComponents(structure, sums);
        return sums.ToVectors();
    }

    /// <summary>Their moments about the global axes, with three components in a plane too.</summary>
    public static NodeVectors MomentsOf(TrussModel model, LoadCase loadCase, double loadFactor, double[] forces)
    {
        var sums = new TrussVector[model.Nodes.Count];
        foreach (var (node, load, factor) in Terms(model, loadCase, loadFactor, forces))
            sums[node] = Geometry.Sum(sums[node], Geometry.Scale(load.Moment, factor));

        TrussVector HeldPart(TrussVector sum, int node)
        {
            var held = model.Structure.Assembly.Truss.Nodes[node].FixedRotation;
            double About(Axes axis, double moment) => held.HasFlag(axis) ? moment : 0;
            return new TrussVector(About(Axes.X, sum.X), About(Axes.Y, sum.Y), About(Axes.Z, sum.Z));
        }

        return new NodeVectors(model.Structure, [.. sums.Select(HeldPart)]);
    }

    private static IEnumerable<(int Node, NodalLoad Load, double Factor)> Terms(
        TrussModel model,
        LoadCase loadCase,
        double loadFactor,
        double[] forces
    )
    {
        var assembly = model.Structure.Assembly;
        foreach (var (node, load) in SumsAtNodes(loadCase.Definition.Permanent))
            yield return (node, load, -1);
        foreach (var (node, load) in SumsAtNodes(loadCase.Definition.Variable))
            yield return (node, load, -loadFactor);
        for (int member = 0; member < model.Members.Count; member++)
        {
            var element = assembly.Elements[member];
            foreach (var (loads, factor) in TermsOf(element, member))
            {
                yield return (element.From, loads.AtFrom, factor);
                yield return (element.To, loads.AtTo, factor);
            }
        }

        IEnumerable<(int Node, NodalLoad Sum)> SumsAtNodes(EquatableArray<LoadDefinition> loads) =>
            assembly
                .NodalLoads(loads)
                .GroupBy(each => each.Node, each => each.Load, (node, atNode) => (node, atNode.Aggregate(Sum)));

        IEnumerable<(EndLoads Loads, double Factor)> TermsOf(Element element, int member)
        {
            for (int column = 0; column < element.ColumnCount; column++)
                yield return (element.Column(column), forces[assembly.FirstColumn[member] + column]);
            if (loadCase.SelfWeight is { } gravity)
                yield return (element.Weight(gravity), -model.Areas[member]);
            if (loadCase.VariableSelfWeight is { } variableGravity)
                yield return (element.Weight(variableGravity), -loadFactor * model.Areas[member]);
        }
    }

    private static NodalLoad Sum(NodalLoad a, NodalLoad b) =>
        new(Geometry.Sum(a.Force, b.Force), Geometry.Sum(a.Moment, b.Moment));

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
