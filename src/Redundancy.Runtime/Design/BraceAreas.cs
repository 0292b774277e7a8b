using Redundancy.Statics;
using Redundancy.Struts;

namespace Redundancy.Design;

/// <summary>The areas that members need in order to brace the struts of a design.</summary>
internal static class BraceAreas
{
    /// <summary>
    /// A real strut is not straight, and a brace's far end is not fixed. AISC 360, appendix 6, asks for about this many
    /// times the ideal stiffness.
    /// </summary>
    private const double StiffnessMargin = 3;

    /// <summary>
    /// A brace is given the strength for this share of the strut's force, as EN 1993-1-1, 5.3.3, asks at a splice.
    /// </summary>
    private const double ForceShare = 0.01;

    /// <summary>
    /// A member that lies within about 15° of a strut would need a vast area, and is sized as if it lay at that angle.
    /// </summary>
    private const double LeastSideways = 0.25;

    /// <summary>For each member, the area at which it would hold every strut that it meets by itself.</summary>
    public static double[] For(TrussModel design)
    {
        var structure = design.Structure;
        var lines = structure.StrutLines;
        Section SectionOf(Member member) => structure.Sections[structure.Assembly.FirstColumn[member.Index]];
        double Resistance(Member member) => SectionOf(member).Compression(design.Areas[member]);
        double AreaFor(Member member, double stiffness) =>
            SectionOf(member).StiffnessPerArea > 0
                ? StiffnessMargin * stiffness / SectionOf(member).StiffnessPerArea
                : 0;

        // A brace needs a firm anchor, so every member is to be stiff enough to pass a restraint on.
        double[] areas = [.. design.Members.Select(member => AreaFor(member, design.Bracing!.LeastStiffness))];
        double[] forces = Array.ConvertAll(lines.Lines, line => line.Members.Max(Resistance));
        for (int index = 0; index < lines.Joints.Length; index++)
        {
            var joint = lines.Joints[index];
            if (design.Areas[joint.First] == 0 || design.Areas[joint.Second] == 0)
                continue;
            double force = forces[lines.LineOfJoint(index)];
            foreach (var brace in lines.MembersAt[joint.Node])
            {
                double sideways = joint.Across(Directions.AwayFrom(joint.Node, brace));
                if (sideways <= Directions.SameAngle)
                    continue;
                sideways = Math.Max(sideways, LeastSideways);
                double stiff = AreaFor(brace, force * joint.StiffnessPerForce / (sideways * sideways));
                double strong = ForceShare * force / sideways / SectionOf(brace).TensionPerArea;
                areas[brace.Index] = Math.Max(areas[brace.Index], Math.Max(stiff, strong));
            }
        }

        return areas;
    }
}
