using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>A self-weight where its author stated it: in a load case, in an action, or as the factor on one.</summary>
/// <param name="Path">Its place.</param>
/// <param name="Name">What a message calls it.</param>
/// <param name="Owner">The id of the load case or action in which it stands.</param>
/// <param name="Gravity">The direction of gravity times all factors.</param>
internal sealed record StatedWeight(string Path, string Name, string Owner, TrussVector Gravity)
{
    /// <summary>Whether it is part of a permanent load.</summary>
    public bool IsPermanent { get; init; } = true;

    /// <summary>The load case in which it stands, if it does.</summary>
    public int? LoadCase { get; init; }

    /// <summary>For a factored action, the self-weight of the action itself.</summary>
    public TrussVector? BeforeFactor { get; init; }
}

/// <summary>The self-weights of a valid definition that are not zero.</summary>
internal static class StatedWeights
{
    public static List<StatedWeight> Of(TrussDefinition truss)
    {
        static StatedWeight Own(Place place, TrussVector gravity) =>
            new(place.Key("selfWeight"), place.ToString(), place.Id!, gravity);

        var weights = new List<StatedWeight>();
        var permanent = new HashSet<string>(truss.LoadCases.SelectMany(c => c.PermanentActions).Select(t => t.Action));
        for (int a = 0; a < truss.Actions.Count; a++)
        {
            if (truss.Actions[a].SelfWeight is { } gravity)
                weights.Add(
                    Own(truss.ActionAt(a), gravity) with
                    {
                        IsPermanent = permanent.Contains(truss.Actions[a].Id),
                    }
                );
        }

        var ofActions = weights.ToDictionary(weight => weight.Owner, weight => weight.Gravity);
        for (int c = 0; c < truss.LoadCases.Count; c++)
        {
            if (truss.LoadCases[c].SelfWeight is { } gravity)
                weights.Add(Own(truss.LoadCaseAt(c), gravity) with { LoadCase = c });
            weights.AddRange(Factored(truss, c, variable: false, ofActions));
            weights.AddRange(Factored(truss, c, variable: true, ofActions));
        }

        return weights.FindAll(weight => weight.Gravity.Length > 0);
    }

    /// <summary>A multiple of a vector for a message, in which no component is −0.</summary>
    public static TrussVector Scaled(TrussVector vector, double factor)
    {
        double Component(int axis) => vector[axis] == 0 ? 0 : factor * vector[axis];
        return Geometry.OfDimension(vector.Dimension, Component(0), Component(1), Component(2));
    }

    private static IEnumerable<StatedWeight> Factored(
        TrussDefinition truss,
        int loadCase,
        bool variable,
        Dictionary<string, TrussVector> ofActions
    )
    {
        var owner = truss.LoadCaseAt(loadCase);
        foreach (var (place, term) in truss.Terms(loadCase, variable))
        {
            if (!ofActions.TryGetValue(term.Action, out var gravity))
                continue;
            yield return new StatedWeight(place.Path, $"{place} in {owner}", owner.Id!, Scaled(gravity, term.Factor))
            {
                IsPermanent = !variable,
                LoadCase = loadCase,
                BeforeFactor = gravity,
            };
        }
    }
}
