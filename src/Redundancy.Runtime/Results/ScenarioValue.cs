namespace Redundancy;

/// <summary>A scenario and the value of some measure in it.</summary>
public sealed partial class ScenarioValue
{
    internal ScenarioValue(Scenario scenario, ResultStatus status, double? value)
    {
        Scenario = scenario;
        Status = status;
        Value = value;
    }

    /// <summary>The load case and the damage.</summary>
    public Scenario Scenario { get; }

    /// <summary>Solved, collapsed or, for a load factor, unbounded.</summary>
    public ResultStatus Status { get; }

    /// <summary>The value of the measure; null unless solved.</summary>
    public double? Value { get; }

    /// <summary>
    /// The share of its permanent load that a collapsed scenario can carry, by the load factor or the collapse factor.
    /// Null otherwise, or if a stop left no time for it.
    /// </summary>
    public double? CarriedShare { get; internal init; }

    /// <summary>The value, or else the status, and the scenario.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{(object?)Value ?? Status.ToString():G6} with {Scenario}");
}
