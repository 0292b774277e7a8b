using Redundancy.Statics;

namespace Redundancy.Struts;

/// <summary>A strut that buckles over more than its own length.</summary>
/// <param name="Member">The strut.</param>
/// <param name="Length">
/// The length that gives its buckling load: that of the joined members, or less where a weak brace helps.
/// </param>
/// <param name="Section">Its section with that buckling load.</param>
internal sealed record Lengthening(Member Member, double Length, Section Section)
{
    /// <summary>The column of its axial force.</summary>
    public int Column => Member.Owner.Assembly.FirstColumn[Member.Index];
}

/// <summary>
/// The joined-length rule for one line. Under a compression N, the joints that hold less than N are free, and each
/// member buckles with its own section over the length between the nearest joints that are held. Its buckling load is
/// the greatest N that passes this test.
/// </summary>
/// <param name="lines">All the lines.</param>
/// <param name="line">This one.</param>
/// <param name="weak">The hold of each weak joint. The others hold any force.</param>
internal sealed class JoinedStruts(StrutLines lines, StrutLine line, Dictionary<int, double> weak)
{
    /// <summary>
    /// The length that is joined on beyond one end of a member, for the joints that are free at present.
    /// </summary>
    private readonly Dictionary<(Member Member, int Node), double> beyond = [];

    public Lengthening[] Of(Func<Member, Section> sectionOf, double[] areas)
    {
        Member[] struts = [.. line.Members.Where(member => sectionOf(member).Buckling?.At(areas[member.Index]) > 0)];

        // A hold is a critical force too, so it is compared with the Euler load before the partial factor.
        double EulerLoad(Member member) =>
            sectionOf(member).Buckling!.Value.At(areas[member.Index]) * (member.Material.Definition.PartialFactor ?? 1);
        double[] own = Array.ConvertAll(struts, EulerLoad);
        double[] holds =
        [
            .. line.Joints.Where(weak.ContainsKey).Select(joint => weak[joint]).Distinct().Order(),
            double.PositiveInfinity,
        ];

        // The share of its own buckling load that each strut keeps. Each hold in turn is the force that the joints must
        // withstand, and a greater one frees more of them.
        double[] shares = new double[struts.Length];
        foreach (double force in holds)
        {
            beyond.Clear();
            for (int k = 0; k < struts.Length; k++)
            {
                double atJoinedLength = Math.Pow(struts[k].Length / JoinedLength(struts[k], force), 2);
                shares[k] = Math.Max(shares[k], Math.Min(atJoinedLength, force / own[k]));
            }
        }

        var lengthened = Enumerable.Range(0, struts.Length).Where(k => shares[k] < 1);
        return
        [
            .. lengthened.Select(k => new Lengthening(
                struts[k],
                struts[k].Length / Math.Sqrt(shares[k]),
                sectionOf(struts[k]).WithBucklingShare(shares[k])
            )),
        ];
    }

    private double JoinedLength(Member member, double force) =>
        member.Length + Beyond(member, member.From.Index, force) + Beyond(member, member.To.Index, force);

    /// <summary>Where members overlap, the longest way on counts.</summary>
    private double Beyond(Member member, int node, double force)
    {
        // The entry is made first, so that a closed ring of members ends where it began.
        if (!beyond.TryAdd((member, node), 0))
            return beyond[(member, node)];
        double longest = 0;
        foreach (int index in lines.JointsOf(member, node))
        {
            if (!weak.TryGetValue(index, out double hold) || hold >= force)
                continue;
            var joint = lines.Joints[index];
            var next = joint.Other(member);
            longest = Math.Max(longest, next.Length + Beyond(next, joint.FarEnd(next), force));
        }

        beyond[(member, node)] = longest;
        return longest;
    }
}
