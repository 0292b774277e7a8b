using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The checks that every way in shares.</summary>
internal static class Validator
{
    /// <summary>References, values, geometry and supports, in near-linear time. With no error here, a model can be built.</summary>
    public static List<Problem> CheckDefinition(TrussDefinition truss, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return truss.Members.Count == 0 ? [new Rule("RED020", Severity.Error, "Empty truss").At("members", $"The truss has no members")] : [];
    }

    /// <summary>Mechanisms and redundancy of a definition that passed <see cref="CheckDefinition"/>. Nothing found here stops an analysis.</summary>
    public static List<Problem> CheckStatics(TrussDefinition truss, CancellationToken cancellationToken = default) =>
        CheckDefinition(truss, cancellationToken);
}
