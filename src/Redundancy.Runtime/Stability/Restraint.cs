using Redundancy.Statics;

namespace Redundancy.Stability;

/// <summary>The stiffness that a column offers, and the stiffness that a compressed member needs.</summary>
internal static class Restraint
{
    /// <summary>
    /// Without a Young's modulus, a material is taken to be this many yield stresses stiff, as steel is.
    /// </summary>
    private const double ModulusPerYieldStress = 1000;

    public static double Offered(TrussModel model, int column, Section section)
    {
        var member = model.Members[model.Structure.Assembly.MemberOf[column]];
        double area = model.Areas[member.Index];
        if (section.StiffnessPerArea > 0)
            return section.Stiffness(area);
        return ModulusPerYieldStress * section.Tension(area) / member.Length;
    }

    /// <summary>
    /// Whether a column of some stiffness holds nothing against a need. However soft a beam is in bending, it is no
    /// mechanism: the stability factor measures that sway.
    /// </summary>
    public static bool IsTooSoft(Structure structure, int column, double stiffness, double needed) =>
        stiffness <= (column < structure.Sections.Length && structure.Assembly.IsMoment(column) ? 0 : needed);

    /// <summary>
    /// Whether every joint and every support is rigid, so that only a part that has come off can move.
    /// </summary>
    public static bool IsRigidThroughout(Structure structure)
    {
        var freedoms = structure.Freedoms;
        return structure.Assembly.Elements.All(element => element is Beam { IsRigidAtFrom: true, IsRigidAtTo: true })
            && structure.Nodes.All(node =>
                !node.IsSupport || freedoms.Start[node.Index] == freedoms.Start[node.Index + 1]
            );
    }

    /// <summary>A pin between two members that are compressed by N needs a sideways stiffness of 2N/L.</summary>
    public static double Needed(Member member, double compression) => 2 * compression / member.Length;

    /// <summary>The greatest compression that a member can take.</summary>
    public static double Resistance(TrussModel model, Member member) =>
        model.Structure.Sections[AxialColumn(member)].Compression(model.Areas[member.Index]);

    public static int AxialColumn(Member member) => member.Owner.Assembly.FirstColumn[member.Index];
}
