using System.Globalization;
using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>Runs the rules that attributes, the builder and files share.</summary>
internal static class SharedChecks
{
    public static List<Problem> Run(TrussDefinition truss, bool statics, CancellationToken cancellationToken)
    {
        var problems = Validator.CheckDefinition(truss, cancellationToken);
        if (statics && problems.TrueForAll(problem => problem.Rule.Severity != Severity.Error))
            problems.AddRange(Validator.CheckStatics(truss, cancellationToken));
        return problems;
    }

    /// <summary>
    /// The path of the first α that is above the one which works: the damage model's, or else a requirement's.
    /// </summary>
    public static string TooHighAlpha(TrussDefinition truss, string workable)
    {
        int most = int.Parse(workable, CultureInfo.InvariantCulture);
        int requirement = truss.Requirements.TakeWhile(stated => !(stated.MaxEvents > most)).Count();
        return truss.Damage.MaxEvents > most
            ? "damage.maxEvents"
            : FormattableString.Invariant($"design.requirements[{requirement}].maxEvents");
    }
}
