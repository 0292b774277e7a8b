using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>A damage model that holds less damage than it seems to.</summary>
internal static class MemberLossCheck
{
    /// <summary>
    /// Events that are added to member loss are a few special ones. This many are a whole damage model.
    /// </summary>
    private const int ManyEvents = 10;

    public static void Run(TrussDefinition truss, Topology topology, ProblemList problems)
    {
        if (truss.Damage.EachMember is null && !truss.DamagesEachMember())
            CheckSparedMembers(truss, topology, problems);
        if (truss.Damage.Joints?.Nodes is { } named)
            CheckNamedJoints(truss, topology, named, problems);
    }

    /// <summary>
    /// Events, zones and joints replace the loss of each member, where their author may mean to add to it.
    /// </summary>
    private static void CheckSparedMembers(TrussDefinition truss, Topology topology, ProblemList problems)
    {
        // That there are no events at all has a finding of its own.
        var events = DamageEvents.Resolve(truss, topology);
        if (events.Length == 0)
            return;
        bool onlyListed = truss.Damage is { Zones: null, Joints: null };
        int reached = events.SelectMany(damage => damage.Members).Distinct().Count();
        bool reachMost = 2 * reached > truss.Members.Count;
        if (onlyListed && events.Length >= ManyEvents && reachMost)
            return;

        // Nothing is hidden of a member that some event damages at least as badly as its own loss would.
        bool IsFullLoss(ResolvedEvent damage) => damage.Residual <= truss.Damage.Residual;
        var lost = new HashSet<int>(events.Where(IsFullLoss).SelectMany(damage => damage.Members));
        bool[] isBeam = truss.FindBeams();
        bool IsSpared(MemberDefinition member, int i) =>
            !member.Protected && !lost.Contains(i) && (isBeam[i] || !topology.JoinsTwoPins(truss, i));
        string[] spared = [.. truss.Members.Where(IsSpared).Select(member => member.Id)];
        if (spared.Length == 0)
            return;

        // Events that each repeat the loss of one member would add nothing, so they are likely a choice among the
        // members.
        bool chosen =
            onlyListed && events.All(damage => damage.Members.Length == 1 && damage.Residual == truss.Damage.Residual);
        var cause = truss.EventsAndZones().FirstOrDefault();
        string switchesOff = cause is null ? "The joint events switch off" : $"{cause.Subject} switches off";
        problems.Add(
            chosen ? Rules.OnlyListedMembers : Rules.MemberLossOff,
            (cause ?? Places.Joints).Path,
            $"{switchesOff} the loss of single members, so no scenario loses {Names.Parts("member", spared)}; "
                + $"set eachMember to true to keep it, or to false if this is meant"
        );
    }

    private static void CheckNamedJoints(
        TrussDefinition truss,
        Topology topology,
        EquatableArray<string> named,
        ProblemList problems
    )
    {
        var exposed = new HashSet<int>();
        for (int i = 0; i < truss.Members.Count; i++)
        {
            if (truss.Members[i].Protected)
                continue;
            exposed.Add(topology.From[i]);
            exposed.Add(topology.To[i]);
        }

        int[] idle = [.. Enumerable.Range(0, named.Count).Where(k => !exposed.Contains(topology.NodeIndex[named[k]]))];
        if (idle.Length == 0)
            return;
        var first = Places.Joints with { List = Places.Joints.Key("nodes"), Index = idle[0] };
        problems.Add(
            Rules.ProtectedJoint,
            first.Path,
            $"No unprotected member meets at {Names.Parts("node", idle.Select(k => named[k]).Distinct())}, "
                + $"so no joint is lost there; list the members in an event, which damages protected ones too"
        );
    }
}
