using Redundancy.Critical;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>
/// A required critical factor, as a row for each strut that is near its Euler load and for each sway that is near. A
/// row is the required factor over its own.
/// </summary>
/// <remarks>
/// The row of a sway is Rayleigh's quotient for a fixed mode. At an eigenvector it has the slopes of the eigenvalue,
/// and it stays a true condition at every other design. So the modes of the last steps are kept, which steadies the
/// descent where several modes share one factor.
/// </remarks>
internal sealed class StabilityGoal(AreaSpace space, Requirement requirement, Work work) : IGoal
{
    /// <summary>About one row for each variable governs at an optimum. So many are taken for each, and some.</summary>
    private const int RowsPerVariable = 3;
    private const int SpareRows = 20;

    /// <summary>An active mode is kept for so many designs, by when a newer one has taken its place.</summary>
    private const int ModeLifetime = 6;

    private List<Candidate> offered = [];
    private int step;

    public Requirement Requirement => requirement;

    private int MostRows => SpareRows + RowsPerVariable * space.Count;

    public Findings Examine(double[] x, IReadOnlyDictionary<string, double> active)
    {
        step++;
        var near = new NearBuckling(
            space.Design(x).WithDamage(requirement.MaxEvents),
            requirement.Limit,
            MostRows,
            work
        );
        if (near.Mechanism is { } mechanism)
            return new Findings(near.Worst, []) { Mechanism = mechanism, Sways = near.Worst.Value == 0 };

        var kept = offered.FindAll(row => active.ContainsKey(row.Key) && step - row.Step < ModeLifetime);
        var states = near.States(kept.Select(row => row.Scenario));
        var struts = states
            .SelectMany(state => StrutsOf(state, near.NearLevel))
            .OrderBy(each => each.Row.Factor)
            .ToList();
        var sways = states.SelectMany(SwaysOf).OrderBy(each => each.Row.Factor).Take(MostRows);
        var chosen = struts
            .GroupBy(each => space.VariableOf[each.Row.Member])
            .SelectMany(ofVariable => ofVariable.Take(RowsPerVariable))
            .Concat(struts.Where(each => active.ContainsKey(each.Row.Key)))
            .Concat(sways)
            .Concat(states.SelectMany(state => EarlierSways(state, kept)))
            .DistinctBy(each => each.Row.Key)
            .ToArray();

        var rows = new Row[chosen.Length];
        var sudden = new SuddenWork(space, x, work);
        work.For(rows.Length, (k, _) => rows[k] = Linearize(chosen[k].State, chosen[k].Row, x, sudden));
        offered = [.. chosen.Select(each => each.Row)];
        return new Findings(near.Worst, rows);
    }

    private static IEnumerable<(BucklingState State, Candidate Row)> EarlierSways(
        BucklingState state,
        List<Candidate> kept
    ) =>
        kept.Where(row =>
                row.Mode is not null && row.IsSudden == state.IsSudden && row.Scenario.IsSameScenario(state.Scenario)
            )
            .Select(row => (State: state, Row: row with { Factor = state.Truss.FactorOf(row.Mode!) }))
            .Where(each => each.Row.Factor is > 0 and < double.PositiveInfinity);

    private IEnumerable<(BucklingState State, Candidate Row)> StrutsOf(BucklingState state, double level) =>
        Enumerable
            .Range(0, space.VariableOf.Length)
            .Where(member => state.Truss.EulerFactor(member) < level)
            .Select(member =>
                (state, CandidateIn(state, $"strut {member}", state.Truss.EulerFactor(member)) with { Member = member })
            );

    private IEnumerable<(BucklingState State, Candidate Row)> SwaysOf(BucklingState state) =>
        state.Modes.Select(
            (mode, k) =>
                (state, CandidateIn(state, $"sway {step}.{k}", state.Truss.FactorOf(mode)) with { Mode = mode })
        );

    private Candidate CandidateIn(BucklingState state, string name, double factor)
    {
        var scenario = state.Scenario;
        string key = $"{requirement} {scenario.LoadCase}:{string.Join(',', scenario.Events)} {state.IsSudden} {name}";
        return new Candidate(key, scenario, state.IsSudden, step, factor);
    }

    /// <summary>Each row is a weighted sum of the forces, Σ wᵢNᵢ, whose weights follow the areas too.</summary>
    private Row Linearize(BucklingState state, Candidate candidate, double[] x, SuddenWork sudden)
    {
        var truss = state.Truss;
        double value = requirement.Limit / candidate.Factor;
        var (weights, powers) = candidate.Mode is { } mode ? OfSway(truss, mode) : OfStrut(truss, candidate.Member);

        // The forces follow the movement, and at a given movement each goes with its own area.
        double[] forcesPerElongation = new double[truss.Stiffness.Length];
        for (int member = 0; member < weights.Length; member++)
        {
            int column = truss.Problem.AxialColumn(member);
            forcesPerElongation[column] = weights[member] * truss.State.Solver.Stiffness[column];
        }

        var scenario = state.Scenario.In(truss.Problem.Model);
        var sensitivities = new Sensitivities(space, x, truss.State, scenario.Loading.WithWeightAt(1), work)
        {
            SuddenGradient = state.IsSudden ? elongations => sudden.On(scenario, 1, elongations).Gradient : null,
        };
        double[] gradient = sensitivities.OfMovement(truss.Problem.Elastic.Matrix.Multiply(forcesPerElongation));
        double[] direct = space.Collect(member => weights[member] * truss.Forces[member] + powers[member] * value);
        for (int variable = 0; variable < x.Length; variable++)
            gradient[variable] += x[variable] > 0 ? direct[variable] / x[variable] : 0;
        return new Row(candidate.Key, scenario, value, gradient)
        {
            AddCurvature = Sensitivities.ReciprocalCurvature(gradient, x),
        };
    }

    /// <summary>The weights, and the power of each member's area with which they all grow.</summary>
    private (double[] Weights, double[] Powers) OfStrut(StressedTruss truss, int member)
    {
        double[] weights = new double[truss.Forces.Length];
        double[] powers = new double[truss.Forces.Length];
        weights[member] = -requirement.Limit / truss.EulerLoads[member];
        var structure = truss.Problem.Structure;
        powers[member] = -structure.Sections[truss.Problem.AxialColumn(member)].Buckling!.Value.Power;
        return (weights, powers);
    }

    /// <summary>
    /// The same for a sway. Its weights are over the strain energy, of which each member has a share.
    /// </summary>
    private (double[] Weights, double[] Powers) OfSway(StressedTruss truss, double[] mode)
    {
        double energy = truss.ElasticEnergy(mode);
        double[] elongations = truss.Problem.Elastic.Matrix.MultiplyTransposed(mode);
        double[] powers = new double[truss.Forces.Length];
        for (int column = 0; column < elongations.Length; column++)
        {
            double stored = truss.Stiffness[column] * elongations[column] * elongations[column];
            powers[truss.Problem.Structure.Assembly.MemberOf[column]] -= stored / energy;
        }

        return (Dense.Scaled(truss.Problem.TurningOf(mode), -requirement.Limit / energy), powers);
    }

    /// <summary>A strut or a sway that may become a row, with the step that found it and its factor.</summary>
    private sealed record Candidate(string Key, Scored Scenario, bool IsSudden, int Step, double Factor)
    {
        public int Member { get; init; }

        public double[]? Mode { get; init; }
    }
}
