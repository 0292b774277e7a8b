using Redundancy.Definition;

namespace Redundancy.Reports;

/// <summary>The sum of some forces, and of their moments about one point.</summary>
internal sealed class Resultant(TrussVector origin)
{
    public TrussVector Force { get; private set; }

    public TrussVector Moment { get; private set; }

    /// <summary>The sum of the sizes of the forces, which unlike their sum cannot cancel.</summary>
    public double GrossForce { get; private set; }

    /// <summary>The same for the moments, with each force at its whole distance.</summary>
    public double GrossMoment { get; private set; }

    /// <summary>The weight of a member, from its material's unit weight. It is zero without one.</summary>
    public static double WeightOf(TrussModel model, Member member) =>
        (member.Material.UnitWeight ?? 0) * model.Areas[member] * model.Units.SquareLengthsPerArea() * member.Length;

    public void AddForce(TrussVector at, TrussVector force)
    {
        var arm = Geometry.Difference(at, origin);
        Force = Geometry.Sum(Force, force);
        Moment = Geometry.Sum(Moment, Geometry.Cross(arm, force));
        GrossForce += force.Length;
        GrossMoment += arm.Length * force.Length;
    }

    public void AddMoment(TrussVector moment)
    {
        Moment = Geometry.Sum(Moment, moment);
        GrossMoment += moment.Length;
    }
}
