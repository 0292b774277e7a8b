using static System.FormattableString;

namespace Redundancy.Collapse;

/// <summary>Where the assumptions of a collapse analysis decide its answer.</summary>
internal static class CollapseWarnings
{
    public const string EndedByLimitAnalysis =
        "The sequence is incomplete: the truss became all but a mechanism, and its last steps could not be checked. "
        + "Every member is ductile, so the collapse factor, the forces and the mechanism are those of limit analysis.";

    /// <summary>A member that turns by more than this many radians changes its geometry enough to matter.</summary>
    private const double LargeRotation = 0.05;

    public static IEnumerable<string> Of(TrussModel model, PathRecord record, double? collapseFactor)
    {
        if (collapseFactor is not { } factor)
            yield break;
        if (record.FirstTie is { } tie && tie.LoadFactor < factor)
        {
            yield return Invariant($"Several members reach their resistances together at λ = {tie.LoadFactor:G6}, ")
                + "and are taken to shed load together. In a real truss one goes first, and "
                + $"{DoubtPhrases.MayBeLowerOrHigher}. It is at least that λ in any order.";
        }

        var last = record.Steps.Last(step => step.IsAtRest);
        double Rotation(Member member)
        {
            var from = last.Displacements[member.From];
            var to = last.Displacements[member.To];
            return new TrussVector(to.X - from.X, to.Y - from.Y, to.Z - from.Z).Length / member.Length;
        }

        var turned = model.Members.Where(member => last.Forces[member] != 0).MaxBy(Rotation);
        if (turned is not null && Rotation(turned) > LargeRotation)
        {
            yield return Invariant($"Before the collapse, the ends of '{turned.Id}' move apart or past each other by ")
                + Invariant($"{100 * Rotation(turned):G3}% of its length. The analysis takes displacements as small ")
                + $"and yielding as unlimited, so {DoubtPhrases.MayBeLowerOrHigher}.";
        }
    }
}
