using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Measures.Envelope;

/// <summary>
/// The envelope of the elastic forces. A scan by updates chooses a scenario for each extreme, and the force that is
/// reported comes from a checked analysis of it. If that contradicts the scan, every scenario is analysed on its own.
/// </summary>
internal sealed class EnvelopeSearch(ElasticProblem problem, Work work)
{
    /// <summary>
    /// The error that an update may have, as a share of the largest value. A damaged truss must pass the intact one by
    /// this much, so that no loss is blamed for a force that it does not change.
    /// </summary>
    private const double Noise = 1e-8;

    /// <summary>An update and an analysis agree within this share of the largest value in their state.</summary>
    private const double Agreement = 1e-6;

    private readonly TrussModel model = problem.Model;

    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public EnvelopeResult Run() => Run(enumerates: false) ?? Run(enumerates: true)!;

    /// <summary>Null if the analyses contradict the updates.</summary>
    private EnvelopeResult? Run(bool enumerates)
    {
        var (intact, floors) = Intact();
        using var measure = new RecordedStress(problem, floors);
        var scan = new ElasticScan(problem, measure, work);
        var collapses = new CollapseList();
        if (enumerates)
            scan.Enumerate(collapses);
        else
            scan.Update(collapses);
        var extremes = measure.Collect();

        Choice[] choices =
        [
            .. from extreme in Extremes.All
            from column in Enumerable.Range(0, problem.ColumnCount)
            let scenario = extremes[extreme].Greatest[column] ?? intact[extreme].Greatest[column]
            where scenario is not null
            select new Choice(extreme, column, scenario),
        ];
        ScenarioStates Analyze(Scored scenario) =>
            enumerates
                ? ScenarioStates.Of(problem, problem.SectionsAfter(scenario.Events), scenario.LoadCase, work)
                : scan.AnalyzeByUpdate(scenario);
        Choice[][] byScenario =
        [
            .. choices
                .GroupBy(choice => (choice.Scenario.LoadCase, string.Join(' ', choice.Scenario.Events)))
                .Select(group => group.ToArray()),
        ];
        work.For(byScenario.Length, (k, _) => Check(byScenario[k], Analyze(byScenario[k][0].Scenario)));
        return enumerates || choices.All(choice => choice.Agrees) ? Result(choices, collapses) : null;
    }

    /// <summary>The extremes of the intact truss, and the values that damage must pass to matter.</summary>
    private (Extremes Extremes, double[][] Floors) Intact()
    {
        var factor = new StiffnessFactor(problem, problem.SectionsAfter([]), work);
        var states = model
            .LoadCases.Select(loadCase => SlackCables.Analyze(factor, loadCase.Index, work))
            .Where(state => !state.IsCollapsed)
            .Select(state => (state.LoadCase, Forces: state.Forces(), Utilizations: state.Utilizations()))
            .ToList();
        double forceNoise = Noise * states.Select(state => Dense.Largest(state.Forces)).DefaultIfEmpty().Max();
        double useNoise = Noise * states.Select(state => Dense.Largest(state.Utilizations)).DefaultIfEmpty().Max();
        double NoiseOf(Extreme extreme) => extreme == Extreme.Utilization ? useNoise : forceNoise;

        var intact = new Extremes([
            .. Extremes.All.Select(each => Enumerable.Repeat(NoiseOf(each), problem.ColumnCount).ToArray()),
        ]);
        foreach (var (loadCase, forces, utilizations) in states)
            intact.Offer([], loadCase, forces, utilizations);
        double[] Floors(Extreme extreme) =>
            Array.ConvertAll(intact[extreme].Greatest, greatest => (greatest?.Value ?? 0) + NoiseOf(extreme));
        return (intact, Array.ConvertAll(Extremes.All, Floors));
    }

    /// <summary>Gives the choices of one scenario their forces, each from the state in which it is greater.</summary>
    private void Check(Choice[] choices, ScenarioStates states)
    {
        var scenario = choices[0].Scenario.In(model);
        foreach (var state in states.All.Where(state => !state.IsCollapsed))
        {
            double[] forces = state.Forces();
            double[] utilizations = state.Utilizations();
            double largestForce = Dense.Largest(forces);
            double largestUtilization = Dense.Largest(utilizations);
            foreach (var choice in choices)
            {
                double value = Extremes.ValueOf(choice.Extreme, forces[choice.Column], utilizations[choice.Column]);
                if (value <= choice.Value * (1 + Noise))
                    continue;
                double largest = choice.Extreme == Extreme.Utilization ? largestUtilization : largestForce;
                choice.Value = value;
                choice.Agrees = Math.Abs(value - choice.Scenario.Value) <= Agreement * largest;
                choice.Found = new ExtremeForce(scenario)
                {
                    Force = forces[problem.Structure.Assembly.FirstColumn[MemberOf(choice)]],
                    Utilization = utilizations[choice.Column],
                    IsSudden = state.SuddenLoad is not null,
                };
            }
        }
    }

    private int MemberOf(Choice choice) => problem.Structure.Assembly.MemberOf[choice.Column];

    private EnvelopeResult Result(Choice[] choices, CollapseList collapses)
    {
        var byMember = choices.ToLookup(MemberOf);
        MemberEnvelope EnvelopeOf(Member member)
        {
            int axial = problem.Structure.Assembly.FirstColumn[member.Index];
            ExtremeForce? Axial(Extreme extreme) =>
                byMember[member.Index].FirstOrDefault(each => each.Extreme == extreme && each.Column == axial)?.Found;
            var uses = byMember[member.Index].Where(each => each.Extreme == Extreme.Utilization);
            return new MemberEnvelope(member)
            {
                Tension = Axial(Extreme.Tension),
                Compression = Axial(Extreme.Compression),
                Governing = uses.MaxBy(each => each.Value)?.Found,
            };
        }

        return new EnvelopeResult(model, collapses.Count > 0 ? ResultStatus.Collapsed : ResultStatus.Solved)
        {
            Members = [.. model.Members.Select(EnvelopeOf)],
            Collapses = [.. collapses.First.Select(scenario => scenario.In(model))],
            CollapseCount = collapses.Count,
            ScenarioCount = ScenarioScan.Count(model),
        };
    }

    /// <summary>The scenario that the scan chose for one extreme of a column, and what its analysis gives.</summary>
    private sealed record Choice(Extreme Extreme, int Column, Scored Scenario)
    {
        public double Value { get; set; }

        public ExtremeForce? Found { get; set; }

        public bool Agrees { get; set; }
    }
}
