namespace Redundancy.Design.Exact;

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
