namespace Redundancy.Measures;

/// <summary>
/// One response in one scenario, as a smooth function g of the variables near the design at hand. It should be at most
/// 1.
/// </summary>
/// <param name="Key">Names the same response from one design to the next.</param>
/// <param name="Scenario">The scenario.</param>
/// <param name="Value">g.</param>
/// <param name="Gradient">∂g/∂x.</param>
internal sealed record Row(string Key, Scenario Scenario, double Value, double[] Gradient)
{
    /// <summary>
    /// Whether g is a share of the objective, the greatest of which is minimized, and not a constraint.
    /// </summary>
    public bool IsObjective { get; init; }

    /// <summary>If known, a constant a such that a + Gradient·x is at most g(x) for every design x.</summary>
    public double? Intercept { get; init; }

    /// <summary>
    /// Adds a multiple of the Hessian of g, or of a convex stand-in, to a lower triangle; null where g is linear.
    /// </summary>
    public Action<double[][], double>? AddCurvature { get; init; }
}

/// <summary>What a search of all of one requirement's scenarios found at a design.</summary>
/// <param name="Worst">The scenario that governs.</param>
/// <param name="Rows">The responses that govern or nearly do.</param>
internal sealed record Findings(ScenarioValue Worst, IReadOnlyList<Row> Rows)
{
    /// <summary>The value of the measure at which an objective's rows are 1.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>
    /// A mechanism that the load of the worst scenario drives, if there is one. Then there are no rows.
    /// </summary>
    public double[]? Mechanism { get; init; }

    /// <summary>Whether the load is carried, and it is compression that drives the mechanism.</summary>
    public bool Sways { get; init; }
}

/// <summary>A requirement, or an objective, that can linearize itself.</summary>
internal interface IGoal
{
    /// <summary>The requirement, with its α. An objective's limit is infinite.</summary>
    Requirement Requirement { get; }

    /// <summary>Searches every scenario. Rows whose keys are listed are kept even when they no longer govern.</summary>
    Findings Examine(double[] x, IReadOnlyDictionary<string, double> active);
}
