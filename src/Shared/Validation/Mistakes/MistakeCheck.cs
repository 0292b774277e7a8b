using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Likely mistakes in a definition that has no error: it has a meaning, but probably not the one that its author had
/// in mind. A mistake is usually made throughout a model, so each is reported once, with a few of the parts that have
/// it.
/// </summary>
internal static class MistakeCheck
{
    public static void Run(TrussDefinition truss, double[] lengths, ProblemList problems)
    {
        var topology = new Topology(truss);
        var sizes = new Sizes(truss, topology, lengths);
        MemberLossCheck.Run(truss, topology, problems);
        RatioCheck.Run(truss, topology, problems);

        // The checks that measure against the coordinates and the areas would only repeat a slip in those.
        if (ScaleCheck.Run(truss, sizes, problems))
        {
            DisplacementLimitCheck.Run(truss, sizes, problems);
            VolumeCheck.Run(truss, sizes, problems);
            SectionCheck.CheckValues(truss, topology, problems);
        }

        SectionCheck.CheckCoverage(truss, topology, problems);
        GravityCheck.Run(truss, problems);

        // A mistyped name splits a load case in two, which then looks like separate actions.
        if (LoadCaseNameCheck.Run(truss, problems) && CombinationCheck.Run(truss, problems))
            GravityCheck.CheckOmission(truss, topology, problems);
    }
}
