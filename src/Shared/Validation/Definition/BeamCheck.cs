using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Whether each beam can bend: it is no cable, and it has a section with an orientation.</summary>
internal static class BeamCheck
{
    /// <summary>
    /// Within this angle of the member, in radians, the rounding of the coordinates would choose how the section lies.
    /// </summary>
    private const double LeastAngleOfUp = 1e-3;

    /// <param name="truss">The definition, expanded as far as its faults allow.</param>
    /// <param name="references">Its references.</param>
    /// <param name="numbers">The ranges of its numbers.</param>
    /// <param name="lengths">The length of each member, or zero where it is at fault.</param>
    /// <param name="problems">The findings.</param>
    public static void Run(
        TrussDefinition truss,
        References references,
        Numbers numbers,
        double[] lengths,
        ProblemList problems
    )
    {
        bool IsCable(int i) =>
            references.Material[i] != References.Unknown
            && truss.Materials[references.Material[i]].CompressionYieldStress == 0;
        var beams = truss.Beams().ToLookup(IsCable);
        foreach (var alike in beams[true].GroupBy(i => truss.Members[i].HasRigidEnd))
            ReportCables(truss, [.. alike], problems);
        RequireSections(truss, beams[false], problems);

        for (int i = 0; numbers.Dimension == 3 && i < lengths.Length; i++)
        {
            if (truss.Members[i].Up is not { } up)
                continue;
            numbers.Action(up, truss.MemberAt(i), "up", "up direction");
            if (lengths[i] == 0 || up.Dimension != 3 || !Numbers.IsBounded(up))
                continue;
            var span = Geometry.Difference(truss.Nodes[references.To[i]].At, truss.Nodes[references.From[i]].At);
            CheckUp(up, span, truss.MemberAt(i), problems);
        }
    }

    /// <summary>A member that an optimizer has removed has lost its section with its area, and needs none.</summary>
    public static void RequireSections(TrussDefinition truss, IEnumerable<int> beams, ProblemList problems)
    {
        var lacking = beams.Where(i => truss.Members[i] is { Section: null, Area: > 0 });
        foreach (var alike in lacking.GroupBy(i => truss.Members[i].HasRigidEnd))
        {
            var place = truss.MemberAt(alike.First());
            string other = alike.Key ? "pin both its ends" : "put the load on its nodes";
            problems.Add(
                Rules.BeamWithoutSection,
                place.Key("area"),
                $"{place.Subject} has {CauseOfBending(truss.Members[place.Index])}, but an area says nothing of "
                    + $"bending; give it a section, or {other}{Names.Also(alike.Select(i => truss.Members[i].Id))}"
            );
        }
    }

    /// <summary>Continuous sizing scales a beam's section, so each beam that may get an area needs one.</summary>
    public static void RequireSectionsToSize(TrussDefinition truss, ProblemList problems)
    {
        int[] lacking = [.. truss.Beams().Where(i => truss.Members[i] is { Section: null, MaxArea: not 0 })];
        if (lacking.Length == 0)
            return;
        var place = truss.MemberAt(lacking[0]);
        problems.Add(
            Rules.BeamWithoutSection,
            place.Key("area"),
            $"{place.Subject} has {CauseOfBending(truss.Members[place.Index])} but no section, so it cannot be sized; "
                + $"give it a section, or a maxArea of 0 to leave it out"
                + $"{Names.Also(lacking.Select(i => truss.Members[i].Id))}"
        );
    }

    private static string CauseOfBending(MemberDefinition beam) =>
        beam.HasRigidEnd ? "a rigid end" : "a distributed load";

    private static void ReportCables(TrussDefinition truss, int[] cables, ProblemList problems)
    {
        var first = truss.Members[cables[0]];
        var place = truss.MemberAt(cables[0]);
        string mend = first.HasRigidEnd ? "pin both its ends" : "put half of the load on each of its nodes";
        problems.Add(
            Rules.CableAsBeam,
            place.Key(first.HasRigidEnd ? "ends" : ""),
            $"{place.Subject} has {CauseOfBending(first)}, but it is a cable, which cannot bend; {mend}"
                + $"{Names.Also(cables.Select(i => truss.Members[i].Id))}"
        );
    }

    private static void CheckUp(TrussVector up, TrussVector span, Place member, ProblemList problems)
    {
        if (Numbers.IsZero(up))
            problems.Add(
                Rules.OutOfRange,
                member.Key("up"),
                $"The up direction of {member} is {up}; it must have a direction"
            );
        else if (Geometry.Cross(up, span).Length < LeastAngleOfUp * up.Length * span.Length)
            problems.Add(
                Rules.UpAlongMember,
                member.Key("up"),
                $"The up direction of {member} is {up}, which lies along the member; give the direction across it in "
                    + $"which the depth of its section lies"
            );
    }
}
