using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Validation;

/// <summary>
/// Likely mistakes in a definition that has no error: it has a meaning, but probably not the one that its author had
/// in mind. A mistake is usually made throughout a model, so each is reported once, with a few of the parts that have
/// it.
/// </summary>
internal static class MistakeCheck
{
    /// <param name="stated">The definition, whose paths the findings use.</param>
    /// <param name="truss">The same, expanded.</param>
    /// <param name="names">Its sections.</param>
    /// <param name="lengths">The length of each member.</param>
    /// <param name="problems">The findings.</param>
    public static void Run(
        TrussDefinition stated,
        TrussDefinition truss,
        SectionNames names,
        double[] lengths,
        ProblemList problems
    )
    {
        KnownSection?[] sections = [.. truss.Members.Select(member => names.Find(member.Section))];
        var topology = new Topology(truss);
        var sizes = new Sizes(truss, topology, lengths);
        MemberLossCheck.Run(truss, topology, problems);
        EventCapCheck.Run(truss, problems);
        RatioCheck.Run(truss, topology, problems);

        // The checks that measure against the coordinates and the areas would only repeat a slip in those.
        if (ScaleCheck.Run(truss, sizes, problems))
        {
            DisplacementLimitCheck.Run(truss, sizes, problems);
            VolumeCheck.Run(truss, sizes, problems);
            SectionCheck.CheckValues(truss, topology, sections, problems);
            SectionUnitCheck.CheckProperties(truss, problems);
            BeamModulusCheck.Run(truss, problems);
            BucklingLengthCheck.Run(truss, topology, lengths, problems);
        }

        SectionCheck.CheckCoverage(truss, topology, sections, problems);
        ResistanceCheck.Run(truss, sections, problems);
        StrutCheck.Run(truss, topology, problems);
        OrientationCheck.Run(truss, topology, sections, problems);
        GravityCheck.Run(stated, truss, sizes, problems);

        // A mistyped name splits a load case in two, which then looks like separate actions.
        bool allActionsAct = ActionUseCheck.Run(stated, problems);
        if (LoadCaseNameCheck.Run(stated, problems) && allActionsAct && CombinationCheck.Run(truss, problems))
            GravityCheck.CheckOmission(truss, topology, problems);
    }
}
