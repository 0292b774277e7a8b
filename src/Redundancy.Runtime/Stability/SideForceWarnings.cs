using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Sections;
using Redundancy.Statics;
using Redundancy.Validation;
using static System.FormattableString;

namespace Redundancy.Stability;

/// <summary>
/// Says where a frame needs so much shear or torsion that they would lower its resistance to bending. Most forces at a
/// limit are not unique, so a high one may be only the solver's choice. The scenario is therefore solved again with
/// that force kept low in every beam, and there is a warning only if the load factor falls.
/// </summary>
internal static class SideForceWarnings
{
    /// <summary>
    /// Up to this share of its resistance, shear leaves the plastic moment as it is: EN 1993-1-1, 6.2.8.
    /// </summary>
    private const double HarmlessShear = 0.5;

    /// <summary>A shear stress of this share leaves 98% of the yield stress for bending.</summary>
    private const double HarmlessTorque = 0.2;

    /// <summary>A load factor that falls by less than this share did not need the force.</summary>
    private const double NoticeableFall = 0.01;

    public static IEnumerable<string> Of(LimitResult result, Work work)
    {
        if (result.MemberForces is not { } forces)
            yield break;
        var model = result.Model;
        var assembly = model.Structure.Assembly;
        double[] shares = result.Scenario.Shares();
        var beams = (
            from each in forces
            let index = each.Member.Index
            where assembly.Elements[index] is Beam && shares[index] * model.Areas[index] > 0
            let section = assembly.CrossSections[index]!
            let surface = YieldSurface.Of(assembly.Truss, each.Member.Material.Definition, section)
            select (Forces: each, Surface: surface.Scaled(model.Areas[index] / section.Properties.Area, shares[index]))
        ).ToArray();

        var shear = beams.Select(each => new Use(each.Forces.Member, ShearOf(each.Forces, each.Surface)));
        if (
            Needed(result, shear, HarmlessShear, layout => layout with { ShearShare = HarmlessShear }, work) is
            { } sheared
        )
        {
            bool isEstimated = sheared.Members.Any(each =>
                assembly.CrossSections[each.Index]!.Definition.Shape is null
            );
            const string Estimate = " A section without a shape gives no shear area, so a low estimate is taken.";
            yield return Warning("Shear", "half", sheared, result) + (isEstimated ? Estimate : "");
        }

        var torsion = beams.Select(each => new Use(
            each.Forces.Member,
            each.Surface.TorsionUtilization(each.Forces.AtFrom.T)
        ));
        if (
            Needed(result, torsion, HarmlessTorque, layout => layout with { TorqueShare = HarmlessTorque }, work) is
            { } twisted
        )
            yield return Warning("Torsion", "a fifth of", twisted, result);
    }

    private static double ShearOf(MemberForces forces, YieldSurface surface) =>
        new[] { forces.AtFrom, forces.AtTo }.Max(end =>
            Math.Max(Math.Abs(end.Vy) / surface.Shear.Y, Math.Abs(end.Vz) / surface.Shear.Z)
        );

    /// <summary>Null unless the load factor needs more than a harmless share of some resistance.</summary>
    private static Need? Needed(
        LimitResult result,
        IEnumerable<Use> uses,
        double harmless,
        Func<FibreLayout, FibreLayout> limited,
        Work work
    )
    {
        Use[] high = [.. uses.Where(use => use.Share > harmless).OrderByDescending(use => use.Share)];
        if (high.Length == 0)
            return null;
        var model = result.Model;
        var layout = limited(new FibreLayout(model.Structure.Assembly) { Areas = model.Areas.Values });
        var problem = new LimitProblem(model.WithLayout(layout)) { IsRefined = true };
        var board = new LimitBoard(maxTies: 0, ceiling: (1 - NoticeableFall) * result.LoadFactor!.Value);
        WorstCaseSearch.Fill(problem.Only(result.Scenario), board, work.Inner());
        if (board.Worst is not { } lower)
            return null;
        Use[] yielding = [.. high.Where(use => lower.State.Yield!.Members.Contains(use.Member.Index))];
        var named = yielding.Length > 0 ? yielding : high;
        return new Need([.. named.Select(use => use.Member)], named[0].Share, lower.Value);
    }

    private static string Warning(string force, string share, Need need, LimitResult result)
    {
        string outcome =
            need.LoadFactor < 0
                ? "the permanent load is not carried"
                : Invariant($"the load factor is {need.LoadFactor:G4}");
        return $"{force} is above {share} its resistance. {SwayWarnings.Where(result.Scenario)}, it reaches "
            + Invariant($"{100 * need.Share:0}% in {Names.Parts("member", need.Members.Select(each => each.Id))}. ")
            + $"That weakens a beam in bending, which is not allowed for, so {DoubtPhrases.MayBeTooHigh}. With "
            + $"{force.ToLowerInvariant()} kept to {share} its resistance, {outcome}.";
    }

    /// <summary>The share of some resistance that a beam uses.</summary>
    private sealed record Use(Member Member, double Share);

    /// <summary>The beams that use too much, the most that they use, and the load factor if none may.</summary>
    private sealed record Need(Member[] Members, double Share, double LoadFactor);
}
