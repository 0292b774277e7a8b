using Redundancy.Definition;
using Redundancy.Files;
using Redundancy.Generators.Analysis;
using Redundancy.Generators.Emitting;
using Redundancy.Validation;

namespace Redundancy.Generators.Reading;

/// <summary>
/// Names the handles of a model file after its ids. Ids that would share a name get no handle, since numbering them
/// would let a reordering of the file change what a handle means.
/// </summary>
internal static class FileHandles
{
    /// <summary>The kinds for which every model file has a class of handles.</summary>
    public static readonly PartKind[] UsualKinds =
    [
        PartKind.Material,
        PartKind.Node,
        PartKind.Member,
        PartKind.LoadCase,
        PartKind.DamageEvent,
    ];

    private static readonly PartKind[] Kinds = [.. UsualKinds, PartKind.CrossSection, PartKind.LoadAction];

    /// <summary>The runtime loads no class with more than 65,535 methods.</summary>
    private const int MostHandles = 60_000;

    /// <summary>A name in metadata has at most 1,023 bytes.</summary>
    private const int LongestName = 255;

    public static string[] Ids(TrussDefinition truss, PartKind kind) =>
        kind switch
        {
            PartKind.Material => [.. truss.Materials.Select(material => material.Id)],
            PartKind.CrossSection => [.. truss.Sections.Select(section => section.Id)],
            PartKind.LoadAction => [.. truss.Actions.Select(action => action.Id)],
            PartKind.Node => [.. truss.Nodes.Select(node => node.Id)],
            PartKind.Member => [.. truss.Members.Select(member => member.Id)],
            PartKind.LoadCase => [.. truss.LoadCases.Select(loadCase => loadCase.Id)],
            _ =>
            [
                .. (truss.Damage.Events ?? default).Select(listed => listed.Id),
                .. (truss.Damage.Zones ?? default).Select(zone => zone.Id),
            ],
        };

    /// <summary>
    /// The ids in a file that is JSON but not yet a model, so that code which uses them goes on compiling.
    /// </summary>
    public static string[] Ids(FileValue? root, PartKind kind)
    {
        FileValue?[] lists =
            kind == PartKind.DamageEvent
                ? [Find(Find(root, "damage"), "events"), Find(Find(root, "damage"), "zones")]
                : [Find(root, kind.List())];
        var read = new ValueReader(new FileLog());
        return
        [
            .. lists.SelectMany(list => list?.Items ?? []).Select(part => read.Text(Find(part, "id"))).OfType<string>(),
        ];

        static FileValue? Find(FileValue? owner, string key) =>
            owner?.Items.FirstOrDefault(item => string.Equals(item.Key, key, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>
    /// The classes for sections and actions exist only where the file has some, so that elsewhere the names stay free
    /// for the class itself and for the user's part of it.
    /// </summary>
    public static IEnumerable<HandleClass> Declare(string className, Func<PartKind, string[]> idsOf) =>
        from kind in Kinds
        let ids = idsOf(kind)
        where UsualKinds.Contains(kind) || (ids.Length > 0 && kind.List() != className)
        select Declare(kind, ids);

    /// <summary>The loss of each unprotected member, under the name of the member's handle.</summary>
    /// <param name="truss">The model, or null for a file with errors, where any member may be meant.</param>
    /// <param name="members">The ids of its members.</param>
    public static HandleClass[] Losses(TrussDefinition? truss, string[] members)
    {
        if (truss is { Damage.LosesEachMember: false })
            return [];
        var spared = new HashSet<string>(truss?.Members.Where(each => each.Protected).Select(each => each.Id) ?? []);
        var handles =
            from member in Named(PartKind.Member, [.. members.Distinct()])
            where member.Name is not (null or TrussClass.Losses) && !spared.Contains(member.Id)
            select Handle.Of(PartKind.DamageEvent, member.Name!, member.Id);
        return [HandleClass.OfLosses(handles)];
    }

    private static HandleClass Declare(PartKind kind, string[] ids)
    {
        var handles = Named(kind, [.. ids.Distinct()])
            .Where(part => part.Name is not null)
            .Select(part => Handle.Of(kind, part.Name!, part.Id));
        return new HandleClass(kind.List(), "The parts of this kind, named after their ids.", handles.ToArray());
    }

    /// <summary>For each kind, one note at the first part that has no handle.</summary>
    public static IEnumerable<Problem> Missing(TrussDefinition truss)
    {
        foreach (var kind in Kinds)
        {
            string[] ids = Ids(truss, kind);
            string[] missing = [.. Named(kind, ids).Where(part => part.Name is null).Select(part => part.Id)];
            if (missing.Length == 0)
                continue;
            string reason =
                ids.Length > MostHandles
                    ? "a class cannot hold so many"
                    : "no C# name of its own can be made from such an id";
            yield return DeclarationRules.NoHandle.At(
                PathOf(truss, kind, Array.IndexOf(ids, missing[0])),
                $"There is no handle for {kind.Noun()} {Names.List(missing)}, as {reason}; use Model.{kind.List()}[id]"
            );
        }
    }

    private static IEnumerable<(string Id, string? Name)> Named(PartKind kind, string[] ids)
    {
        // An id that is a name already has the first claim to it. A property X also reserves get_X and set_X.
        var claims = ids.ToLookup(FileNaming.ToIdentifier);
        foreach (string id in ids)
        {
            string name = FileNaming.ToIdentifier(id);
            bool accessor = name is ['g' or 's', 'e', 't', '_', ..] && claims.Contains(name.Substring(4));
            bool free = (name == id || claims[name].Count() == 1) && !accessor && name != kind.List();
            yield return (id, free && name.Length <= LongestName && ids.Length <= MostHandles ? name : null);
        }
    }

    private static string PathOf(TrussDefinition truss, PartKind kind, int index)
    {
        if (kind == PartKind.DamageEvent)
            return truss.EventsAndZones().ElementAt(index).Key("id");
        return $"{kind.Key()}[{Literals.Number(index)}].id";
    }
}
