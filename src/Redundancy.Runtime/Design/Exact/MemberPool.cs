namespace Redundancy.Design.Exact;

/// <summary>
/// The variables that are in the LP. A dense ground structure starts with its short members, and the others join when
/// the collapse modes show that they would pay (member adding, after Gilbert and Tyas).
/// </summary>
internal sealed class MemberPool
{
    /// <summary>With fewer members, the restarts of member adding cost more than the smaller LP saves.</summary>
    private const int FewestMembers = 300;

    /// <summary>If the short members are this share of all or more, leaving out the rest saves too little.</summary>
    private const double MostAtStart = 0.8;

    /// <summary>Beyond this share, the last few would trickle in over many restarts, so they all join.</summary>
    private const double NearlyAll = 0.85;

    /// <summary>Lengths within this share are equal, so that a symmetric grid starts symmetric.</summary>
    private const double LengthRounding = 1e-9;

    /// <summary>The variables grow by at most a quarter at a time, since a step costs their cube.</summary>
    private const int VariablesPerNewOne = 4;

    /// <summary>So many new variables cost little in any LP.</summary>
    private const int AlwaysAllowedVariables = 20;

    private readonly AreaSpace variables;
    private readonly bool[] active;

    /// <summary>Those that were absent at the start. The others never leave, so that every node stays held.</summary>
    private readonly HashSet<int> joined = [];

    /// <param name="problem">The problem.</param>
    /// <param name="earlier">The design of a related problem, whose members are wanted from the start.</param>
    public MemberPool(DesignProblem problem, double[]? earlier)
    {
        variables = problem.Variables;
        active = [.. variables.Upper.Select(upper => upper > 0)];
        if (problem.Model.Members.Count < FewestMembers)
            return;

        var kept = ShortVariables(problem);
        kept.UnionWith(Enumerable.Range(0, variables.Count).Where(v => variables.Lower[v] > 0 || earlier?[v] > 0));
        if (kept.Count >= MostAtStart * variables.Count)
            return;
        for (int variable = 0; variable < active.Length; variable++)
            active[variable] &= kept.Contains(variable);
    }

    public int[] Active => [.. Enumerable.Range(0, active.Length).Where(Contains)];

    /// <summary>How many variables to add at a time.</summary>
    public int BatchSize => Math.Max(AlwaysAllowedVariables, Active.Length / VariablesPerNewOne);

    public bool Contains(int variable) => active[variable];

    /// <summary>
    /// Adds the absent variables whose gain per volume is above a price, the best first. False if there are none.
    /// </summary>
    public bool AddAbove(double[] gain, double price, int most)
    {
        bool Pays(int v) => !active[v] && variables.Upper[v] > 0 && gain[v] > price * variables.Lengths[v];
        var paying = Enumerable.Range(0, active.Length).Where(Pays);
        int[] joining = [.. paying.OrderByDescending(v => gain[v] / variables.Lengths[v]).Take(most)];
        if (joining.Length == 0)
            return false;
        foreach (int variable in joining)
            active[variable] = true;
        joined.UnionWith(joining);
        if (Active.Length > NearlyAll * active.Length)
            AddAll();
        return true;
    }

    /// <summary>Drops the variables that have joined, but have no area and a gain per volume below a price.</summary>
    public void DropBelow(double[] gain, double price, double[] values)
    {
        foreach (int variable in joined.Where(v => values[v] == 0 && gain[v] < price * variables.Lengths[v]))
            active[variable] = false;
    }

    public bool AddAll() => AddAbove(variables.Lengths, price: 0, int.MaxValue);

    /// <summary>The variables of each node's shortest members, and of any as short as the last of those.</summary>
    private HashSet<int> ShortVariables(DesignProblem problem)
    {
        // A node of a braced grid has about 2d² neighbours in d dimensions. Every two events call for 2d more.
        int dimension = problem.Model.Dimension;
        int maxEvents = problem.Demands.Max(demand => demand.MaxEvents);
        int perNode = 2 * dimension * (dimension + maxEvents / 2);

        int VariableOf(Member member) => variables.VariableOf[member.Index];
        var ends = problem
            .Model.Members.Where(member => active[VariableOf(member)])
            .SelectMany(member => new[] { (Node: member.From, Member: member), (Node: member.To, Member: member) });
        var kept = new HashSet<int>();
        foreach (var meeting in ends.GroupBy(end => end.Node, end => end.Member))
        {
            double reach = meeting.Select(member => member.Length).Order().Take(perNode).Last() * (1 + LengthRounding);
            kept.UnionWith(meeting.Where(member => member.Length <= reach).Select(VariableOf));
        }

        return kept;
    }
}
