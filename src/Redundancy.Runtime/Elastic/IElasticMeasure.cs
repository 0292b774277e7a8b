namespace Redundancy.Elastic;

/// <summary>A value from a low-rank update, and how far rounding may have moved it.</summary>
internal readonly record struct Estimate(double Value, double Error);

/// <summary>Reads a measure from an update that has been solved for a load case. It must be thread-safe.</summary>
internal delegate Estimate Estimator(LowRankUpdate update);

/// <summary>What the elastic searches need of a measure. Smaller is better, and a collapse is infinite.</summary>
internal interface IElasticMeasure
{
    /// <summary>What results call it.</summary>
    Measure Id { get; }

    /// <summary>Whether its estimator asks for <see cref="LowRankUpdate.Components"/>, which cost memory.</summary>
    bool NeedsComponents { get; }

    /// <summary>Its value in a checked analysis.</summary>
    double ValueOf(ElasticState state);

    /// <summary>Prepares to read it from the updates of one intact truss.</summary>
    Estimator EstimatorFor(Influence influence);
}
