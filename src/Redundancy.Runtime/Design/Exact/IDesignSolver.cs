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

    public int ColumnCount => Variables.Sum(variable => Problem.Variables.ColumnsOf(variable).Length);
}

/// <summary>
/// Solves a subproblem. Nothing that it returns is trusted: areas are analysed, and modes go through a certificate.
/// </summary>
internal interface IDesignSolver : IDisposable
{
    /// <summary>The present value of every variable of the whole problem.</summary>
    double[] Values { get; }

    /// <summary>The solver's own estimate of the load factor or the volume.</summary>
    double Objective { get; }

    /// <summary>Its own estimate of its relative distance from the optimum.</summary>
    double Gap { get; }

    /// <summary>Moves closer. False if it cannot, as when the subproblem is infeasible.</summary>
    bool Step();

    IReadOnlyList<ConditionMode> Modes();
}
