namespace Redundancy;

/// <summary>A load case acting on the truss after some damage events.</summary>
/// <remarks>
/// A model analyses it with that model's own residuals, whichever copy of the truss the events were taken from. The
/// result's scenario holds the events that were used.
/// </remarks>
public sealed partial class Scenario : IEquatable<Scenario>
{
    /// <summary>A load case with the given events; none leaves the truss intact.</summary>
    public Scenario(LoadCase loadCase, params IEnumerable<DamageEvent> events)
    {
        ArgumentNullException.ThrowIfNull(loadCase);
        ArgumentNullException.ThrowIfNull(events);
        LoadCase = loadCase;
        Events = [.. events.Distinct().OrderBy(e => e?.Index)];
        foreach (var damage in Events)
            TrussPart.RequireLineage(loadCase.Owner, damage);
    }

    /// <inheritdoc cref="Scenario(LoadCase, IEnumerable{DamageEvent})"/>
    /// <remarks>Before C# 13, only an array takes loose arguments.</remarks>
    public Scenario(LoadCase loadCase, params DamageEvent[] events)
        : this(loadCase, (IEnumerable<DamageEvent>)events) { }

    /// <summary>The load case.</summary>
    public LoadCase LoadCase { get; }

    /// <summary>The events, in the model's order; empty for the intact truss.</summary>
    public IReadOnlyList<DamageEvent> Events { get; }

    /// <summary>
    /// The share of a member's area that is left: the smallest among the events that include it, or 1.
    /// </summary>
    public double ResidualOf(Member member)
    {
        if (Events.Where(damage => damage.Members.Contains(member)).MinBy(damage => damage.Residual) is { } worst)
            return worst.Residual;
        _ = TrussPart.IndexIn(LoadCase.Owner, member);
        return 1;
    }

    /// <summary>The events and the load case in words.</summary>
    public override string ToString() =>
        $"{(Events.Count == 0 ? "intact" : string.Join(" + ", Events))} under {LoadCase}";

    /// <summary>
    /// Whether another scenario has the same load case and events, of this truss or of a copy that takes its handles.
    /// </summary>
    public bool Equals(Scenario? other) =>
        other is not null && LoadCase == other.LoadCase && EventIds.SequenceEqual(other.EventIds);

    /// <inheritdoc cref="Equals(Scenario?)"/>
    public override bool Equals(object? obj) => Equals(obj as Scenario);

    /// <inheritdoc/>
    public override int GetHashCode() => EventIds.Aggregate(HashCode.Combine(LoadCase.Id), HashCode.Combine);

    /// <inheritdoc cref="Equals(Scenario?)"/>
    public static bool operator ==(Scenario? left, Scenario? right) => Equals(left, right);

    /// <summary>Whether two scenarios differ.</summary>
    public static bool operator !=(Scenario? left, Scenario? right) => !Equals(left, right);

    /// <summary>In an order that is the same on every copy of the truss.</summary>
    private IEnumerable<string> EventIds => Events.Select(e => e.Id).Distinct().Order(StringComparer.Ordinal);

    /// <summary>
    /// The loads that act in this scenario. In a fibre model, a lost beam has none on its inner rows.
    /// </summary>
    internal Loading Loading =>
        LoadCase
            .Owner.Loadings[LoadCase.Index]
            .Without([
                .. Events
                    .Where(damage => damage.Residual == 0)
                    .SelectMany(damage => damage.MemberIndices)
                    .SelectMany(LoadCase.Owner.Assembly.LoadedRowsOf),
            ]);

    /// <summary>
    /// <see cref="ResidualOf"/> for every member, for display. Analyses take <see cref="TrussModel.SectionsIn"/>.
    /// </summary>
    internal double[] Shares()
    {
        double[] shares = new double[LoadCase.Owner.Members.Count];
        Array.Fill(shares, 1);
        foreach (var damage in Events)
        {
            foreach (int i in damage.MemberIndices)
                shares[i] = Math.Min(shares[i], damage.Residual);
        }

        return shares;
    }
}
