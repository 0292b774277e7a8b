namespace Redundancy.Reports;

/// <summary>One of the section forces, and how to read it from a section and from an envelope.</summary>
internal sealed record SectionComponent(
    string Label,
    Func<SectionForces, double> Of,
    Func<SectionEnvelope, ForceRange> RangeOf
);

/// <summary>The forces that the tables of a frame list, each with its unit. A plane frame has half of them.</summary>
internal static class FrameComponents
{
    /// <summary>The global axes about which a node can turn.</summary>
    public static int[] TurningAxes(TrussModel model) => model.Dimension == 2 ? [2] : [0, 1, 2];

    public static SectionComponent[] OfSections(TrussModel model)
    {
        var (force, moment) = (model.Units.ForceSymbol, model.Units.Moment());
        SectionComponent n = new($"N ({force})", forces => forces.N, envelope => envelope.N);
        SectionComponent vy = new($"Vy ({force})", forces => forces.Vy, envelope => envelope.Vy);
        SectionComponent vz = new($"Vz ({force})", forces => forces.Vz, envelope => envelope.Vz);
        SectionComponent t = new($"T ({moment})", forces => forces.T, envelope => envelope.T);
        SectionComponent my = new($"My ({moment})", forces => forces.My, envelope => envelope.My);
        SectionComponent mz = new($"Mz ({moment})", forces => forces.Mz, envelope => envelope.Mz);
        return model.Dimension == 2 ? [n, vz, my] : [n, vy, vz, t, my, mz];
    }

    public static (string Label, Func<ReactionEnvelope, ForceRange> RangeOf)[] OfReactions(TrussModel model)
    {
        var (force, moment) = (model.Units.ForceSymbol, model.Units.Moment());
        (string, Func<ReactionEnvelope, ForceRange>)[] all =
        [
            ($"Fx ({force})", support => support.Fx),
            ($"Fy ({force})", support => support.Fy),
            ($"Fz ({force})", support => support.Fz),
            ($"Mx ({moment})", support => support.Mx),
            ($"My ({moment})", support => support.My),
            ($"Mz ({moment})", support => support.Mz),
        ];
        return model.Dimension == 2 ? [all[0], all[1], all[^1]] : all;
    }
}
