using Redundancy.Reports;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>This report with a result's warnings as its notes. A free node makes a pass conditional.</summary>
    private Report Noting(IReadOnlyList<string> warnings)
    {
        const string Pass = "It passes:";
        const string Condition = "only if each node that the warning names is held sideways";
        Notes = warnings;
        if (RequirementMet != true || !warnings.Any(SwayWarnings.NamesFreeNodes))
            return this;
        Summary = Summary.Contains(Pass, StringComparison.Ordinal)
            ? Summary.Replace(Pass, $"It passes {Condition}:", StringComparison.Ordinal)
            : $"{Summary} This is so {Condition}.";
        Verdict = Verdict.Caution("Only if held");
        return this;
    }
}
