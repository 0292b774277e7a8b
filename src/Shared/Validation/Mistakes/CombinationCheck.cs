using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Actions that are given as load cases of their own. Many programs combine such cases afterwards, but here each case
/// is a whole combination, so the dead load would never act together with the snow.
/// </summary>
internal static class CombinationCheck
{
    /// <summary>Two decimals tell a direction to within a degree, and hide the rounding of a factored load.</summary>
    private const int Decimals = 2;

    /// <summary>Returns whether no case seems to hold the dead load apart from the others.</summary>
    public static bool Run(TrussDefinition truss, ProblemList problems)
    {
        var cases = truss.LoadCases;
        int[] deadCases = [.. Enumerable.Range(0, cases.Count).Where(c => IsDeadLoadAlone(cases[c]))];
        if (deadCases.Length == 0)
            return true;

        // A case that is named for the dead load is the likeliest to hold it, and one with loads the next.
        int dead = deadCases.OrderBy(c => !IsNamedDead(cases[c])).ThenBy(c => cases[c].Permanent.Count == 0).First();

        // An action may stand alone as well as in a combination.
        var combined = new HashSet<string>(cases.Where(other => IsCombination(other, cases[dead])).Select(Pattern));
        var apart = cases
            .Where(other => LacksDeadLoad(other, cases[dead]) && !combined.Contains(Pattern(other)))
            .ToList();
        if (apart.Count == 0)
            return true;
        var place = truss.LoadCaseAt(dead);
        problems.Add(
            Rules.ActionsAsCases,
            place.Path,
            $"{place.Subject} never acts together with {Names.List(apart.Select(other => other.Id))}, as each case is "
                + $"analysed alone; state them as actions, and make a load case of each combination, with the dead "
                + $"load in its permanentActions and the others in its variableActions, each with its factor"
        );
        return false;
    }

    private static bool IsDeadLoadAlone(LoadCaseDefinition loadCase)
    {
        bool hasDeadLoad = loadCase.Permanent.Count > 0 || HasWeight(loadCase);
        if (IsNamedDead(loadCase))
            return hasDeadLoad || loadCase.Variable.Count > 0;
        return hasDeadLoad && !HasVariableLoad(loadCase);
    }

    private static bool IsCombination(LoadCaseDefinition other, LoadCaseDefinition dead) =>
        HasVariableLoad(other) && !IsNamedDead(other) && HoldsDeadLoad(other, dead);

    private static bool LacksDeadLoad(LoadCaseDefinition other, LoadCaseDefinition dead)
    {
        if (ReferenceEquals(other, dead) || IsNamedDead(other))
            return false;

        // Where the dead load is entered as variable, or the snow as permanent, only the names tell the actions.
        if (other.Variable.Count == 0)
            return other.Permanent.Count > 0 && IsNamedDead(dead) && IsNamedVariable(other);
        return !HoldsDeadLoad(other, dead) && (dead.Variable.Count == 0 || IsNamedVariable(other));
    }

    private static bool HoldsDeadLoad(LoadCaseDefinition other, LoadCaseDefinition dead)
    {
        bool onlyWeight = dead.Permanent.Count == 0 && dead.Variable.Count == 0;
        return onlyWeight ? other.SelfWeight is not null : other.Permanent.Count > 0;
    }

    private static bool HasVariableLoad(LoadCaseDefinition loadCase) =>
        loadCase.Variable.Count > 0 || loadCase.VariableSelfWeight is { Length: > 0 };

    private static bool HasWeight(LoadCaseDefinition loadCase) => loadCase.SelfWeight is { Length: > 0 };

    /// <summary>Whether the name is that of the dead load and of nothing else: "Dead load", but not "G + Q".</summary>
    private static bool IsNamedDead(LoadCaseDefinition loadCase) =>
        IsNamedFor(loadCase, LoadCaseWords.Permanent, LoadCaseWords.Variable);

    private static bool IsNamedVariable(LoadCaseDefinition loadCase) =>
        IsNamedFor(loadCase, LoadCaseWords.Variable, LoadCaseWords.Permanent);

    private static bool IsNamedFor(LoadCaseDefinition loadCase, HashSet<string> actions, HashSet<string> otherActions)
    {
        string[] words = LoadCaseWords.Split(loadCase.Id);

        // A plus before a word adds an action, as in "G + S". One before an axis, or at the end, is a sign.
        bool Adds(string word, int k) => word == "+" && k + 1 < words.Length && words[k + 1] is not ("X" or "Y" or "Z");
        bool combines = words.Where(Adds).Any() || words.Any(LoadCaseWords.Combination.Contains);
        return words.Any(actions.Contains) && !words.Any(otherActions.Contains) && !combines;
    }

    /// <summary>The places and directions of the variable loads, which a factor on them does not change.</summary>
    private static string Pattern(LoadCaseDefinition loadCase)
    {
        static string? Spell(string place, TrussVector? load)
        {
            if (load is not { Length: > 0 } vector)
                return null;

            // Adding zero turns −0 into 0.
            double Cosine(int axis) => Math.Round(vector[axis] / vector.Length, Decimals) + 0.0;
            return place + new TrussVector(Cosine(0), Cosine(1), Cosine(2));
        }

        static string?[] Parts(LoadDefinition load) =>
            [
                Spell("force " + load.Node, load.Force),
                Spell("moment " + load.Node, load.Moment),
                Spell("along " + load.Member, load.Distributed),
            ];

        var loads = loadCase.Variable.SelectMany(Parts).OfType<string>();
        return string.Join("\n", loads.Distinct().OrderBy(load => load, StringComparer.Ordinal));
    }
}
