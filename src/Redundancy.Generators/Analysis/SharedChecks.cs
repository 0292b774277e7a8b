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
}
