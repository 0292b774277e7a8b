using Redundancy.Collapse;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>A column that has failed, and the share of its resistance that it holds: negative in compression.</summary>
internal readonly record struct HeldColumn(int Column, double Share)
{
    /// <summary>The force that it holds at some area.</summary>
    public double Force(ScenarioSections sections, double area) =>
        Share * (Share > 0 ? sections[Column].Tension(area) : sections[Column].Compression(area));
}

/// <summary>
/// A scenario at a load factor, in which the columns that have failed act as fixed forces and the rest is elastic. The
/// truss is at rest there if no elastic column is overloaded.
/// </summary>
internal sealed record ShedState(Scored Scenario, double Level, bool IsSudden, HeldColumn[] Held, ElasticState State);

/// <summary>
/// The worst case of a design by collapse factor, and the states that may govern the designs around it. A collapse
/// factor jumps where the order of failures changes. Between jumps it is the load at which one more member fails,
/// beside those that have failed before the peak, and that follows the areas smoothly.
/// </summary>
internal sealed class NearCollapse
{
    /// <summary>
    /// A factor above this multiple of the one that matters is too far off to govern within one step.
    /// </summary>
    private const double NearFactor = 2;

    private readonly CollapseProblem problem;
    private readonly CollapseBoard board;
    private readonly Lazy<IntactForces[]> intactForces;
    private readonly double limit;
    private readonly Work work;

    /// <param name="design">The design, at the α of the requirement.</param>
    /// <param name="limit">The factor that is required.</param>
    /// <param name="scenarios">How many of the worst scenarios are wanted.</param>
    /// <param name="work">The threads and the clock.</param>
    public NearCollapse(TrussModel design, double limit, int scenarios, Work work)
    {
        this.limit = limit;
        this.work = work;
        problem = new CollapseProblem(design, work);
        intactForces = new(() => IntactForces.Of(design, work));
        board = new CollapseBoard(top: StateMemory.Fitting(problem.Elastic, scenarios));
        CollapseSearch.Fill(new CollapseScan(problem, work), board);
        Worst = (board.Worst ?? new Scored([], 0, double.PositiveInfinity)).ToResult(design, board.Sense);
    }

    public ScenarioValue Worst { get; }

    /// <summary>
    /// Whether failures before the peak are counted on. If not, the states are those of first failure.
    /// </summary>
    public bool Sheds { get; init; } = true;

    /// <summary>The scenarios in which the permanent load alone brings the truss down.</summary>
    public IEnumerable<Scored> Fallen => board.Top.Where(scenario => scenario.Value < 0);

    /// <summary>The states of the near scenarios and of some others, at the required factor.</summary>
    /// <param name="others">The others.</param>
    /// <param name="unloaded">
    /// Scenarios that are wanted without their variable load too, since that may relieve them.
    /// </param>
    public ShedState[] States(IEnumerable<Scored> others, IReadOnlySet<Scored> unloaded)
    {
        double nearLevel = NearFactor * Math.Max(limit, Worst.Value ?? 0);
        var near = board.Top.Where(scenario => scenario.Value < nearLevel);
        Scored[] scenarios = [.. new SortedSet<Scored>(near.Concat(others), Scored.ListOrder)];
        var states = new ShedState[scenarios.Length][];
        work.For(states.Length, (k, _) => states[k] = [.. Analyze(scenarios[k], unloaded.Contains(scenarios[k]))]);
        return [.. states.SelectMany(ofScenario => ofScenario)];
    }

    /// <summary>
    /// The members that have failed before the greatest load at rest, and the cables that are slack then.
    /// </summary>
    private static HeldColumn[] HeldAtPeak(
        IReadOnlyList<CollapseStep> steps,
        ScenarioSections sections,
        TrussModel model
    )
    {
        if (
            steps.Where(step => step is { IsAtRest: true, PermanentShare: 1 }).MaxBy(step => step.LoadFactor)
            is not { } peak
        )
            return [];
        var changes = steps.TakeWhile(step => step != peak).SelectMany(step => step.Changes);
        Member[] failed = [.. changes.Where(change => change.IsFailure).Select(change => change.Member)];
        HeldColumn Held(Member member)
        {
            int column = model.Structure.Assembly.FirstColumn[member.Index];
            double force = peak.Forces[member];
            double area = model.Areas[member];
            double resistance = force > 0 ? sections[column].Tension(area) : sections[column].Compression(area);
            return new HeldColumn(column, resistance > 0 ? force / resistance : 0);
        }

        var slack = model.Members.Where(member =>
            member.Material.CompressionYieldStress == 0 && peak.Forces[member] <= 0
        );
        return failed.Length == 0 ? [] : [.. failed.Union(slack).Select(Held)];
    }

    private IEnumerable<ShedState> Analyze(Scored scenario, bool alsoUnloaded)
    {
        var model = problem.Model;
        var sections = model.SectionsAfter(scenario.Events);
        var whole = new Lazy<StiffnessFactor>(() => new StiffnessFactor(problem.Elastic, sections, work));
        var paths = Sheds ? new ScenarioCollapse(problem, sections, scenario.LoadCase, work).Sequences() : [];
        int states = model.LossesAreSudden && scenario.Events.Length > 0 ? 2 : 1;
        for (int k = 0; k < states; k++)
        {
            bool isSudden = k > 0;
            double[] LoadAt(double level)
            {
                double[] load = model.Structure.Loadings[scenario.LoadCase].Total(model.Areas.Values, level);
                if (isSudden)
                    Dense.Add(
                        load,
                        1,
                        SuddenLoss.Load(model, sections, intactForces.Value[scenario.LoadCase].At(level))
                    );
                return load;
            }

            ShedState Elastic(double level) =>
                new(
                    scenario,
                    level,
                    isSudden,
                    [],
                    SlackCables.Analyze(whole.Value, scenario.LoadCase, LoadAt(level), work)
                );

            // Members that have unloaded may be all that holds the rest. First failure is then the safe guide.
            var held = k < paths.Length ? HeldAtPeak(paths[k], sections, model) : [];
            var shed = held.Length > 0 ? Without(held, sections, scenario.LoadCase, LoadAt(limit)) : null;
            yield return shed is { IsCollapsed: false } ? new(scenario, limit, isSudden, held, shed) : Elastic(limit);
            if (alsoUnloaded)
                yield return Elastic(0);
        }
    }

    private ElasticState Without(HeldColumn[] held, ScenarioSections sections, int loadCase, double[] load)
    {
        foreach (var each in held)
            problem.Elastic.Matrix.AddColumn(
                each.Column,
                -each.Force(sections, problem.Elastic.ColumnAreas[each.Column]),
                load
            );
        int[] columns = Array.ConvertAll(held, each => each.Column);
        return new StiffnessFactor(problem.Elastic, sections, columns, work).AnalyzeLinear(loadCase, load);
    }
}
