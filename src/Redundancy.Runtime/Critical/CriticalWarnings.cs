using Redundancy.Elastic;
using Redundancy.Scenarios;
using static System.FormattableString;

namespace Redundancy.Critical;

/// <summary>Says where a critical factor leaves something out, or is not what the real truss would reach.</summary>
internal static class CriticalWarnings
{
    private const string HeldInPlane =
        "is plane, and is taken to be held in its plane. Buckling out of it is not checked.";

    private const string NoSecondMoments =
        "No member has a section or a second moment with buckling on, so only the sway of the joints is counted. A "
        + $"strut may buckle between its ends, so {DoubtPhrases.MayBeLower} by a wide margin.";

    private const string FlexuralOnly =
        "Beams are taken to buckle by bending alone. Torsional and lateral-torsional buckling are not checked.";

    public static IEnumerable<string> Of(CriticalProblem problem, Scenario scenario, CriticalState state)
    {
        if (state.Forces is not { } forces)
            yield break;
        var model = problem.Model;
        var sections = model.SectionsIn(scenario);
        var members = model.Members.ToList();
        double Utilization(Member member)
        {
            if (state.Utilizations is { } ofFrame)
                return ofFrame[problem.AxialColumn(member.Index)];
            var section = sections[problem.AxialColumn(member.Index)];
            double area = model.Areas[member];
            double force = forces[member.Index];
            return force == 0 ? 0 : force / (force < 0 ? -section.Compression(area) : section.Tension(area));
        }

        var mostUsed = members.MaxBy(Utilization)!;
        double firstFailure = 1 / Utilization(mostUsed);

        // It is zero where the strength of a beam is not known.
        if (firstFailure > 0 && Sense.GreaterIsBetter.IsWorse(firstFailure, state.Value, Sense.TieTolerance))
        {
            yield return Invariant($"Member '{mostUsed.Id}' reaches its resistance first, at {firstFailure:G4} times ")
                + $"the load. The critical factor is that of a perfect elastic {model.Structure.Noun}, and is not a "
                + "capacity.";
        }

        bool CouldHold(Member member)
        {
            int column = problem.AxialColumn(member.Index);
            bool isIdleCable = sections[column].IsCable && model.Areas[member] > 0 && forces[member.Index] == 0;
            return isIdleCable && state.Mode is { } mode && IsMoved(problem, column, mode);
        }

        if (ElasticWarnings.Names(members.FindAll(CouldHold)) is { } cables)
        {
            yield return $"Cables without tension are taken to hold nothing: {cables}. The mode may tighten them, so "
                + $"the real {model.Structure.Noun} may stand after some movement.";
        }

        if (ElasticWarnings.Names([.. state.TooTaut.Select(member => model.Members[member])]) is { } ties)
        {
            yield return $"The bending at the rigid ends of {ties} is too sharp to follow, so "
                + $"{DoubtPhrases.MayBeLower}. Such a slender tie is better given pinned ends.";
        }

        if (OutOfPlane(problem, sections, forces, state.Value) is { } sideways)
            yield return sideways;
        if (state.Margin > Sense.TieTolerance)
            yield return Invariant($"Rounding lets the critical factor be confirmed only to {state.Margin:G1} of it.");
        foreach (string warning in OfModel(problem))
            yield return warning;
    }

    /// <summary>What holds in every scenario.</summary>
    public static IEnumerable<string> OfModel(CriticalProblem problem)
    {
        bool IsUnchecked(Member member) =>
            problem.Structure.Sections[problem.AxialColumn(member.Index)] is { Buckling: null, IsCable: false }
            && problem.Model.Areas[member] > 0
            && !problem.Bending.OfMember.Contains(member.Index);
        if (ElasticWarnings.Names([.. problem.Model.Members.Where(IsUnchecked)]) is { } struts)
        {
            yield return problem.Structure.HasBuckling || problem.IsFrame
                ? $"Buckling between the ends is not counted for {struts}, for want of a second moment or because it "
                    + $"is turned off. If a scenario compresses such a member, "
                    + $"{DoubtPhrases.MayBeLower} by a wide margin."
                : NoSecondMoments;
        }

        if (problem.IsHeldInPlane)
            yield return $"The {problem.Structure.Noun} {HeldInPlane}";
        if (problem.IsFrame)
            yield return FlexuralOnly;
    }

    /// <summary>The beams of a plane frame bend only in its plane, though the other axis may be the weaker.</summary>
    private static string? OutOfPlane(
        CriticalProblem problem,
        ScenarioSections sections,
        double[] forces,
        double factor
    )
    {
        var model = problem.Model;
        bool CouldLeavePlane(Member member) =>
            problem.Bending.OfMember.Contains(member.Index)
            && forces[member.Index] < 0
            && member.Section?.SecondMomentZ is not null;
        double FactorOf(Member member) =>
            CriticalProblem.EulerLoad(member, sections[problem.AxialColumn(member.Index)], model.Areas[member])
            / -forces[member.Index];
        if (model.Dimension == 3 || model.Members.Where(CouldLeavePlane).MinBy(FactorOf) is not { } first)
            return null;
        if (!Sense.GreaterIsBetter.IsWorse(FactorOf(first), factor, Sense.TieTolerance))
            return null;
        return $"The frame is plane, so its beams buckle only in it. Out of it, {DoubtPhrases.MayBeLower}: "
            + $"'{first.Id}' may buckle sooner, "
            + Invariant($"as a strut about its weaker axis, at {FactorOf(first):G4} times the load.");
    }

    private static bool IsMoved(CriticalProblem problem, int column, double[] mode) =>
        Math.Abs(problem.Elastic.Matrix.Dot(column, mode)) > Sense.TieTolerance * Numerics.Dense.Largest(mode);
}
