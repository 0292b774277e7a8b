using Redundancy.Sections;
using Redundancy.Statics;
using Redundancy.Validation;

namespace Redundancy.Design;

/// <summary>Says where the sections of a design cannot be ordered, or may not reach their resistances.</summary>
internal static class SectionWarning
{
    /// <summary>Sections of one size differ by this share in area through rolling tolerances alone.</summary>
    private const double SameArea = 0.01;

    private const int MostNamed = 3;

    public static IEnumerable<string> Of(TrussModel start, TrussModel? design) =>
        design is null ? [] : [.. OfGivenSecondMoments(start, design), .. OfScaled(design), .. OfChosen(start, design)];

    /// <summary>Whether a beam has a shape, to which an analysis may give finer fibres than a design does.</summary>
    public static bool HasFibredShapes(TrussModel design)
    {
        var assembly = design.Structure.Assembly;
        bool IsShapedBeam(Element element, KnownSection? section) =>
            element is Beam && section?.Definition.Shape is not null;
        return assembly.Truss.Interaction != Interaction.None
            && assembly.Elements.Zip(assembly.CrossSections, IsShapedBeam).Contains(true);
    }

    /// <summary>An area has changed while the second moment stayed as it was given.</summary>
    private static IEnumerable<string> OfGivenSecondMoments(TrussModel start, TrussModel design)
    {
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
        yield return $"The area of {List(resized)} has changed while the second moment stayed as given, so no real "
            + "section may match this design. Give a shapeFactor, with which the second moment follows the area, or "
            + "choose sections from a catalogue and analyse the truss again with their areas and second moments.";
    }

    /// <summary>A named section has been given another area, and so is no longer one that exists.</summary>
    private static IEnumerable<string> OfScaled(TrussModel design)
    {
        bool IsScaled(Member member) =>
            design.Structure.Assembly.CrossSections[member.Index] is { } section
            && design.Areas[member] > 0
            && design.Areas[member] != section.Properties.Area;
        Member[] scaled = [.. design.Members.Where(IsScaled)];
        if (scaled.Length == 0)
            yield break;
        string remedy =
            design.Catalogues.Count > 0
                ? "size it from its catalogues, not with continuous areas"
                : "list them under design.catalogues";
        var byKind = scaled.ToLookup(member => design.Structure.Assembly.Elements[member.Index] is Beam);
        if (byKind[false].ToArray() is [_, ..] bars)
        {
            yield return $"The sections of {List(bars)} have been scaled to other areas in the same proportions, so "
                + $"they cannot be ordered. For a design in real sections, {remedy}.";
        }

        if (byKind[true].ToArray() is [_, ..] beams)
        {
            yield return $"The sections of {List(beams)} have kept their depth, with every property in proportion to "
                + "the area, so they cannot be ordered. Thinner walls may buckle locally, and those of an open section "
                + $"resist less torsion than that. For a design in real sections, {remedy}.";
        }

        if (HasFibredShapes(design))
        {
            yield return "Any bound on this design is for the fibres into which its shapes are cut. They "
                + "underrate a section by up to 1% in a plane and 3% in space, so exact shapes may do a little better.";
        }
    }

    /// <summary>The model's own sections have been checked with it, and scaling keeps their proportions.</summary>
    private static IEnumerable<string> OfChosen(TrussModel start, TrussModel design) =>
        design.Structure == start.Structure
            ? []
            : StrutCheck.Of(design.Structure.Assembly.Truss).Select(problem => problem.Message + ".");

    private static string List(Member[] members)
    {
        string names = string.Join(", ", members.Take(MostNamed).Select(member => $"'{member.Id}'"));
        return members.Length > MostNamed
            ? FormattableString.Invariant($"{names} and {members.Length - MostNamed} more")
            : names;
    }
}
