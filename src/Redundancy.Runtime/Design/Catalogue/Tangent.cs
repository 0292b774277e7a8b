using Redundancy.Design.Catalogue.Choice;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// Estimates of how the responses of one design follow its sections. Each is linear in the flexibilities, so it is
/// exact for a determinate truss and a tangent for any other. They guide a search, and prove nothing.
/// </summary>
internal sealed class Tangent
{
    private readonly SectionChoices choices;
    private readonly TrussModel design;
    private readonly int[] choice;
    private readonly Work work;
    private readonly Lazy<StiffnessFactor> intact;
    private readonly Dictionary<(int LoadCase, double Level), ElasticState?> intactStates = [];

    /// <summary>For each column by rank, 1 − k₀/k: the share of its flexibility that it would lose.</summary>
    private readonly double[][] stiffening;

    public Tangent(SectionChoices choices, int[] choice, TrussModel design, Work work)
    {
        this.choices = choices;
        this.choice = choice;
        this.design = design;
        this.work = work;
        intact = new(() => IntactForces.Factorize(design, work));
        double[] StiffeningOf(double[] byRank, int column)
        {
            double present = byRank[choices.RankOfColumn(column, choice)];
            return Array.ConvertAll(byRank, stiffness => stiffness > 0 ? 1 - present / stiffness : 0);
        }

        stiffening = [.. choices.Stiffness.Select(StiffeningOf)];
    }

    /// <summary>The intact truss at a load factor; null where the load has no path.</summary>
    public ElasticState? IntactState(int loadCase, double level)
    {
        if (!intactStates.TryGetValue((loadCase, level), out var state))
            intactStates[(loadCase, level)] = state = IntactForces.StateAt(intact.Value, loadCase, level, work);
        return state;
    }

    /// <summary>
    /// That a collapse mode holds, with this design's buckling lengths and the forces that it releases.
    /// </summary>
    public Inequality OfMode(Failure failure, Requirement requirement)
    {
        var sum = new ChoiceSum(choices);
        var load = new StateLoad(failure.Scenario.LoadCase, WeakeningOf(failure.Scenario.Events), failure.IsSudden)
        {
            Level = ValidCuts.LoadFactors(failure.Kind, requirement).Variable,
        };
        if (failure.OfFrame is { } mechanism)
        {
            sum.AddWorkEquation(mechanism, load.Weakening, onPermanent: 1, load.Level);
            sum.Add(-mechanism.Released.Permanent - load.Level * mechanism.Released.Variable);
            return sum.NotNegative();
        }

        sum.AddPlasticWork(load.Weakening, failure.Movement);
        AddWork(sum, load, failure.Movement, -1);
        return sum.NotNegative();
    }

    public Weakening WeakeningOf(int[] events) => new(choices, events, design.SectionsAfter(events).Struts);

    /// <summary>That the force of a column, of the given sign, is within a multiple of its resistance.</summary>
    public Inequality OfStress(ElasticState state, StateLoad load, int column, int sign, double limit)
    {
        var sum = new ChoiceSum(choices);
        double[] resistances = load.Weakening.Resistances(column, inTension: sign > 0);
        sum.Add(column, limit, resistances);
        AddForces(sum, state, load, [(column, -sign)]);
        return sum.NotNegative(limit * resistances[choices.RankOfColumn(column, choice)]);
    }

    /// <summary>A weighted sum of the forces of some columns.</summary>
    public ChoiceSum OfForces(ElasticState state, StateLoad load, (int Column, double Weight)[] columns)
    {
        var sum = new ChoiceSum(choices);
        AddForces(sum, state, load, columns);
        return sum;
    }

    /// <summary>That the movement, times some weights, is within a limit.</summary>
    public Inequality OfMovement(ElasticState state, StateLoad load, double[] weights, double limit)
    {
        var sum = new ChoiceSum(choices);
        sum.Add(limit);
        AddMovement(sum, state, load, Dense.Scaled(weights, -1));
        return sum.NotNegative(limit);
    }

    public Inequality OfCompliance(ElasticState state, StateLoad load, double limit)
    {
        var sum = new ChoiceSum(choices);
        sum.Add(limit + state.Compliance());
        AddWork(sum, load, state.Deformation!.Movement, -2);
        AddRelief(sum, state, state.Deformation.Elongations);
        return sum.NotNegative(limit);
    }

    /// <summary>Adds a multiple of the work of a load on a movement.</summary>
    private void AddWork(ChoiceSum sum, StateLoad load, double[] movement, double factor)
    {
        sum.AddLoadWork(load.LoadCase, movement, factor, factor * load.Level);
        foreach (var (column, share) in load.Held)
        {
            double elongation = design.Structure.Matrix.Dot(column, movement);
            sum.Add(column, -factor * share * elongation, load.Weakening.Resistances(column, inTension: share > 0));
        }

        if (!load.IsSudden || IntactState(load.LoadCase, load.Level) is not { } before)
            return;
        double WorkPerForce(int column, double share) =>
            factor * (design.DynamicFactor - 1) * share * design.Structure.Matrix.Dot(column, movement);
        var released = load.Weakening.Losses.Select(loss => (loss.Column, WorkPerForce(loss.Column, loss.Share)));
        AddForces(sum, before, load with { IsSudden = false, Held = [] }, [.. released]);
    }

    /// <summary>Adds a weighted sum of the forces of some columns.</summary>
    private void AddForces(ChoiceSum sum, ElasticState state, StateLoad load, (int Column, double Weight)[] columns)
    {
        double[] weights = new double[design.Structure.Matrix.RowCount];
        foreach (var (column, weight) in columns)
        {
            double perElongation = weight * state.Solver.Stiffness[column];
            design.Structure.Matrix.AddColumn(column, perElongation, weights);
            sum.Add(column, perElongation * state.Deformation!.Elongations[column], stiffening[column]);
        }

        AddMovement(sum, state, load, weights);
    }

    /// <summary>Adds weights·u, which is the work of the load on the movement that the weights would cause.</summary>
    private void AddMovement(ChoiceSum sum, ElasticState state, StateLoad load, double[] weights)
    {
        state.Solver.Mechanisms.Remove(weights);
        double[] adjoint = state.Solver.SolveOnce(weights);
        AddWork(sum, load, adjoint, 1);
        AddRelief(sum, state, Dense.Scaled(design.Structure.Matrix.MultiplyTransposed(adjoint), -1));
    }

    /// <summary>
    /// Adds the work that the forces of a state no longer do on some elongations, as columns stiffen.
    /// </summary>
    private void AddRelief(ChoiceSum sum, ElasticState state, double[] elongations)
    {
        double[] forces = state.Forces();
        for (int column = 0; column < forces.Length; column++)
            sum.Add(column, forces[column] * elongations[column], stiffening[column]);
    }
}

/// <summary>The load of one state of a scenario.</summary>
internal sealed record StateLoad(int LoadCase, Weakening Weakening, bool IsSudden)
{
    /// <summary>The factor on the variable load.</summary>
    public double Level { get; init; } = 1;

    /// <summary>The columns that have failed, and act as loads.</summary>
    public HeldColumn[] Held { get; init; } = [];
}
