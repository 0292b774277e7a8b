using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Struts;
using Redundancy.Validation;

namespace Redundancy.Stability;

/// <summary>A compressed node that is free to move sideways, and a scenario that leaves it so.</summary>
internal sealed record FreeNode(FreeEnd End, Scenario Scenario);

/// <summary>Finds the compressed nodes that single scenarios leave free. It is for one thread.</summary>
internal sealed class SwayTest
{
    /// <summary>The work that all the scenarios of one call may take: a few seconds.</summary>
    private const long Allowance = 2_000_000_000;

    /// <summary>The work of the passes over the members in one scenario, for each column.</summary>
    private const long WorkPerColumn = 200;

    private readonly TrussModel model;
    private readonly double loadFactor;
    private readonly Budget budget = new(Allowance);
    private readonly EliminationPattern pattern;
    private readonly Framework rigid;
    private readonly SortedDictionary<int, FreeNode> found = [];
    private readonly Lazy<IntactForces[]> intactForces;

    /// <param name="model">The truss.</param>
    /// <param name="loadFactor">The factor on the variable load.</param>
    /// <param name="work">The clock.</param>
    public SwayTest(TrussModel model, double loadFactor, Work work)
    {
        this.model = model;
        this.loadFactor = loadFactor;
        intactForces = new(() => IntactForces.Of(model, work));
        var structure = model.Structure;
        var matrix = HeldPlane.Matrix(structure, Directions.PlaneNormal(structure));
        pattern = structure.PatternOfColumns(Enumerable.Range(0, structure.Sections.Length), work);
        rigid = new Framework(matrix, pattern, structure.DirectionNoise, budget);
    }

    /// <summary>The nodes found so far, in the model's order, each with the first scenario that freed it.</summary>
    public IReadOnlyCollection<FreeNode> Found => found.Values;

    public bool HasFound(Node node) => found.ContainsKey(node.Index);

    /// <summary>Looks at some load cases after some events. Returns whether every load was carried.</summary>
    /// <exception cref="BudgetSpentException">The allowance is used up.</exception>
    public bool Examine(IReadOnlyList<DamageEvent> events, IEnumerable<LoadCase> loadCases)
    {
        var frame = FrameAfter(events);
        bool allCarried = true;
        foreach (var loadCase in loadCases)
        {
            var scenario = new Scenario(loadCase, events);
            foreach (double[] load in LoadsOf(scenario))
            {
                budget.Spend(WorkPerColumn * rigid.Matrix.ColumnCount);
                if (frame.Forces(load) is { } forces)
                    AddFreeNodes(frame, forces, scenario);
                else
                    allCarried = false;
            }
        }

        return allCarried;
    }

    /// <summary>The members that either load of a scenario compresses.</summary>
    public HashSet<Member> CompressedIn(Scenario scenario)
    {
        var frame = FrameAfter(scenario.Events);
        return [.. LoadsOf(scenario).Select(frame.Forces).OfType<double[]>().SelectMany(Compressed)];
    }

    private DamagedFrame FrameAfter(IReadOnlyList<DamageEvent> events) =>
        new(model, new ScenarioSections(model.Structure, [.. events]), rigid, pattern, budget);

    /// <summary>The variable load may relieve a member, or tighten a cable, so it is also left off.</summary>
    private List<double[]> LoadsOf(Scenario scenario)
    {
        List<double[]> loads = [];
        if (scenario.Loading.HasVariableLoad)
            loads.AddRange(LoadsAt(loadFactor, scenario));
        if (scenario.Loading.HasPermanentLoad)
            loads.AddRange(LoadsAt(0, scenario));
        return loads;
    }

    /// <summary>The load of each state. The swing after a loss may compress a member that rests in tension.</summary>
    private double[][] LoadsAt(double level, Scenario scenario)
    {
        double[] load = scenario.Loading.Total(model.Areas.Values, level);
        if (!model.LossesAreSudden || scenario.Events.Count == 0)
            return [load];
        var damaged = new ScenarioSections(model.Structure, [.. scenario.Events]);
        double[] added = SuddenLoss.Load(model, damaged, intactForces.Value[scenario.LoadCase.Index].At(level));
        return [load, Dense.Sum(load, 1, added)];
    }

    private IEnumerable<Member> Compressed(double[] forces) =>
        model.Members.Where(member =>
            forces[Restraint.AxialColumn(member)] < 0 && Restraint.Resistance(model, member) > 0
        );

    private void AddFreeNodes(DamagedFrame frame, double[] forces, Scenario scenario)
    {
        double Need(Member member)
        {
            double compression = -forces[Restraint.AxialColumn(member)];
            return Restraint.Needed(member, Math.Min(compression, Restraint.Resistance(model, member)));
        }

        // A brace that is too soft for one member may hold another. Needs are rounded up to the greatest over a power
        // of two, and those that rule out the same columns share their mechanisms. Mostly that is all of them.
        Member[] compressed = [.. Compressed(forces)];
        double greatest = compressed.Select(Need).DefaultIfEmpty().Max();
        var levels = compressed.GroupBy(member => Math.ScaleB(greatest, -Math.ILogB(greatest / Need(member))));
        var lengthened = new Lazy<HashSet<Member>>(() =>
            [.. model.SectionsIn(scenario).Struts.Select(strut => strut.Member)]
        );
        foreach (var alike in levels.GroupBy(level => frame.CountUpTo(level.Key)))
        {
            foreach (var sway in frame.Mechanisms(forces, alike.First().Key))
            {
                foreach (var end in alike.SelectMany(level => level).SelectMany(sway.FreeEndsOf))
                {
                    bool isAllowedFor =
                        sway.IsBetweenHeldEnds(end.Member, frame.IsThere) && lengthened.Value.Contains(end.Member);
                    if (!isAllowedFor)
                        found.TryAdd(end.Node.Index, new FreeNode(end, scenario));
                }
            }
        }
    }
}
