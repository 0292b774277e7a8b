using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Redundancy;

/// <summary>The parts of one kind, in the model's order, by position, by id or by handle.</summary>
/// <typeparam name="T">The kind of part.</typeparam>
public sealed class PartList<T> : IReadOnlyList<T>
    where T : TrussPart
{
    private readonly Structure owner;
    private readonly T[] parts;
    private readonly Dictionary<string, T> byId;

    internal PartList(Structure owner, IEnumerable<T> parts)
    {
        this.owner = owner;
        this.parts = [.. parts];
        byId = this.parts.ToDictionary(part => part.Id, StringComparer.Ordinal);
    }

    /// <summary>The number of parts.</summary>
    public int Count => parts.Length;

    /// <summary>The part at a position.</summary>
    public T this[int index] => parts[index];

    /// <summary>The part with an id.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public T this[string id] =>
        TryGet(id, out var part) ? part : throw new KeyNotFoundException($"The truss has no {typeof(T).Name} '{id}'.");

    /// <summary>The part as this model has it, for a handle from any copy of the model.</summary>
    /// <exception cref="ArgumentException">It belongs to another truss, or this copy lacks it.</exception>
    public T this[T part]
    {
        get
        {
            TrussPart.RequireLineage(owner, part);
            return TryGet(part.Id, out var own)
                ? own
                : throw new ArgumentException(
                    $"This copy of the {owner.Noun} has no {typeof(T).Name} '{part.Id}': an edit removed it, or added "
                        + "it to another copy.",
                    nameof(part)
                );
        }
    }

    /// <summary>Finds the part with an id, if there is one.</summary>
    public bool TryGet(string id, [NotNullWhen(true)] out T? part) => byId.TryGetValue(id, out part);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)parts).GetEnumerator();

    /// <summary>The first few ids.</summary>
    public override string ToString() => ListText.Of(Count, i => $"{parts[i]}");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
