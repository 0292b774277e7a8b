using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Critical;

/// <summary>
/// One elastic state as a stability analysis sees it: its forces, what holds its nodes, and what does not.
/// </summary>
internal sealed class StressedTruss
{
    /// <summary>A force may be rounding below this share of the largest, the accuracy of equilibrium.</summary>
    private const double ForceRounding = 1e-9;

    /// <summary>Its elongation must also be below this share of the largest movement, so a thin strut counts.</summary>
    private const double ElongationRounding = 1e-11;

    /// <param name="problem">The model.</param>
    /// <param name="state">A state that carries its load.</param>
    /// <param name="work">The clock.</param>
    public StressedTruss(CriticalProblem problem, ElasticState state, Work work)
    {
        Problem = problem;
        State = state;
        double[] forces = WithoutRounding(state);
        Forces = problem.Structure.AxialForces(forces).Values;
        EulerLoads = problem.EulerLoads(state.Solver.Sections.Events);
        Geometric = new double[problem.Turns.ColumnCount];
        for (int turn = 0; turn < Geometric.Length; turn++)
        {
            int member = turn / problem.TurnsPerMember;
            Geometric[turn] = Forces[member] / problem.Structure.Equilibrium.Lengths[member];
        }

        // A mode may go either way, so a cable without tension cannot be relied on.
        Stiffness = [.. state.Solver.Stiffness];
        foreach (int cable in problem.Elastic.Cables.Where(cable => forces[cable] == 0))
            Stiffness[cable] = 0;
        Mechanisms = Stiffness.AsSpan().SequenceEqual(state.Solver.Stiffness)
            ? state.Solver.Mechanisms
            : MechanismSearch.Find(problem.Elastic, Stiffness, new NormalFactor(problem.Elastic.Pattern), work);
    }

    public CriticalProblem Problem { get; }

    public ElasticState State { get; }

    /// <summary>The force of each member, exactly zero where it is idle.</summary>
    public double[] Forces { get; }

    /// <summary>The Euler load of each member; infinite where none is known.</summary>
    public double[] EulerLoads { get; }

    /// <summary>The elastic stiffness of each column of B. Together they are K.</summary>
    public double[] Stiffness { get; }

    /// <summary>N/L for each turn. Together they are G.</summary>
    public double[] Geometric { get; }

    /// <summary>The movements that K does not resist.</summary>
    public Mechanisms Mechanisms { get; }

    /// <summary>
    /// The factor on the load at which a member reaches its own Euler load; infinite if it never does.
    /// </summary>
    public double EulerFactor(int member) =>
        Forces[member] < 0 ? EulerLoads[member] / -Forces[member] : double.PositiveInfinity;

    /// <summary>The greatest share of its length by which the load shortens a member.</summary>
    public double LargestShortening()
    {
        double Of(int member) => -Geometric[member * Problem.TurnsPerMember] / Stiffness[Problem.AxialColumn(member)];
        return Enumerable.Range(0, Forces.Length).Where(member => Forces[member] < 0).Select(Of).Append(0).Max();
    }

    /// <summary>−G u: the loads with which the forces push a movement further.</summary>
    public double[] Push(double[] movement)
    {
        var turns = Problem.Turns;
        double[] loads = new double[movement.Length];
        for (int turn = 0; turn < Geometric.Length; turn++)
            turns.AddColumn(turn, -Geometric[turn] * turns.Dot(turn, movement), loads);
        return loads;
    }

    /// <summary>uᵀK u, summed member by member so that no terms cancel.</summary>
    public double ElasticEnergy(double[] movement)
    {
        double energy = 0;
        for (int column = 0; column < Stiffness.Length; column++)
        {
            double elongation = CompensatedProducts.Elongation(Problem.Elastic.Matrix, column, movement);
            energy += Stiffness[column] * elongation * elongation;
        }

        return energy;
    }

    /// <summary>
    /// Rayleigh's quotient, the factor at which a movement meets no resistance. The critical factor is never greater.
    /// </summary>
    public double FactorOf(double[] movement)
    {
        double released = -Simd.Dot(Forces, Problem.TurningOf(movement));
        return released > 0 ? ElasticEnergy(movement) / released : double.PositiveInfinity;
    }

    private static double[] WithoutRounding(ElasticState state)
    {
        double[] forces = state.Forces();
        var (movement, elongations) = state.Deformation!;
        double noForce = ForceRounding * Dense.Largest(forces);
        double noElongation = ElongationRounding * Dense.Largest(movement);
        for (int column = 0; column < forces.Length; column++)
        {
            if (Math.Abs(forces[column]) <= noForce && Math.Abs(elongations[column]) <= noElongation)
                forces[column] = 0;
        }

        return forces;
    }
}
