using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>
/// A required collapse factor, as rows for the utilizations in each <see cref="ShedState"/>. The rows only guide the
/// steps: a design is judged by its true collapse factor.
/// </summary>
internal sealed class CollapseGoal(AreaSpace space, Requirement requirement, Work work) : IGoal
{
    /// <summary>A utilization below this share of the greatest is too far off to matter within one step.</summary>
    private const double NearShare = 0.5;

    /// <summary>
    /// Each variable may be governed by scenarios of its own, so a search asks for so many each, and some.
    /// </summary>
    private const int ScenariosPerVariable = 4;
    private const int SpareScenarios = 30;

    /// <summary>
    /// The slope of a resistance is taken over this share of the area, which keeps half of its digits.
    /// </summary>
    private const double AreaStep = 1e-8;

    private static readonly StressMeasure Stress = new();

    /// <summary>The scenarios that have fallen under their permanent load at some design.</summary>
    private readonly SortedSet<Scored> fallen = new(Scored.ListOrder);

    private (string Key, Scored Scenario)[] offered = [];

    public Requirement Requirement => requirement;

    /// <inheritdoc cref="NearCollapse.Sheds"/>
    public bool Sheds { get; init; } = true;

    public Findings Examine(double[] x, IReadOnlyDictionary<string, double> active)
    {
        var design = space.Design(x).WithDamage(requirement.MaxEvents);
        int scenarios = SpareScenarios + ScenariosPerVariable * space.Count;
        var near = new NearCollapse(design, requirement.Limit, scenarios, work) { Sheds = Sheds };
        fallen.UnionWith(near.Fallen);
        var states = near.States(offered.Where(row => active.ContainsKey(row.Key)).Select(row => row.Scenario), fallen);
        if (Array.Find(states, shed => shed.State.IsCollapsed) is { } withoutPath)
            return new Findings(near.Worst, []) { Mechanism = withoutPath.State.Mode };

        var chosen = Choose(states, active);
        var rows = new Row[chosen.Length];
        var sudden = new SuddenWork(space, x, work);
        work.For(rows.Length, (k, _) => rows[k] = Linearize(chosen[k].Shed, chosen[k].Piece, x, sudden));
        offered = [.. rows.Zip(chosen, (row, each) => (row.Key, each.Shed.Scenario))];
        return new Findings(near.Worst, rows);
    }

    /// <summary>Of the near pieces: the worst of each family, and the active ones.</summary>
    private (ShedState Shed, Piece Piece)[] Choose(ShedState[] states, IReadOnlyDictionary<string, double> active)
    {
        double level = NearShare * Math.Min(1, states.Select(shed => Stress.ValueOf(shed.State)).Append(0).Max());
        var near = states
            .SelectMany(shed => Stress.Pieces(shed.State, space), (shed, piece) => (Shed: shed, Piece: piece))
            .Where(each => each.Piece.Value > level)
            .OrderByDescending(each => each.Piece.Value)
            .ToList();
        var worstOfFamilies = near.GroupBy(each => (each.Piece.Kind, each.Piece.Family))
            .SelectMany(family => family.Take(Stress.RowsPerFamily));
        var stillActive = near.Where(each => active.ContainsKey(KeyOf(each.Shed, each.Piece)));
        return [.. worstOfFamilies.Concat(stillActive).DistinctBy(each => KeyOf(each.Shed, each.Piece))];
    }

    private string KeyOf(ShedState shed, Piece piece) =>
        $"{requirement} {shed.Scenario.LoadCase}:{string.Join(',', shed.Scenario.Events)} {shed.IsSudden} {shed.Level} "
        + $"{piece.Kind} {piece.Index}";

    private Row Linearize(ShedState shed, Piece piece, double[] x, SuddenWork sudden)
    {
        var problem = shed.State.Problem;
        var scenario = shed.Scenario.In(problem.Model);
        var sensitivities = new Sensitivities(space, x, shed.State, scenario.Loading.WithWeightAt(shed.Level), work)
        {
            SuddenGradient = shed.IsSudden
                ? elongations => sudden.On(scenario, shed.Level, elongations).Gradient
                : null,
        };
        foreach (var held in shed.Held.Where(held => problem.ColumnAreas[held.Column] > 0))
        {
            double area = problem.ColumnAreas[held.Column];
            double Force(double at) => held.Force(shed.State.Solver.Sections, at);
            sensitivities.Hold(held.Column, (Force(area * (1 + AreaStep)) - Force(area)) / (area * AreaStep));
        }

        var derivatives = Stress.Differentiate(piece, scale: 1, sensitivities);
        return new Row(KeyOf(shed, piece), scenario, piece.Value, derivatives.Gradient)
        {
            AddCurvature = derivatives.AddCurvature,
        };
    }
}
