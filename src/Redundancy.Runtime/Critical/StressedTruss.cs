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

    /// <summary>For each member, how much greater its force is at its second end than at its first.</summary>
    private readonly double[] rises;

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
        rises = Rises(state);
        double[] lengths = problem.Structure.Equilibrium.Lengths;
        Geometric = Array.ConvertAll(problem.TurnPlaces, turn =>
            turn.Weight * ForceAt(turn.Member, turn.Place) / lengths[turn.Member]
        );

        // A mode may go either way, so a cable without tension cannot be relied on.
        double[] ofColumns = [.. state.Solver.Stiffness];
        foreach (int cable in problem.Elastic.Cables.Where(cable => forces[cable] == 0))
            ofColumns[cable] = 0;
        var ofNodes = ofColumns.AsSpan().SequenceEqual(state.Solver.Stiffness)
            ? state.Solver.Mechanisms
            : MechanismSearch.Find(problem.Elastic, ofColumns, new NormalFactor(problem.Elastic.Pattern), work);
        Stiffness = [.. ofColumns, .. problem.Bending.InnerStiffness(state.Solver.Sections)];
        Mechanisms = problem.IsFrame ? ofNodes.Reordered(problem.Elastic.Pattern, problem.Pattern) : ofNodes;
    }

    public CriticalProblem Problem { get; }

    public ElasticState State { get; }

    /// <summary>The force of each member at midspan, exactly zero where it is idle.</summary>
    public double[] Forces { get; }

    /// <summary>The Euler load of each member; infinite where none is known.</summary>
    public double[] EulerLoads { get; }

    /// <summary>The elastic stiffness of each column of <see cref="CriticalProblem.Matrix"/>.</summary>
    public double[] Stiffness { get; }

    /// <summary>N/L for each turn, times its weight. Together they are G.</summary>
    public double[] Geometric { get; }

    /// <summary>The movements that K does not resist.</summary>
    public Mechanisms Mechanisms { get; }

    /// <summary>
    /// The factor on the load at which a member reaches its own Euler load; infinite if it never does. Where the
    /// force varies along it the greatest compression counts, which is on the safe side.
    /// </summary>
    public double EulerFactor(int member) =>
        LeastForce(member) is < 0 and var force ? EulerLoads[member] / -force : double.PositiveInfinity;

    /// <summary>The greatest strain by which the load shortens a member.</summary>
    public double LargestShortening()
    {
        double Of(double geometric, TurnPlace turn) =>
            geometric < 0 ? -geometric / (turn.Weight * Stiffness[Problem.AxialColumn(turn.Member)]) : 0;
        return Geometric.Zip(Problem.TurnPlaces, Of).Append(0).Max();
    }

    /// <summary>The planes of beams whose degree is too low for the forces at a factor on the load.</summary>
    public BendingPlane[] UnresolvedAt(double factor) =>
        Problem.Bending.Unresolved(State.Solver.Sections, member =>
            factor * (Math.Abs(Forces[member]) + Math.Abs(rises[member]) / 2)
        );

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
            double elongation = CompensatedProducts.Elongation(Problem.Matrix, column, movement);
            energy += Stiffness[column] * elongation * elongation;
        }

        return energy;
    }

    /// <summary>
    /// Rayleigh's quotient, the factor at which a movement meets no resistance. The critical factor is never greater.
    /// </summary>
    public double FactorOf(double[] movement)
    {
        double[] turns = Problem.Turns.MultiplyTransposed(movement);
        double released = -Simd.Dot(Geometric, Array.ConvertAll(turns, turn => turn * turn));
        return released > 0 ? ElasticEnergy(movement) / released : double.PositiveInfinity;
    }

    private static double[] Rises(ElasticState state)
    {
        double RiseOf(Member member)
        {
            var load = state.Spans?.On(member.Index) ?? default;
            return Math.Abs(load.X) > ForceRounding * load.Length ? -load.X * member.Length : 0;
        }

        return [.. state.Problem.Structure.Members.Select(RiseOf)];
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

    private double LeastForce(int member) => Math.Min(ForceAt(member, 0), ForceAt(member, 1));

    private double ForceAt(int member, double place)
    {
        double force = Forces[member] + (place - 0.5) * rises[member];
        return Math.Abs(force) > ForceRounding * Math.Abs(rises[member]) ? force : 0;
    }
}
