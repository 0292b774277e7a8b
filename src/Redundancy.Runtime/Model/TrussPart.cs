namespace Redundancy;

/// <summary>
/// A named part of one truss. It is valid on that truss, on its copies with other areas, sections or damage, on edited
/// copies that still have a part of its kind and id, and on their results; anywhere else it raises an
/// <see cref="ArgumentException"/>.
/// </summary>
/// <remarks>
/// Its properties describe the model that it was taken from. <c>edited.Nodes[handle]</c> gives the same part as an
/// edited copy has it, and the two are equal.
/// </remarks>
public abstract class TrussPart
{
    private protected TrussPart(Structure owner, int index, string id)
    {
        Owner = owner;
        Index = index;
        Id = id;
    }

    /// <summary>The name that the model gives it.</summary>
    public string Id { get; }

    /// <summary>Its position among the parts of its kind, in the model that it was taken from.</summary>
    public int Index { get; }

    internal Structure Owner { get; }

    /// <summary>Whether two handles stand for the same part, in one model or in copies of it.</summary>
    public static bool operator ==(TrussPart? left, TrussPart? right) => Equals(left, right);

    /// <summary>Whether two handles stand for different parts.</summary>
    public static bool operator !=(TrussPart? left, TrussPart? right) => !Equals(left, right);

    /// <summary>Whether another handle stands for the same part, in this model or in a copy of it.</summary>
    public override bool Equals(object? obj) =>
        obj is TrussPart other
        && GetType() == other.GetType()
        && (Owner == other.Owner ? Index == other.Index : Owner.Lineage == other.Owner.Lineage && Id == other.Id);

    /// <inheritdoc/>
    public override int GetHashCode() => Id.GetHashCode(StringComparison.Ordinal);

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    /// <summary>The position in a structure of a node, a member or a load case of any copy of it.</summary>
    /// <exception cref="ArgumentException">It belongs to another truss, or this copy lacks it.</exception>
    internal static int IndexIn(Structure owner, TrussPart part)
    {
        ArgumentNullException.ThrowIfNull(part);
        if (part.Owner.Family == owner.Family)
            return part.Index;
        return part switch
        {
            Node node => owner.Nodes[node].Index,
            Member member => owner.Members[member].Index,
            _ => owner.LoadCases[(LoadCase)part].Index,
        };
    }

    /// <exception cref="ArgumentException">The part is not of this structure or of a copy of it.</exception>
    internal static void RequireLineage(Structure owner, TrussPart part)
    {
        ArgumentNullException.ThrowIfNull(part);
        if (part.Owner.Lineage != owner.Lineage)
            throw new ArgumentException(
                $"'{part.Id}' belongs to another truss. Look it up by id in the model at hand.",
                nameof(part)
            );
    }
}
