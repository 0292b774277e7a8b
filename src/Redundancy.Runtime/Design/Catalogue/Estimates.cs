using Redundancy.Design.Catalogue.Choice;
using Redundancy.Elastic;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// Picks the responses of a design that may govern its neighbours, and gives a <see cref="Tangent"/> row for each. It
/// remembers the modes and scenarios that have mattered, since they will again.
/// </summary>
internal sealed class Estimates(Examiner examiner, Shortlists shortlists)
{
    /// <summary>A collapse mode is of interest up to this multiple of the required load factor.</summary>
    private const double NearFactor = 1.1;

    /// <summary>A displacement is of interest from this share of the largest.</summary>
    private const double NearShare = 0.5;

    /// <summary>The rows of one group and sign, or of one component, are alike. So many of them are kept.</summary>
    private const int RowsPerFamily = 4;

    /// <summary>There are at most so many rows for each failure that a search lists.</summary>
    private const int RowsPerFailure = 10;

    /// <summary>The analyses of one design are held at once, in about this many numbers.</summary>
    private const double MostNumbers = 25e6;

    /// <summary>Beside its factor, an analysis holds about this many numbers for each column.</summary>
    private const int NumbersPerColumn = 12;

    private readonly SectionChoices choices = examiner.Choices;
    private readonly FactorEstimates factors = new(examiner);
    private readonly SampledEstimates samples = new(examiner, shortlists);
    private readonly Dictionary<int, List<Failure>> modes = [];
    private readonly Dictionary<int, List<Scored>> scenarios = [];

    private int MostRows => Math.Min(RowsPerFailure * examiner.FailuresListed, examiner.Pool.Capacity);

    /// <summary>From now on, the rows of a collapse factor count on the failures that a design survives.</summary>
    public void AllowShedding() => factors.Sheds = true;

    public List<Inequality> At(int[] choice)
    {
        var design = choices.Design(choice);
        var tangent = new Tangent(choices, choice, design, examiner.Work);
        IEnumerable<Inequality> RowsOf(Requirement requirement, int index)
        {
            var damaged = design.WithDamage(requirement.MaxEvents);
            return requirement.Measure switch
            {
                Measure.LoadFactor => OfModes(damaged, index, tangent, choice),
                _ when design.Structure.HasBeams => [samples.Row(choice, requirement)],
                Measure.CollapseFactor => factors.OfCollapse(damaged, index, tangent, MostRows),
                Measure.Stability => factors.OfStability(damaged, index, tangent, MostRows),
                _ => OfResponses(damaged, index, tangent),
            };
        }

        return [.. examiner.Requirements.SelectMany(RowsOf)];
    }

    private Inequality[] OfModes(TrussModel design, int index, Tangent tangent, int[] choice)
    {
        var all = examiner
            .FailuresOf(design, index, NearFactor, design.Structure.HasBeams ? 0 : Examiner.Roughness)
            .Concat(modes.GetValueOrDefault(index, []));
        var rows = all.Select(mode => (Mode: mode, Row: tangent.OfMode(mode, examiner.Requirements[index])));
        List<(Failure Mode, Inequality Row)> kept = [];
        foreach (var each in rows.OrderBy(each => each.Row.Slack(choice)))
        {
            if (kept.Count < MostRows && (kept.Count == 0 || !kept[^1].Row.IsSame(each.Row)))
                kept.Add(each);
        }

        modes[index] = [.. kept.Select(each => each.Mode)];
        return [.. kept.Select(each => each.Row)];
    }

    private Inequality[] OfResponses(TrussModel design, int index, Tangent tangent)
    {
        examiner.Effort.Spend(examiner.EffortPerDesign);
        var requirement = examiner.Requirements[index];
        var problem = new ElasticProblem(design, examiner.Work);
        double numbersEach = problem.Pattern.Row.Length + NumbersPerColumn * problem.ColumnCount;
        int most = (int)Math.Clamp(MostNumbers / numbersEach, RowsPerFamily, MostRows);
        var board = new ValueBoard(top: Math.Min(most / 2, 2 * examiner.FailuresListed));
        new ElasticScan(problem, KnownMeasures.Elastic(requirement.Measure)!, examiner.Work).Update(board);

        var intact = design.LoadCases.Select(loadCase => new Scored([], loadCase.Index, 0));
        var known = intact.Concat(scenarios.GetValueOrDefault(index, [])).Take(most / 2);
        Scored[] chosen = [.. new SortedSet<Scored>(board.Top.Concat(known), Scored.ListOrder)];
        var factors = new StiffnessFactor[chosen.Length];
        examiner.Work.For(chosen.Length, (k, _) =>
            factors[k] = new StiffnessFactor(problem, problem.SectionsAfter(chosen[k].Events), examiner.Work)
        );

        var responses = chosen.SelectMany((scenario, k) => ResponsesOf(scenario, factors[k], requirement, tangent));
        Response[] kept = [.. Worst(responses, requirement.Measure)];
        scenarios[index] = [.. kept.Select(response => response.Scenario).Distinct()];
        return Array.ConvertAll(kept, response => response.Row());
    }

