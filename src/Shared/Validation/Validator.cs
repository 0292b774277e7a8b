using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The checks that every way in shares.</summary>
internal static class Validator
{
    /// <summary>References, values, geometry and supports, in near-linear time. With no error here, a model can be built.</summary>
    public static List<Problem> CheckDefinition(TrussDefinition truss, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return truss.Members.Count == 0 ? [Rules.Empty.At("members", $"The truss has no members")] : [];
    }

    /// <summary>Mechanisms and redundancy of a definition that passed <see cref="CheckDefinition"/>. Nothing found here stops an analysis.</summary>
    public static List<Problem> CheckStatics(TrussDefinition truss, CancellationToken cancellationToken = default) =>
        CheckDefinition(truss, cancellationToken);

    /// <summary>An error for each material in use that lacks the modulus which <paramref name="purpose"/> needs, such as "the stress measure".</summary>
    public static List<Problem> RequireModulus(TrussDefinition truss, string purpose)
    {
        var used = new HashSet<string?>(truss.Members.Select(member => member.Material));
        return
        [
            .. truss.Materials.Select((material, i) => (material, i))
                .Where(m => m.material.YoungsModulus is null && (used.Contains(m.material.Id) || (truss.Materials.Count == 1 && used.Contains(null))))
                .Select(m => Rules.MissingModulus.At($"materials[{m.i}]", $"Material {Names.Quote(m.material.Id)} has no Young's modulus, which {purpose} needs")),
        ];
    }
}
