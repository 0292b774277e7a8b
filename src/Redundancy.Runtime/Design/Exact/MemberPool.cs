namespace Redundancy.Design.Exact;

/// <summary>
/// The variables that are in the LP. A dense ground structure starts with its short members, and the others join when
/// the collapse modes show that they would pay (member adding, after Gilbert and Tyas).
/// </summary>
internal sealed class MemberPool
{
    private readonly AreaSpace variables;
    private readonly bool[] active;

    public MemberPool(DesignProblem problem, double[]? earlier)
    {
        variables = problem.Variables;
        active = [.. variables.Upper.Select(upper => upper > 0)];
        var model = problem.Model;
        int perNode = 2 * model.Dimension * (model.Dimension + problem.Demands.Max(demand => demand.MaxEvents) / 2);
        if (model.Members.Count < 300)
            return;

        // Each node keeps its shortest members, and any that are as short as the last of those.
        var kept = new HashSet<int>();
        var ends = model
            .Members.Where(member => active[variables.VariableOf[member.Index]])
            .SelectMany(member => new[] { (member.From, member), (member.To, member) });
        foreach (var meeting in ends.GroupBy(end => end.Item1, end => end.member))
        {
            double reach = meeting.Select(member => member.Length).Order().Take(perNode).Last() * (1 + 1e-9);
            kept.UnionWith(
                meeting.Where(member => member.Length <= reach).Select(member => variables.VariableOf[member.Index])
            );
        }

        kept.UnionWith(Enumerable.Range(0, variables.Count).Where(v => variables.Lower[v] > 0 || earlier?[v] > 0));
        for (int v = 0; kept.Count < 0.8 * variables.Count && v < active.Length; v++)
            active[v] &= kept.Contains(v);
    }

    public int[] Active => [.. Enumerable.Range(0, active.Length).Where(Contains)];

    public bool Contains(int variable) => active[variable];

    /// <summary>
    /// Adds the absent variables whose gain per volume is above a price, the best first. False if there are none.
    /// </summary>
    public bool AddAbove(double[] gain, double price, int most)
    {
        int[] joining =
        [
            .. Enumerable
                .Range(0, active.Length)
                .Where(v => !active[v] && variables.Upper[v] > 0 && gain[v] > price * variables.Lengths[v])
                .OrderByDescending(v => gain[v] / variables.Lengths[v])
                .Take(most),
        ];
        Array.ForEach(joining, v => active[v] = true);

        // The last few would trickle in over many restarts, which costs more than carrying them.
        if (joining.Length > 0 && active.Count(present => present) > 0.85 * active.Length)
            AddAll();
        return joining.Length > 0;
    }

    public bool AddAll() => AddAbove([.. variables.Lengths], 0, int.MaxValue);
}
