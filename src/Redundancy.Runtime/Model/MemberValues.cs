using System.Collections;

namespace Redundancy;

/// <summary>One number for each member of a truss, in the order of <see cref="TrussModel.Members"/>.</summary>
public sealed class MemberValues : IReadOnlyList<double>
{
    internal MemberValues(Structure owner, double[] values)
    {
        Owner = owner;
        Values = values;
    }

    /// <summary>The number of members.</summary>
    public int Count => Values.Length;

    internal Structure Owner { get; }

    /// <summary>The numbers themselves. They are shared, and never written.</summary>
    internal double[] Values { get; }

    /// <summary>The value of the member at a position.</summary>
    public double this[int index] => Values[index];

    /// <summary>The value of a member.</summary>
    /// <exception cref="ArgumentException">The member belongs to another truss.</exception>
    public double this[Member member] => Values[TrussPart.IndexIn(Owner, member)];

    /// <summary>The value of the member with an id.</summary>
    public double this[string id] => this[Owner.Members[id]];

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)Values).GetEnumerator();

    /// <summary>The first few members with their values.</summary>
    public override string ToString() => ListText.Of(Count, i => $"{Owner.Members[i]}: {Values[i]:G6}");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
