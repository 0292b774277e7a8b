using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Plastic.Frames;
using Redundancy.Sections;
using Redundancy.Statics;
using Redundancy.Validation;
using static System.FormattableString;

namespace Redundancy.Stability;

/// <summary>Says where something that the plastic analysis of a frame leaves out matters to its load factor.</summary>
internal static class HingeWarnings
{
    /// <summary>
    /// Young's modulus of steel in pascals, which classifies the sections of a material that states none.
    /// </summary>
    private const double SteelModulus = 210e9;

    /// <summary>A rotation about z below this share of that about y hardly moves the neutral axis.</summary>
    private const double SlightRotation = 0.1;

    private const string NotChecked =
        "Shear, torsion and the stability factor were not all checked for the frame, because time ran out or an "
        + $"analysis failed, so {DoubtPhrases.MayBeTooHigh}.";

    /// <summary>The warnings for the scenario that governs, and for the hinges of others that are listed.</summary>
    /// <param name="listed">The scenarios, with the one that governs first.</param>
    /// <param name="maxEvents">The α of which that is the worst; 0 for a scenario on its own.</param>
    /// <param name="work">The clock.</param>
    public static List<string> Of(IReadOnlyList<LimitResult> listed, int maxEvents, Work work)
    {
        if (listed is not [{ Model.Structure.HasBeams: true } first, ..] || !Vouches(first))
            return [];
        List<string> warnings = [.. TooSlender(listed), .. Unsymmetric(first.Model), .. FallsShort(first)];
        try
        {
            warnings.AddRange(SecondOrderWarning.Of(first, work));
            if (maxEvents > 0 && !warnings.Exists(SecondOrderWarning.SaysUnstable))
                warnings.AddRange(SecondOrderWarning.OfOtherLosses(first, maxEvents, work));
            warnings.AddRange(SideForceWarnings.Of(first, work));
        }
        catch (Exception failure) when (failure is OperationCanceledException or SolverException)
        {
            warnings.Add(NotChecked);
        }

        return warnings;
    }

    /// <summary>The same for a result that holds only the load factor of a scenario.</summary>
    public static List<string> Of(TrussModel model, Scenario? scenario, int maxEvents, Work work)
    {
        if (scenario is null || !model.Structure.HasBeams)
            return [];
        try
        {
            return Of([WorstCaseSearch.Analyze(model, model.Own(scenario), work.Inner())], maxEvents, work);
        }
        catch (Exception failure) when (failure is OperationCanceledException or SolverException)
        {
            return [NotChecked];
        }
    }

    private static bool Vouches(LimitResult result) => result.Status == ResultStatus.Unbounded || result.LoadFactor > 0;

    private static string[] TooSlender(IReadOnlyList<LimitResult> listed)
    {
        var slender = (
            from result in listed
            from hinge in result.Hinges
            where hinge.Forces is not null && (hinge.RotationY != 0 || hinge.RotationZ != 0)
            let plate = PlateAgainst(hinge, result)
            where plate is not null
            select (hinge.Member, Plate: plate, result.Scenario)
        ).ToArray();
        if (slender.Length == 0)
            return [];
        var (member, worst, scenario) = slender[0];
        return
        [
            $"A section is too slender to form a hinge. {SwayWarnings.Where(scenario)}, '{member.Id}' needs one, but "
                + Invariant($"its {worst.Name} has a ratio of width to thickness of {worst.Ratio:G3}, above the ")
                + Invariant($"{worst.Limit:G3} of {worst.Clause}. It buckles before the plastic moment is reached, so ")
                + $"{DoubtPhrases.TooHigh}{Names.Also(slender.Select(each => each.Member.Id).Distinct())}.",
        ];
    }

    /// <summary>Another area changes the thickness of every plate. Damage leaves the shape as it is.</summary>
    private static Plate? PlateAgainst(PlasticHinge hinge, LimitResult result)
    {
        var (model, member) = (result.Model, hinge.Member);
        var stated = model.Structure.Assembly.CrossSections[member.Index]!.Definition;
        if (stated.Shape is null)
            return null;
        double thicker = model.Areas[member] / Outlines.Of(stated).Area;
        var section = stated with
        {
            Thickness = thicker * stated.Thickness,
            Web = thicker * stated.Web,
            Flange = thicker * stated.Flange,
        };
        double stress = member.Material.CompressionYieldStress;
        double modulus = member.Material.YoungsModulus ?? SteelModulus / model.Units.Pascals();
        double left = result.Scenario.ResidualOf(member);
        double pushedArea = -hinge.Forces!.Value.N / (left * stress * model.Units.ForcePerStressArea());
        bool bendsAboutZ = Math.Abs(hinge.RotationZ) > SlightRotation * Math.Abs(hinge.RotationY);
        return LocalBuckling.PlateAgainstHinge(section, stress / modulus, pushedArea, bendsAboutZ);
    }

    private static string[] Unsymmetric(TrussModel model)
    {
        var assembly = model.Structure.Assembly;
        string[] ids =
        [
            .. from member in model.Members
            where assembly.Elements[member.Index] is Beam
            where assembly.CrossSections[member.Index]?.Definition.Shape is SectionShape.Angle or SectionShape.Channel
            select member.Id,
        ];
        if (ids.Length == 0)
            return [];
        return
        [
            $"An angle or a channel is bent in {Names.Parts("member", ids)}. Such a section twists unless it is loaded "
                + $"through its shear centre or is held, so {DoubtPhrases.MayBeTooHigh}. An angle is taken on its "
                + "principal axes, so its legs lie askew to the depth.",
        ];
    }

    private static string[] FallsShort(LimitResult result) =>
        result.LoadFactor < (1 - SpanRefinement.ShapeTolerance) * result.BoundOfShapes
            ?
            [
                "The load factor is on the safe side by more than usual. The permanent load takes nearly all of the "
                    + "strength, so the little that the fibres of a section leave unused counts for much. With exact "
                    + Invariant($"stress blocks it could be up to {result.BoundOfShapes:G4}."),
            ]
            : [];
}
