using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Checks ids and resolves references. One that cannot be resolved is reported, and becomes <see cref="Unknown"/>.
/// </summary>
internal sealed class References
{
    public const int Unknown = -1;

    private readonly ProblemList problems;
    private readonly Kind materials;
    private readonly Kind nodes;
    private readonly Kind members;
    private readonly Kind loadCases;
    private readonly Kind sections;
    private readonly Kind actions;

    public References(TrussDefinition truss, ProblemList problems)
    {
        this.problems = problems;
        materials = Declare("material", Rules.UnknownMaterial, truss.Materials.Count, truss.MaterialAt);
        nodes = Declare("node", Rules.UnknownNode, truss.Nodes.Count, truss.NodeAt);
        members = Declare("member", Rules.UnknownMember, truss.Members.Count, truss.MemberAt);
        loadCases = Declare("load case", Rules.UnknownLoadCase, truss.LoadCases.Count, truss.LoadCaseAt);
        sections = Declare("section", Rules.UnknownSection, truss.Sections.Count, truss.SectionAt);
        actions = Declare("action", Rules.UnknownAction, truss.Actions.Count, truss.ActionAt);
        if (truss.Materials.Count == 0 && truss.Members.Count > 0)
            problems.Add(Rules.MissingMaterial, "materials", $"The {truss.Noun()} has no material");
        if (truss.Nodes.Count == 0)
            problems.Add(Rules.Empty, "nodes", $"The {truss.Noun()} has no nodes");
        if (truss.Members.Count == 0)
            problems.Add(Rules.Empty, "members", $"The truss has no members");
        if (truss.LoadCases.Count == 0)
            problems.Add(
                Rules.Empty,
                "loadCases",
                $"The {truss.Noun()} has no loads; give it a load case with a variable load"
            );

        From = new int[truss.Members.Count];
        To = new int[truss.Members.Count];
        Material = new int[truss.Members.Count];
        int defaultMaterial = truss.Materials.Count == 1 ? 0 : Unknown;
        for (int i = 0; i < From.Length; i++)
        {
            var member = truss.Members[i];
            var place = truss.MemberAt(i);
            From[i] = Node(member.From, place, "from");
            To[i] = Node(member.To, place, "to");
            Material[i] = member.Material is null
                ? defaultMaterial
                : Resolve(materials, member.Material, place, "material");
            if (member.Material is null && materials.Index.Count > 1)
                problems.Add(
                    Rules.MissingMaterial,
                    place.Path,
                    $"{place.Subject} must name its material, as the {truss.Noun()} has more than one"
                );
        }

        CaseTargets = [.. Enumerable.Range(0, truss.LoadCases.Count).Select(c => Targets(truss.Loads(c)))];
        ActionTargets = [.. Enumerable.Range(0, truss.Actions.Count).Select(a => Targets(truss.LoadsOfAction(a)))];
    }

    public int[] From { get; }

    public int[] To { get; }

    public int[] Material { get; }

    /// <summary>For each load case, the node or member of each permanent load and then of each variable one.</summary>
    public int[][] CaseTargets { get; }

    /// <summary>For each action, the node or member of each of its loads.</summary>
    public int[][] ActionTargets { get; }

    /// <summary>Reports an id that is blank, too long, or not text that a file can hold.</summary>
    public static bool CheckId(string? id, string path, string what, ProblemList problems)
    {
        string? fault = FaultOf(id);
        if (fault is not null)
            problems.Add(Rules.InvalidId, path, $"The {what} {fault}");
        return fault is null;
    }

    /// <summary>What is wrong with an id, as the end of a sentence; null when nothing is.</summary>
    public static string? FaultOf(string? id)
    {
        if (string.IsNullOrWhiteSpace(id))
            return "is missing or blank";
        if (id!.Length > Limits.IdLength)
            return FormattableString.Invariant($"is longer than {Limits.IdLength:N0} characters");
        for (int i = 0; i < id.Length; i++)
        {
            if (char.IsSurrogatePair(id, i))
                i++;
            else if (char.IsSurrogate(id[i]))
                return "is not valid Unicode text";
        }

        return null;
    }

    public int Node(string? id, Place place, string key = "") => Resolve(nodes, id, place, key);

    public int Member(string? id, Place place) => Resolve(members, id, place, "");

    public int Action(string? id, Place place) => Resolve(actions, id, place, "");

    /// <summary>Whether references lead to this node, which they do not if its id is invalid or taken.</summary>
    public bool LeadTo(int node, string? id) =>
        id is not null && nodes.Index.TryGetValue(id, out int index) && index == node;

    private static string WithArticle(string noun) => (noun[0] == 'a' ? "an " : "a ") + noun;

    private int[] Targets(IEnumerable<Placed<LoadDefinition>> loads) =>
        [
            .. loads.Select(load =>
                load.Part.IsAlongMember
                    ? Resolve(members, load.Part.Member, load.Place, "member")
                    : Node(load.Part.Node, load.Place, "node")
            ),
        ];

    private Kind Declare(string name, Rule unknown, int count, Func<int, Place> at)
    {
        var kind = new Kind(name, unknown, new Dictionary<string, int>(count, StringComparer.Ordinal));
        for (int i = 0; i < count; i++)
        {
            var place = at(i);
            if (FaultOf(place.Id) is not null)
                CheckId(place.Id, place.Key("id"), "id of " + WithArticle(name), problems);
            else if (kind.Index.TryGetValue(place.Id!, out _))
                problems.Add(Rules.DuplicateId, place.Key("id"), $"There is already {WithArticle(place.ToString())}");
            else
                kind.Index.Add(place.Id!, i);
        }

        problems.ThrowIfCancelled();
        return kind;
    }

    private int Resolve(Kind kind, string? id, Place place, string key)
    {
        if (id is not null && kind.Index.TryGetValue(id, out int index))
            return index;

        // That there are no parts of this kind at all is reported once. Only actions may rightly be absent.
        if (kind.Index.Count == 0 && !ReferenceEquals(kind, actions))
            return Unknown;
        if (string.IsNullOrWhiteSpace(id))
        {
            problems.Add(kind.Unknown, place.Key(key), $"The name of {WithArticle(kind.Name)} is missing");
            return Unknown;
        }

        Kind[] kinds = [nodes, members, materials, loadCases, sections, actions];
        var actual = kinds.FirstOrDefault(other => other.Index.ContainsKey(id!));
        var rule = actual is null ? kind.Unknown : Rules.WrongKind;
        string? nearest = problems.IsFull(rule) ? null : Names.Nearest(id!, kind.Index.Keys);
        string name = Names.Quote(id);
        string offer = Names.Offer(nearest);
        if (actual is null)
            problems.Add(rule, place.Key(key), $"There is no {kind.Name} {name}{offer}", nearest);
        else
            problems.Add(
                rule,
                place.Key(key),
                $"{name} is {WithArticle(actual.Name)}, not {WithArticle(kind.Name)}{offer}",
                nearest
            );
        return Unknown;
    }

    private sealed record Kind(string Name, Rule Unknown, Dictionary<string, int> Index);
}
