namespace Redundancy.Cli;

/// <summary>The library has calls for each kind of measure. This is the one place that chooses between them.</summary>
internal abstract class Analysis(Measure measure)
{
    public Measure Measure => measure;

    /// <summary>Whether its value is a load factor, which has flags and JSON keys of its own, and a MILP.</summary>
    public abstract bool IsPlastic { get; }

    /// <summary>How a message names the choice of it.</summary>
    public virtual string FlagWords => $"--measure {MeasureFlags.Names.WordFor(measure)}";

    /// <summary>What a limit on it is.</summary>
    public virtual string LimitWords => "least required value";

    public static Analysis Of(Measure measure) =>
        measure switch
        {
            Measure.LoadFactor => new PlasticAnalysis(),
            Measure.CollapseFactor => new CollapseAnalysis(),
            Measure.Compliance or Measure.Displacement or Measure.Stress => new ElasticAnalysis(measure),
            _ => new StabilityAnalysis(),
        };

    /// <summary>Searches every scenario of the model.</summary>
    public abstract Answer WorstCase(Call call, TrussModel model, WorstCaseOptions options, double? limit);

    /// <summary>Analyses some scenarios in full, and answers with the worst.</summary>
    public abstract Answer WorstOf(Call call, TrussModel model, IEnumerable<Scenario> scenarios, double? limit);

    /// <summary>
    /// A collapse is the worst whatever else was stopped; a stop outranks any number, which might not be the worst.
    /// </summary>
    protected static int Urgency(ResultStatus status) =>
        status switch
        {
            ResultStatus.Collapsed => 3,
            ResultStatus.Stopped => 2,
            ResultStatus.Solved => 1,
            _ => 0,
        };
}
