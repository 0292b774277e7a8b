using Redundancy.Definition;

namespace Redundancy.Files;

internal sealed partial class ModelReader
{
    /// <summary>Stands for ends that could not be read, so that they are not judged as pinned or as rigid.</summary>
    private const MemberEnds UnknownEnds = (MemberEnds)(-1);

    private Interaction Interaction(FileValue root) =>
        (Interaction)(OptionalChoice(root, "interaction", ModelKeys.Interactions, "interaction") ?? 0);

    private MemberEnds Ends(FileValue? value)
    {
        if (value is null)
            return MemberEnds.Pinned;
        if (value.Kind == ValueKind.Text)
            return End(value);
        if (value.Kind != ValueKind.List || value.Items.Length != 2)
        {
            read.Wrong(value, "\"pinned\", \"rigid\", or one word for each end, such as [\"rigid\", \"pinned\"]");
            return UnknownEnds;
        }

        var atFrom = End(value.Items[0]);
        var atTo = End(value.Items[1]);
        value.IsFaulty |= atFrom == UnknownEnds || atTo == UnknownEnds;
        if (value.IsFaulty)
            return UnknownEnds;
        if (atFrom == atTo)
            return atFrom;
        return atFrom == MemberEnds.Rigid ? MemberEnds.RigidPinned : MemberEnds.PinnedRigid;
    }

    private MemberEnds End(FileValue word) => (MemberEnds)read.Choice(word, ModelKeys.Ends, "kind of end");

    private LoadDefinition Load(FileValue value)
    {
        bool Has(string key) => value.Find(key) is not null;
        bool isAlongMember = Has("node") == Has("member") ? Has("distributed") : Has("member");
        return isAlongMember ? LoadAlongMember(value) : LoadOnNode(value);
    }

    private LoadDefinition LoadAlongMember(FileValue value)
    {
        const string Takes = "A load along a member has 'member' and 'distributed'";
        bool isMixed = RefuseKeys(value, Takes, "node", "force", "moment");
        var distributed = isMixed ? read.Vector(value.Find("distributed")) : read.Vector(value, "distributed");
        return LoadDefinition.Along(Reference(value, "member"), distributed ?? default);
    }

    private LoadDefinition LoadOnNode(FileValue value)
    {
        const string Takes = "A load on a node has 'node', with 'force' or 'moment'";
        bool isMixed = RefuseKeys(value, Takes, "member", "distributed");
        string node = Reference(value, "node");
        var moment = Moment(value.Find("moment"));
        var force = isMixed || moment is not null ? read.Vector(value.Find("force")) : read.Vector(value, "force");
        return new(node, force ?? default) { Moment = moment };
    }

    private TrussVector? Moment(FileValue? value)
    {
        if (value is null or { Kind: ValueKind.List, Items.Length: 3 })
            return read.Vector(value);
        read.Wrong(value, "three numbers, about x, y and z, which in a plane is [0, 0, moment]");
        return new TrussVector(double.NaN, double.NaN, double.NaN);
    }

    /// <summary>Reports the keys of the other kind of load, and tells whether there are any.</summary>
    private bool RefuseKeys(FileValue load, string takes, params string[] keys)
    {
        FileValue[] given = [.. keys.Select(load.Find).OfType<FileValue>()];
        foreach (var item in given)
            log.Add(FileRules.UnknownKey, item, $"{takes}, so '{item.Key}' has no place here");
        load.IsFaulty |= given.Length > 0;
        return given.Length > 0;
    }
}
