namespace Redundancy.Design;

/// <summary>Says where a design has changed an area while the second moment stayed as it was given.</summary>
internal static class SectionWarning
{
    /// <summary>Sections of one size differ by this share in area through rolling tolerances alone.</summary>
    private const double SameArea = 0.01;

    private const int MostNamed = 3;

    public static IEnumerable<string> Of(TrussModel start, TrussModel? design)
    {
        if (design is null)
            yield break;
        bool IsResized(Member member) =>
            design.Areas[member] > 0
            && Math.Abs(design.Areas[member] - start.Areas[member]) > SameArea * start.Areas[member];
        bool Pushes(Member member) => member.Material.CompressionYieldStress > 0;
        Member[] resized =
        [
            .. start.Members.Where(member =>
                member.Buckling?.SecondMoment is not null && Pushes(member) && IsResized(member)
            ),
        ];
        if (resized.Length == 0)
            yield break;
        string names = string.Join(", ", resized.Take(MostNamed).Select(member => $"'{member.Id}'"));
        if (resized.Length > MostNamed)
            names += FormattableString.Invariant($" and {resized.Length - MostNamed} more");
        yield return $"The area of {names} has changed while the second moment stayed as given, so no real section may "
            + "match this design. Give a shapeFactor, with which the second moment follows the area, or "
            + "choose sections from a catalogue and analyse the truss again with their areas and second moments.";
    }
}
