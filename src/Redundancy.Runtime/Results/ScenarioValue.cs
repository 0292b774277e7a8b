namespace Redundancy;

/// <summary>A scenario and the value of some measure in it.</summary>
public sealed class ScenarioValue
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
}
