namespace Redundancy.Design.Exact;

/// <summary>The design LP cut down to some conditions and some variables; the other variables are zero.</summary>
/// <param name="Problem">The whole problem.</param>
/// <param name="Conditions">The conditions, each once.</param>
/// <param name="Variables">The variables, ascending.</param>
/// <param name="Area">A typical area of the solution, by which the LP is scaled.</param>
/// <param name="LoadFactor">A typical load factor, likewise.</param>
internal sealed record Subproblem(
    DesignProblem Problem,
    Condition[] Conditions,
    int[] Variables,
    double Area,
    double LoadFactor
)
{
    /// <summary>A typical force.</summary>
    public double Force { get; } = Area * Problem.Structure.Sections.Average(section => section.TensionPerArea);

    /// <summary>
    /// The volume of the first variables at the typical area. Scales stay as they are in a copy with other variables.
    /// </summary>
    public double Volume { get; } = Area * Variables.Sum(v => Problem.Variables.Lengths[v]);

    /// <summary>The size of the LP: a force for each column of B in each condition.</summary>
    public long ForceCount =>
        (long)Conditions.Length * Variables.Sum(variable => Problem.Variables.ColumnsOf(variable).Length);
}
