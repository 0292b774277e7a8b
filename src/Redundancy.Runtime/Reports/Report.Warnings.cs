using Redundancy.Reports;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>A free node makes a pass conditional, and so does a load factor of members that shed load.</summary>
    internal static List<string> ConditionsIn(IReadOnlyList<string> warnings)
    {
        List<string> conditions = [];
        if (warnings.Any(SwayWarnings.NamesFreeNodes))
            conditions.Add("only if each node that the warning names is held sideways");
        if (warnings.Any(DuctilityWarning.Is))
            conditions.Add("only if failed members hold their load, which the model says they do not");
        return conditions;
    }

    /// <summary>This report with a result's warnings as its notes, and their conditions on a pass.</summary>
    private Report Noting(IReadOnlyList<string> warnings)
    {
        const string Pass = "It passes:";
        Notes = warnings;
        bool isUpperBound = warnings.Any(DuctilityWarning.Is);
        var conditions = ConditionsIn(warnings);
        if (RequirementMet != true || conditions.Count == 0)
        {
            Verdict = isUpperBound && Verdict.Tone == "plain" ? Verdict.UpperBound : Verdict;
            return this;
        }

        string condition = string.Join(", and ", conditions);
        Summary = Summary.Contains(Pass, StringComparison.Ordinal)
            ? Summary.Replace(Pass, $"It passes {condition}:", StringComparison.Ordinal)
            : $"{Summary} This is so {condition}.";
        Verdict = isUpperBound ? Verdict.UpperBound : Verdict.Caution("Only if held");
        return this;
    }
}
