namespace Redundancy;

/// <summary>The least and the greatest value of a force or a moment, with their signs.</summary>
public sealed class ForceRange
{
    internal ForceRange(ExtremeValue least, ExtremeValue greatest)
    {
        Least = least;
        Greatest = greatest;
    }

    /// <summary>The least value.</summary>
    public ExtremeValue Least { get; }

    /// <summary>The greatest value.</summary>
    public ExtremeValue Greatest { get; }

    /// <summary>The two values.</summary>
    public override string ToString() => FormattableString.Invariant($"{Least.Value:G6} to {Greatest.Value:G6}");
}

/// <summary>One end of a <see cref="ForceRange"/>.</summary>
public sealed class ExtremeValue
{
    internal ExtremeValue(Scenario scenario, double value, bool isSudden)
    {
        Scenario = scenario;
        Value = value;
        IsSudden = isSudden;
    }

    /// <inheritdoc cref="ExtremeForce.Scenario"/>
    public Scenario Scenario { get; }

    /// <summary>The force or the moment.</summary>
    public double Value { get; }

    /// <inheritdoc cref="ExtremeForce.IsSudden"/>
    public bool IsSudden { get; }

    /// <summary>The value and its scenario.</summary>
    public override string ToString() => FormattableString.Invariant($"{Value:G6} with {Scenario}");

    /// <summary>Adding zero turns −0 into 0.</summary>
    internal ExtremeValue Times(double factor) => new(Scenario, factor * Value + 0.0, IsSudden);
}
