using Redundancy.Critical;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Sparse;

namespace Redundancy.Measures;

/// <summary>A state of a scenario, with the modes in which its joints are near to swaying.</summary>
internal sealed record BucklingState(Scored Scenario, StressedTruss Truss, double[][] Modes)
{
    public bool IsSudden => Truss.State.SuddenLoad is not null;
}

/// <summary>The worst case of a design by stability, and the states that may govern the designs around it.</summary>
internal sealed class NearBuckling
{
    /// <summary>
    /// A factor above this multiple of the one that matters is too far off to govern within one step.
    /// </summary>
    private const double NearFactor = 2;

    /// <summary>An optimum often has several modes at one factor, so each state gives a few.</summary>
    private const int ModesPerState = 6;

    /// <summary>The modes are sought from this share of the worst factor: near, and safely stable.</summary>
    private const double ShiftShare = 0.9;

    private readonly CriticalProblem problem;
    private readonly CriticalBoard board;
    private readonly Work work;

    /// <param name="design">The design, at the α of the requirement.</param>
    /// <param name="limit">The factor that is required.</param>
    /// <param name="scenarios">How many of the worst scenarios are wanted.</param>
    /// <param name="work">The threads and the clock.</param>
    public NearBuckling(TrussModel design, double limit, int scenarios, Work work)
    {
        this.work = work;
        problem = StabilityMeasure.ProblemOf(design, work);
        board = new CriticalBoard(top: StateMemory.Fitting(problem.Elastic, scenarios));
        CriticalScan.Fill(problem, board, work);
        Worst = StabilityMeasure.WorstOn(board, design);
        NearLevel = NearFactor * Math.Max(limit, Worst.Value ?? 0);
    }

    public ScenarioValue Worst { get; }

    /// <summary>Only factors below this are of interest.</summary>
    public double NearLevel { get; }

    /// <summary>The worst scenarios that are near.</summary>
    public IEnumerable<CriticalHit> Hits => board.Top.Where(hit => hit.Value < NearLevel);

    /// <summary>Where the worst scenario collapses or has a factor of zero, its mechanism.</summary>
    public double[]? Mechanism => board.Worst is { Value: <= 0 } hit ? hit.State.Mode : null;

    /// <summary>The states of the near scenarios and of some others; none if there is a mechanism.</summary>
    public BucklingState[] States(IEnumerable<Scored> others)
    {
        if (board.Worst is not { Value: > 0 } worst)
            return [];
        var near = Hits.Select(hit => new Scored(hit.Events, hit.LoadCase, 0));
        Scored[] scenarios = [.. new SortedSet<Scored>(near.Concat(others), Scored.ListOrder)];
        var states = new BucklingState[scenarios.Length][];
        work.For(states.Length, (k, _) => states[k] = Analyze(scenarios[k], ShiftShare * worst.Value));
        return [.. states.SelectMany(ofScenario => ofScenario)];
    }

    private BucklingState[] Analyze(Scored scenario, double shift)
    {
        var scratch = new NormalFactor(problem.Elastic.Pattern);
        BucklingState Describe(ElasticState state)
        {
            var truss = new StressedTruss(problem, state, work);
            var tangent = new TangentStiffness(truss, new StressedMechanisms(truss, work).Idle(), scratch, work);
            bool isNear = truss.LargestShortening() > 0 && !tangent.IsStableAt(NearLevel) && tangent.IsStableAt(shift);
            double[][] modes = isNear ? tangent.LowestModes(ModesPerState, seed: 0) : [];
            return new BucklingState(scenario, truss, Array.FindAll(modes, mode => truss.FactorOf(mode) < NearLevel));
        }

        return
        [
            .. ElasticSearch
                .Analyze(problem.Elastic, scenario, work)
                .All.Where(state => !state.IsCollapsed)
                .Select(Describe),
        ];
    }
}
