using Redundancy.Definition;
using Redundancy.Numerics;

namespace Redundancy.Critical;

/// <summary>The buckling mode of a frame, scaled so that the point which moves furthest moves by 1.</summary>
internal sealed class BuckledFrame
{
    /// <summary>A mode has one or two waves to a member, so so many parts find its crest to about 1%.</summary>
    private const int Parts = 16;

    /// <summary>A beam takes part in the mode if it bows by this share of the greatest bow.</summary>
    private const double MainShare = 0.5;

    public BuckledFrame(Structure structure, BeamBending bending, double[] mode, ScenarioSections sections)
    {
        double[] places = [.. Enumerable.Range(0, Parts + 1).Select(part => (double)part / Parts)];
        var bow = bending.BowsIn(mode, sections);
        var unscaled = new DeflectedShape(structure, structure.AtNodes(mode), bow);
        var furthest = structure.Members.SelectMany(_ => places, unscaled.At).MaxBy(movement => movement.Length);

        // A mode has no sign, so its largest component is made positive.
        double scale = Math.Sign(new[] { furthest.X, furthest.Y, furthest.Z }.MaxBy(Math.Abs)) / furthest.Length;
        Translations = structure.AtNodes(Dense.Scaled(mode, scale));
        Shape = new DeflectedShape(structure, Translations, (member, place) =>
            Geometry.Scale(bow(member, place), scale)
        );

        double[] bows = [.. structure.Members.Select(member => places.Max(place => bow(member.Index, place).Length))];
        double least = Math.Max(MainShare * bows.Max(), structure.AtNodes(mode).Max(movement => movement.Length));
        Bowing = [.. Enumerable.Range(0, bows.Length).Where(member => bows[member] > least)];
    }

    public NodeVectors Translations { get; }

    public DeflectedShape Shape { get; }

    /// <summary>The beams that buckle between their ends: they bow most, and further than any node moves.</summary>
    public int[] Bowing { get; }
}
