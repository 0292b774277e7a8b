namespace Redundancy;

/// <summary>
/// The greatest elastic forces of each member over all load cases and all choices of at most α damage events.
/// </summary>
public sealed partial class EnvelopeResult
{
    internal EnvelopeResult(TrussModel model, ResultStatus status)
    {
        Model = model;
        Status = status;
    }

    /// <summary>The truss that was analysed, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>
    /// Solved; collapsed when some scenario has no equilibrium, so that the forces are those of the others only; or
    /// stopped, with no forces, since a partial envelope would mislead.
    /// </summary>
    public ResultStatus Status { get; }

    /// <summary>The envelope of each member, in the model's order; empty when stopped.</summary>
    public IReadOnlyList<MemberEnvelope> Members { get; internal init; } = [];

    /// <summary>The envelope at each support of a model with beams, in the model's order; otherwise empty.</summary>
    public IReadOnlyList<ReactionEnvelope> Reactions { get; internal init; } = [];

    /// <summary>The first 50 of the scenarios that collapse, fewest events first.</summary>
    public IReadOnlyList<Scenario> Collapses { get; internal init; } = [];

    /// <summary>The number of scenarios that collapse.</summary>
    public long CollapseCount { get; internal init; }

    /// <summary>The number of scenarios in question.</summary>
    public double ScenarioCount { get; internal init; }

    /// <summary>What to know before relying on the forces.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The envelope of a member.</summary>
    /// <exception cref="ArgumentException">The member belongs to another truss.</exception>
    /// <exception cref="InvalidOperationException">The calculation was stopped.</exception>
    public MemberEnvelope this[Member member] =>
        Status == ResultStatus.Stopped
            ? throw new InvalidOperationException("The calculation was stopped, so there is no envelope.")
            : Members[TrussPart.IndexIn(Model.Structure, member)];
}

/// <summary>The extremes of one member's force.</summary>
public sealed class MemberEnvelope
{
    internal MemberEnvelope(Member member) => Member = member;

    /// <summary>The member.</summary>
    public Member Member { get; }

    /// <summary>Its greatest tension; null if it is never pulled.</summary>
    public ExtremeForce? Tension { get; internal init; }

    /// <summary>Its greatest compression; null if it is never pushed.</summary>
    public ExtremeForce? Compression { get; internal init; }

    /// <summary>
    /// Its greatest utilization; null if it is never loaded. A smaller force may govern where the scenario damages the
    /// member or takes its brace.
    /// </summary>
    public ExtremeForce? Governing { get; internal init; }

    /// <summary>The section forces at its first node; null without beams, or if no scenario stands.</summary>
    public SectionEnvelope? AtFrom { get; internal init; }

    /// <summary>The same at its second node.</summary>
    public SectionEnvelope? AtTo { get; internal init; }

    /// <summary>The same anywhere along it, its ends included. It has the greatest moments within the span.</summary>
    public SectionEnvelope? Along { get; internal init; }

    /// <summary>The member and its range of force.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Member}: {Compression?.Force ?? 0:G6} to {Tension?.Force ?? 0:G6}");
}

/// <summary>A member's force in one scenario.</summary>
public sealed class ExtremeForce
{
    internal ExtremeForce(Scenario scenario) => Scenario = scenario;

    /// <summary>The scenario that causes it. Of those that tie, it is the one with the fewest events.</summary>
    public Scenario Scenario { get; }

    /// <summary>The axial force, positive in tension.</summary>
    public double Force { get; internal init; }

    /// <summary>The force over the resistance that the member has in that scenario.</summary>
    public double Utilization { get; internal init; }

    /// <summary>Whether it occurs during a sudden loss, and not at rest.</summary>
    public bool IsSudden { get; internal init; }

    /// <summary>The force and its scenario.</summary>
    public override string ToString() => FormattableString.Invariant($"{Force:G6} with {Scenario}");
}
