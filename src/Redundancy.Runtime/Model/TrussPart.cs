namespace Redundancy;

/// <summary>
/// A named part of one truss. It is valid on that truss, on its copies with other areas, sections or damage, and on
/// their results; anywhere else it raises an <see cref="ArgumentException"/>.
/// </summary>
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

    /// <summary>Its position among the parts of its kind.</summary>
    public int Index { get; }

    internal Structure Owner { get; }

    /// <summary>The id.</summary>
    public override string ToString() => Id;

    internal static int IndexIn(Structure owner, TrussPart part)
    {
        ArgumentNullException.ThrowIfNull(part);
        return part.Owner.Family == owner.Family
            ? part.Index
            : throw new ArgumentException(
                $"'{part.Id}' belongs to another truss. Look it up by id in the model at hand.",
                nameof(part)
            );
    }
}
