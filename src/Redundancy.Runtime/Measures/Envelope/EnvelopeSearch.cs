using Redundancy.Elastic;
using Redundancy.Execution;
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

    /// <summary>A checked value below this share of the largest in its state is the rounding of zero.</summary>
    private const double Rounding = 1e-12;

    private readonly TrussModel model = problem.Model;
    private readonly Gauges gauges = new(problem);

    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public EnvelopeResult Run() => Run(enumerates: false) ?? Run(enumerates: true)!;

    /// <summary>Null if the analyses contradict the updates.</summary>
    private EnvelopeResult? Run(bool enumerates)
    {
        var (intact, floors) = Intact();
        using var measure = new RecordedStress(problem, gauges, floors);
        var scan = new ElasticScan(problem, measure, work);
        var collapses = new CollapseList();
        if (enumerates)
            scan.Enumerate(collapses);
        else
            scan.Update(collapses);
        var damaged = measure.Collect();

        Choice[] choices =
        [
            .. from gauge in Enumerable.Range(0, gauges.Count)
            let scenario = damaged.Greatest[gauge] ?? intact.Greatest[gauge]
            where scenario is not null
            select new Choice(gauge, scenario),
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

    /// <summary>The greatest readings of the intact truss, and the values that damage must pass to matter.</summary>
    private (Maxima Maxima, double[] Floors) Intact()
    {
        var states = model
            .LoadCases.Select(loadCase => problem.IntactState(loadCase.Index))
            .Where(state => !state.IsCollapsed)
            .Select(state => (state.LoadCase, Readings: gauges.Read(state)))
            .ToList();
        var sizes = states.ConvertAll(state => gauges.Largest(state.Readings)).DefaultIfEmpty();
        double forceNoise = Noise * sizes.Max(size => size.Force);
        double useNoise = Noise * sizes.Max(size => size.Utilization);
        double NoiseOf(int gauge) => gauges.IsUtilization(gauge) ? useNoise : forceNoise;

        // A member may never be pulled, or never pushed. A range has two ends whatever their signs.
        double LeastOf(int gauge) => gauges.MemberOf(gauge) is null ? double.NegativeInfinity : NoiseOf(gauge);
        var intact = new Maxima([.. Enumerable.Range(0, gauges.Count).Select(LeastOf)]);
        foreach (var (loadCase, readings) in states)
            intact.Offer([], loadCase, readings);
        return (intact, [.. intact.Greatest.Select((greatest, gauge) => (greatest?.Value ?? 0) + NoiseOf(gauge))]);
    }

    /// <summary>Gives the choices of one scenario their values, each from the state in which it is greater.</summary>
    private void Check(Choice[] choices, ScenarioStates states)
    {
        var scenario = choices[0].Scenario.In(model);
        foreach (var state in states.All.Where(state => !state.IsCollapsed))
        {
            double[] readings = gauges.Read(state);
            var sizes = gauges.Largest(readings);
            bool isSudden = state.SuddenLoad is not null;
            foreach (var choice in choices)
            {
                double largest = gauges.IsUtilization(choice.Gauge) ? sizes.Utilization : sizes.Force;
                double value = readings[choice.Gauge];
                if (choice.Found is { Value: var known } && value <= known + Noise * Math.Abs(known))
                    continue;
                choice.Agrees = Math.Abs(value - choice.Scenario.Value) <= Agreement * largest;
                choice.Found = new ExtremeValue(scenario, Math.Abs(value) > Rounding * largest ? value : 0, isSudden);
                if (gauges.MemberOf(choice.Gauge) is { } member)
                    choice.Force = ForceOf(choice, member, readings);
            }
        }
    }

    /// <summary>The greatest utilization goes with the axial force that is greater in size.</summary>
    private ExtremeForce ForceOf(Choice choice, int member, double[] readings)
    {
        int pull = gauges.IndexOf(Extreme.Tension, member);
        int push = gauges.IndexOf(Extreme.Compression, member);
        bool isPull = choice.Gauge == pull || (choice.Gauge != push && readings[pull] >= readings[push]);
        return new ExtremeForce(choice.Found!.Scenario)
        {
            Force = isPull ? readings[pull] : -readings[push],
            Utilization = readings[gauges.IndexOf(Extreme.Utilization, member)],
            IsSudden = choice.Found.IsSudden,
        };
    }

    private EnvelopeResult Result(Choice[] choices, CollapseList collapses)
    {
        var byGauge = choices.ToDictionary(choice => choice.Gauge);
        ExtremeValue Greatest(int gauge) => byGauge[gauge].Found!;

        // Where even the intact frame has no equilibrium, nothing has been read.
        var frame = byGauge.ContainsKey(gauges.Count - 1) ? gauges.Frame : null;
        MemberEnvelope EnvelopeOf(Member member)
        {
            ExtremeForce? Of(Extreme extreme) =>
                byGauge.GetValueOrDefault(gauges.IndexOf(extreme, member.Index))?.Force;
            var sections = frame?.Of(member, Greatest);
            return new MemberEnvelope(member)
            {
                Tension = Of(Extreme.Tension),
                Compression = Of(Extreme.Compression),
                Governing = Of(Extreme.Utilization),
                AtFrom = sections?.AtFrom,
                AtTo = sections?.AtTo,
                Along = sections?.Along,
            };
        }

        return new EnvelopeResult(model, collapses.Count > 0 ? ResultStatus.Collapsed : ResultStatus.Solved)
        {
            Members = [.. model.Members.Select(EnvelopeOf)],
            Reactions = frame?.OfSupports(Greatest) ?? [],
            Collapses = [.. collapses.First.Select(scenario => scenario.In(model))],
            CollapseCount = collapses.Count,
            ScenarioCount = ScenarioScan.Count(model),
        };
    }

    /// <summary>The scenario that the scan chose for one gauge, and what its analysis gives.</summary>
    private sealed record Choice(int Gauge, Scored Scenario)
    {
        public ExtremeValue? Found { get; set; }

        /// <summary>The same as the force of a member, where the gauge is one of its extremes.</summary>
        public ExtremeForce? Force { get; set; }

        public bool Agrees { get; set; }
    }
}
