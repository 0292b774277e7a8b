using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>Supports, and the loads and limits that they make idle.</summary>
internal static class SupportCheck
{
    public static void Run(
        TrussDefinition truss,
        TrussDefinition expanded,
        References references,
        int dimension,
        ProblemList problems
    )
    {
        if (truss.Nodes.Count > 0 && truss.Nodes.All(node => node is { Fixed: Axes.None, RollerNormal: null }))
            problems.Add(Rules.NoSupports, "", $"The {truss.Noun()} has no supports; fix at least one node");

        // A node at fault is taken as free, which raises nothing further.
        var origin = Geometry.OfDimension(dimension, 0, 0, 0);
        NodeDefinition[] nodes =
        [
            .. truss.Nodes.Select(node => IsSound(node, dimension) ? node : new NodeDefinition(node.Id, origin)),
        ];
        var freedoms = new Freedoms(truss with { Nodes = nodes });
        for (int n = 0; n < nodes.Length; n++)
            CheckNode(nodes[n], truss.NodeAt(n), freedoms.Start[n + 1] - freedoms.Start[n], problems);

        void CheckLoads(Place owner, IEnumerable<Placed<LoadDefinition>> stated, int[] loadedNodes)
        {
            problems.ThrowIfCancelled();
            Placed<LoadDefinition>[] loads = [.. stated];
            for (int k = 0; k < loads.Length; k++)
            {
                var (place, load) = loads[k];
                int node = loadedNodes[k];
                if (node == References.Unknown || !ActsOnNode(load, dimension))
                    continue;
                if (IsHeld(freedoms, node, load.Force) && RotationCheck.IsHeld(load.Moment ?? default, nodes[node]))
                    problems.Add(
                        Rules.LoadOnSupport,
                        place.Path,
                        $"{place.Subject} in {owner} goes straight into the support, so no member carries it"
                    );
            }
        }

        for (int a = 0; a < truss.Actions.Count; a++)
            CheckLoads(truss.ActionAt(a), truss.LoadsOfAction(a), references.ActionTargets[a]);
        var actions = new HashSet<string>(truss.Actions.Select(action => action.Id), StringComparer.Ordinal);
        for (int c = 0; c < truss.LoadCases.Count; c++)
        {
            CheckLoads(truss.LoadCaseAt(c), truss.Loads(c), references.CaseTargets[c]);
            if (truss.LoadCases[c].VariableActions.All(term => actions.Contains(term.Action)))
                CheckVariableLoad(expanded.LoadCases[c], truss.LoadCaseAt(c), problems);
        }
    }

    private static void CheckVariableLoad(LoadCaseDefinition expanded, Place place, ProblemList problems)
    {
        bool weighs = !Numbers.IsZero(expanded.VariableSelfWeight ?? default);
        if (!weighs && expanded.Variable.GroupBy(load => (load.Node, load.Member)).All(CancelOut))
            problems.Add(
                Rules.NoVariableLoad,
                place.Path,
                $"{place.Subject} has no variable load, " + $"so only a factor on the total load has a limit"
            );
    }

    private static bool IsSound(NodeDefinition node, int dimension) =>
        node.At.Dimension == dimension
        && node.Fixed >= 0
        && (int)node.Fixed < 1 << dimension
        && (
            node.RollerNormal is not { } normal
            || (normal.Dimension == dimension && Numbers.IsBounded(normal) && normal.Length >= Limits.SmallestNonzero)
        );

    private static void CheckNode(NodeDefinition node, Place place, int free, ProblemList problems)
    {
        if (node is { RollerNormal: null, MaxDisplacement: null })
            return;
        bool IsFixed(int axis) => ((int)node.Fixed & (1 << axis)) != 0;
        int unfixedAxes = Enumerable.Range(0, node.At.Dimension).Count(axis => !IsFixed(axis));
        if (node.RollerNormal is not null && free == unfixedAxes)
            problems.Add(
                Rules.NoEffect,
                place.Key("rollerNormal"),
                $"The roller of {place} has no effect: its fixed axes already hold it in that direction"
            );
        double?[] limits = [node.MaxDisplacement?.X, node.MaxDisplacement?.Y, node.MaxDisplacement?.Z];
        bool limitsAMovement = free > 0 && limits.Where((limit, axis) => limit is not null && !IsFixed(axis)).Any();
        if (node.MaxDisplacement is not null && !limitsAMovement)
            problems.Add(
                Rules.NoEffect,
                place.Key("maxDisplacement"),
                $"The displacement limits of {place} have no effect: none is along an axis on which it can move"
            );
    }

    /// <summary>Whether a load is a force or a moment of some size, with the right number of components.</summary>
    private static bool ActsOnNode(LoadDefinition load, int dimension) =>
        (!load.StatesForce || load.Force.Dimension == dimension)
        && !(Numbers.IsZero(load.Force) && Numbers.IsZero(load.Moment ?? default));

    private static bool IsHeld(Freedoms freedoms, int node, TrussVector force)
    {
        for (int k = freedoms.Start[node]; k < freedoms.Start[node + 1]; k++)
        {
            if (freedoms.Component(k, force) != 0)
                return false;
        }

        return true;
    }

    private static bool CancelOut(IEnumerable<LoadDefinition> loads) =>
        SumsToZero(loads.Select(load => load.Distributed ?? load.Force))
        && SumsToZero(loads.Select(load => load.Moment ?? default));

    private static bool SumsToZero(IEnumerable<TrussVector> vectors) => Numbers.IsZero(vectors.Aggregate(Geometry.Sum));
}
