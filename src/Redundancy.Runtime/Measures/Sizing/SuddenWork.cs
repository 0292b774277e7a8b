using System.Collections.Concurrent;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Measures;

/// <summary>
/// The work that the added load of a sudden loss does on a given movement, and how it follows the areas through the
/// intact forces q. It is (K − 1) Σ lost·q·e over the damaged columns, at one design. It is thread-safe.
/// </summary>
/// <param name="space">The variables.</param>
/// <param name="x">Their values.</param>
/// <param name="work">The clock.</param>
internal sealed class SuddenWork(AreaSpace space, double[] x, Work work)
{
    private readonly Lazy<StiffnessFactor> intact = new(() => IntactForces.Factorize(space.Design(x), work));
    private readonly ConcurrentDictionary<(int LoadCase, double Level), ElasticState?> states = [];
    private readonly ConcurrentDictionary<(int LoadCase, double Level, int Column), (double, double[])> forces = [];

    private readonly Neighbours<IntactForces[]> nearFrames = new(x, values =>
        IntactForces.Of(space.Design(values), work.Inner(1))
    );

    /// <param name="scenario">The scenario.</param>
    /// <param name="level">The load factor.</param>
    /// <param name="elongations">The elongation e of each column in the movement.</param>
    public (double Work, double[] Gradient) On(Scenario scenario, double level, double[] elongations)
    {
        var damaged = new ScenarioSections(space.Model.Structure, [.. scenario.Events]);
        double done = 0;
        double[] gradient = new double[space.Count];
        foreach (var (stateLevel, weight) in StatesAt(level))
        {
            foreach (int column in damaged.ChangedColumns)
            {
                var (force, slopes) = forces.GetOrAdd((scenario.LoadCase.Index, stateLevel, column), IntactForce);
                double factor =
                    weight * (space.Model.DynamicFactor - 1) * damaged.LostShare(column) * elongations[column];
                done += factor * force;
                Dense.Add(gradient, factor, slopes);
            }
        }

        return (done, gradient);
    }

    /// <summary>The states, with their weights, that add up to the <see cref="IntactForces"/> at a level.</summary>
    private (double Level, double Weight)[] StatesAt(double level)
    {
        bool isSecant = intact.Value.Problem.Cables.Length > 0 && level is not (0 or 1);
        return isSecant ? [(0, 1 - level), (1, level)] : [(level, 1)];
    }

    private (double Force, double[] Gradient) IntactForce((int LoadCase, double Level, int Column) key)
    {
        var (loadCase, level, column) = key;
        var state = states.GetOrAdd((loadCase, level), _ => IntactForces.StateAt(intact.Value, loadCase, level, work));
        double stiffness = state?.Solver.Stiffness[column] ?? 0;
        if (state is null || stiffness == 0)
            return (0, new double[space.Count]);

        if (state.Spans is not null)
        {
            double whole = state.Forces()[column];
            double Near(IntactForces[] each) =>
                each[loadCase].Permanent[column] + level * each[loadCase].Variable[column];
            return (whole, nearFrames.Gradient(whole, Near));
        }

        // At a given elongation, the force goes with the column's own area.
        double force = stiffness * state.Deformation!.Elongations[column];
        var piece = new Piece("Force", column, space.VariableOfColumn[column], force)
        {
            Factor = stiffness,
            AreaPower = 1,
        };
        var loading = space.Model.Structure.Loadings[loadCase].WithWeightAt(level);
        var sensitivities = new Sensitivities(space, x, state, loading, work);
        return (force, sensitivities.OfLinearPiece(state.Problem.Matrix, piece, scale: 1).Gradient);
    }
}
