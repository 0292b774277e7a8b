using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The loads of each action, and the factors with which load cases combine the actions.</summary>
internal static class ActionCheck
{
    public static void Run(TrussDefinition truss, References references, Numbers numbers, ProblemList problems)
    {
        for (int a = 0; a < truss.Actions.Count; a++)
        {
            if (truss.Actions[a].SelfWeight is { } gravity)
                numbers.Action(gravity, truss.ActionAt(a), "selfWeight", "self-weight vector");
            foreach (var (place, load) in truss.LoadsOfAction(a))
                numbers.Load(load, place);
        }

        double[][] extremes = [.. truss.Actions.Select(ExtremeSizes)];
        for (int c = 0; c < truss.LoadCases.Count; c++)
        {
            CheckTerms(truss.Terms(c, variable: false), truss.LoadCaseAt(c), references, extremes, problems);
            CheckTerms(truss.Terms(c, variable: true), truss.LoadCaseAt(c), references, extremes, problems);
        }
    }

    private static void CheckTerms(
        IEnumerable<Placed<FactoredAction>> terms,
        Place loadCase,
        References references,
        double[][] extremes,
        ProblemList problems
    )
    {
        var seen = new HashSet<int>();
        foreach (var (place, term) in terms)
        {
            int action = references.Action(term.Action, place);
            if (action != References.Unknown && !seen.Add(action))
                problems.Add(Rules.DuplicateId, place.Path, $"{loadCase.Subject} already has {place}");

            double size = Math.Abs(term.Factor);
            bool InRange(double load) => Numbers.IsNotNegative(size * load);
            if (!Numbers.IsNotNegative(size) || (action != References.Unknown && !extremes[action].All(InRange)))
                problems.Add(
                    Rules.OutOfRange,
                    place.Path,
                    $"The factor on {place} in {loadCase} is {term.Factor:G6}; it and the factored loads must be 0, "
                        + $"or between {Limits.SmallestNonzero} and {Limits.LargestNumber} in size"
                );
        }
    }

    /// <summary>The least and the greatest size among the sound loads of an action, other than zero.</summary>
    private static double[] ExtremeSizes(ActionDefinition action)
    {
        var vectors = action
            .Loads.SelectMany(load => new[] { load.Force, load.Moment ?? default, load.Distributed ?? default })
            .Append(action.SelfWeight ?? default);
        double[] sizes = [.. vectors.Select(vector => vector.Length).Where(s => s > 0 && Numbers.IsNotNegative(s))];
        return sizes.Length == 0 ? [] : [sizes.Min(), sizes.Max()];
    }
}
