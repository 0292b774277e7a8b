namespace WebService;

/// <summary>What a client may ask of the server. Each is a setting, such as <c>--Limits:Seconds 30</c>.</summary>
public sealed class Limits
{
    /// <summary>The size of a posted model.</summary>
    public int Bytes { get; set; } = 500_000;

    /// <summary>The members of a model. This also bounds the time for reading it and for drawing its page.</summary>
    public int Members { get; set; } = 2000;

    /// <summary>The time for one calculation.</summary>
    public double Seconds { get; set; } = 10;

    /// <summary>The calculations that run at once, each on one thread.</summary>
    public int Calculations { get; set; } = Environment.ProcessorCount;
}
