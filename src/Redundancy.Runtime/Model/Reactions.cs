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
        TrussVector Force(NodalLoad load) =>
            Geometry.OfDimension(model.Dimension, load.Force.X, load.Force.Y, load.Force.Z);
        return new NodeVectors(model.Structure, Array.ConvertAll(ByNode(model, loadCase, loadFactor, forces), Force));
    }

    /// <summary>Their moments about the global axes, with three components in a plane too.</summary>
    public static NodeVectors MomentsOf(TrussModel model, LoadCase loadCase, double loadFactor, double[] forces) =>
        new(model.Structure, Array.ConvertAll(ByNode(model, loadCase, loadFactor, forces), load => load.Moment));

    /// <summary>Both, for each node.</summary>
    public static NodalLoad[] ByNode(TrussModel model, LoadCase loadCase, double loadFactor, double[] forces)
    {
        var sums = new NodalLoad[model.Nodes.Count];
        foreach (var (node, load, factor) in Terms(model, loadCase, loadFactor, forces))
        {
            if (model.Nodes[node].IsSupport)
                sums[node] = sums[node].Plus(factor, load);
        }

        return [.. sums.Select((sum, node) => HeldPart(model.Structure, node, sum))];
    }

    /// <summary>The part of a load on a node that its support takes. The rest of a reaction is rounding.</summary>
    public static NodalLoad HeldPart(Structure structure, int node, NodalLoad load)
    {
        var freedoms = structure.Freedoms;
        var force = load.Force;
        for (int k = freedoms.Start[node]; k < freedoms.RotationStart[node]; k++)
            force = Geometry.Sum(
                force,
                Geometry.Scale(freedoms.Direction[k], -Geometry.Dot(freedoms.Direction[k], load.Force))
            );

        var held = structure.Assembly.Truss.Nodes[node].FixedRotation;
        double About(Axes axis, double moment) => held.HasFlag(axis) ? moment : 0;
        var (x, y, z) = (load.Moment.X, load.Moment.Y, load.Moment.Z);
        return new NodalLoad(force, new TrussVector(About(Axes.X, x), About(Axes.Y, y), About(Axes.Z, z)));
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
                .GroupBy(
                    each => each.Node,
                    each => each.Load,
                    (node, atNode) => (node, atNode.Aggregate((a, b) => a.Plus(1, b)))
                );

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
}