    /// <summary>The worst of each family first, then the second worst of each, and so on.</summary>
    private IEnumerable<Response> Worst(IEnumerable<Response> responses, Measure measure)
    {
        int perFamily = measure == Measure.Compliance ? MostRows : RowsPerFamily;
        IEnumerable<(Response Response, int Place)> Leaders(IEnumerable<Response> family) =>
            family
                .OrderByDescending(response => response.Value)
                .DistinctBy(response => (float)response.Value)
                .Take(perFamily)
                .Select((response, place) => (response, place));
        var leaders = responses.GroupBy(response => response.Family).SelectMany(Leaders);
        var ordered = leaders.OrderBy(each => each.Place).ThenByDescending(each => each.Response.Value);
        return ordered.Take(MostRows).Select(each => each.Response);
    }

    private IEnumerable<Response> ResponsesOf(
        Scored scenario,
        StiffnessFactor factor,
        Requirement limit,
        Tangent tangent
    )
    {
        var problem = factor.Problem;
        var load = new StateLoad(scenario.LoadCase, tangent.WeakeningOf(scenario.Events), IsSudden: false);
        var slow = SlackCables.Analyze(factor, scenario.LoadCase, examiner.Work);
        var responses = ResponsesOf(scenario, slow, load, limit, tangent);
        bool hasSuddenState = problem.Model.LossesAreSudden && scenario.Events.Length > 0;
        if (!hasSuddenState || tangent.IntactState(scenario.LoadCase, 1) is not { } before)
            return responses;

        double[] released = SuddenLoss.Load(problem.Model, load.Weakening.Losses, before.Forces());
        double[] total = Dense.Sum(problem.Loads[scenario.LoadCase], 1, released);
        var sudden = SlackCables.Analyze(factor, scenario.LoadCase, total, examiner.Work);
        return responses.Concat(ResponsesOf(scenario, sudden, load with { IsSudden = true }, limit, tangent));
    }

    private IEnumerable<Response> ResponsesOf(
        Scored scenario,
        ElasticState state,
        StateLoad load,
        Requirement requirement,
        Tangent tangent
    )
    {
        double limit = requirement.Limit;
        if (state.IsCollapsed)
            return [];
        if (requirement.Measure == Measure.Compliance)
            return [new(scenario, (0, 0), state.Compliance(), () => tangent.OfCompliance(state, load, limit))];
        if (requirement.Measure == Measure.Stress)
        {
            double[] utilizations = state.Utilizations();
            Response OfColumn(int column)
            {
                int sign = Math.Sign(state.Deformation!.Elongations[column]);
                var family = (choices.GroupOfColumn(column), sign);
                return new(scenario, family, utilizations[column], () =>
                    tangent.OfStress(state, load, column, sign, limit)
                );
            }

            var loaded = Enumerable.Range(0, utilizations.Length).Where(column => utilizations[column] > 0);
            return loaded
                .Select(OfColumn)
                .GroupBy(each => each.Family)
                .Select(family => family.MaxBy(each => each.Value)!);
        }

        var components = state.Problem.Components;
        double[] values = [.. state.Components().Zip(components.Weights, (value, weight) => value * weight)];
        Response OfComponent(int k)
        {
            Inequality Row()
            {
                double[] weights = new double[components.Matrix.RowCount];
                components.Matrix.AddColumn(k, Math.Sign(values[k]) * components.Weights[k], weights);
                return tangent.OfMovement(state, load, weights, limit);
            }

            return new(scenario, (k, Math.Sign(values[k])), Math.Abs(values[k]), Row);
        }

        double near = NearShare * Dense.Largest(values);
        return Enumerable.Range(0, values.Length).Where(k => Math.Abs(values[k]) > near).Select(OfComponent);
    }

    /// <summary>
    /// One force or displacement in one scenario. Its row takes a solve, so it is made only if needed.
    /// </summary>
    private sealed record Response(Scored Scenario, (int Index, int Sign) Family, double Value, Func<Inequality> Row);
}
