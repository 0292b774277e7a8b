using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Chooses the oldest format that can hold a definition, so that older releases open what they can.</summary>
internal static class FileFormat
{
    public static int NeededFor(TrussDefinition truss)
    {
        bool isNewer =
            truss.Sections.Count + truss.Actions.Count + truss.Catalogues.Count > 0
            || truss.Damage.DynamicFactor is not null
            || truss.Interaction != Interaction.Section
            || truss.Nodes.Any(node => node.FixedRotation != Axes.None)
            || truss.Materials.Any(IsNewer)
            || truss.Members.Any(IsNewer)
            || truss.LoadCases.Any(IsNewer)
            || truss.Requirements.Any(requirement => IsNewer(requirement.Measure));
        return isNewer ? 2 : 1;
    }

    /// <summary>Whether format 1 has no word for a measure.</summary>
    public static bool IsNewer(Measure measure) => measure > Measure.Stress;

    private static bool IsNewer(MaterialDefinition material) =>
        (material.PartialFactor ?? material.AfterBuckling ?? material.AfterYield ?? material.ShearModulus) is not null
        || IsNewer(material.Buckling);

    private static bool IsNewer(MemberDefinition member) =>
        member.Section is not null
        || member.HasRigidEnd
        || member.Up is not null
        || (member.TensionResistance ?? member.CompressionResistance) is not null
        || IsNewer(member.Buckling);

    private static bool IsNewer(LoadCaseDefinition loadCase) =>
        loadCase.MaxEvents is not null
        || loadCase.PermanentActions.Count + loadCase.VariableActions.Count > 0
        || loadCase.Permanent.Concat(loadCase.Variable).Any(load => (load.Moment ?? load.Distributed) is not null);

    private static bool IsNewer(Buckling? data) =>
        data?.Curve is not null
        || (data?.EffectiveLengthFactorY ?? data?.EffectiveLengthFactorZ ?? data?.LengthY ?? data?.LengthZ) is not null;
}
