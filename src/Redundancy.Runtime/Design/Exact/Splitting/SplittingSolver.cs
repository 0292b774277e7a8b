using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// The least volume of a subproblem at a given load factor, by Douglas-Rachford splitting (also known as ADMM). It
/// alternates between two easy problems: <see cref="AreaFit"/> sizes each variable for some forces, and each
/// <see cref="Block"/> balances forces with the one <see cref="SharedTruss"/>. Its limits are those of yield alone.
/// </summary>
/// <remarks>
/// The stiffnesses and penalties suit the point at which it starts. A caller therefore runs it for a while, and then
/// starts the next from it, with other conditions and variables if need be.
/// </remarks>
internal sealed unsafe class SplittingSolver : IDisposable
{
    /// <summary>Self-weight follows the areas, and their cost the modes, once in so many steps.</summary>
    private const int StepsPerWeighing = 5;

    /// <summary>Weight that relieves the structure may lower the cost of a variable to this share.</summary>
    private const double LeastCostShare = 0.05;

    /// <summary>The variables that a thread sizes at a time have about so many columns.</summary>
    private const int PlacesPerTask = 64;

    private readonly Arena arena = new();
    private readonly Work work;
    private readonly SharedTruss truss;
    private readonly AreaFit fit;
    private readonly Block[] blocks;
    private readonly Dictionary<Condition, (Block Block, int Lane)> laneOf = [];

    /// <summary>The load on the blocks of each intact condition, by slot.</summary>
    private readonly Dictionary<Condition, float[]> loads = [];

    /// <summary>The scaled value of every variable of the problem, and that which the stiffnesses follow.</summary>
    private readonly double[] values;

    private readonly double[] stiffValues;
    private readonly double[] costs;
    private readonly float[] areaAt;

    /// <param name="subproblem">The subproblem, with the intact truss under each of its loads.</param>
    /// <param name="level">The load factor of the conditions that leave it open.</param>
    /// <param name="penalty">The greater it is, the sooner the forces settle, and the later the modes.</param>
    /// <param name="earlier">The solver from which to go on, or null to start afresh.</param>
    /// <param name="work">The threads and the clock.</param>
    public SplittingSolver(Subproblem subproblem, double level, double penalty, SplittingSolver? earlier, Work work)
    {
        this.work = work;
        Level = level;
        values = new double[subproblem.Problem.Variables.Count];
        stiffValues = new double[values.Length];
        costs = new double[values.Length];
        foreach (int variable in subproblem.Variables)
        {
            // Halfway steps keep the stiffnesses from swinging with the areas.
            values[variable] = earlier?.values[variable] ?? 1;
            stiffValues[variable] = (values[variable] + (earlier?.stiffValues[variable] ?? 1)) / 2;
        }

        truss = new SharedTruss(subproblem, stiffValues, earlier?.truss, work);
        areaAt = new float[truss.Columns.Length];
        try
        {
            // With an odd stride, the blocks' forces at one place do not compete for one set of the cache.
            int stride = truss.Columns.Length | 1;
            var weights = earlier?.Weights() ?? new ConditionWeights([]);
            blocks = CreateBlocks(each => weights.NextPenalty(each, penalty / subproblem.Conditions.Length), stride);
            fit = new AreaFit(truss, blocks, stride);
            Weigh(earlier ?? this);
            if (earlier is not null)
                Resume(earlier);
        }
        catch
        {
            arena.Dispose();
            throw;
        }
    }

    public Subproblem Subproblem => truss.Subproblem;

    public double Level { get; }

    /// <summary>The areas. Their volume is near the optimum long before they carry the loads.</summary>
    public double[] Values => Array.ConvertAll(values, value => value * Subproblem.Area);

    /// <summary>How fast the least volume grows with the load factor.</summary>
    public double VolumePerLevel
    {
        get
        {
            double WorkOn(Condition intact) => Simd.Dot(Problem.LoadingOf(intact).VariableNodal, SumOfModes(intact));
            double scale = Subproblem.Area * truss.LengthScale / Subproblem.Force;
            return scale * loads.Keys.Where(intact => intact.Level is null).Sum(WorkOn);
        }
    }

    private DesignProblem Problem => Subproblem.Problem;

    /// <summary>The areas that carry the balanced forces of the last step, and so meet every condition.</summary>
    public double[] SafeValues()
    {
        double[] safe = [.. Problem.Variables.Lower];
        foreach (var block in blocks)
        {
            for (int place = 0; place < areaAt.Length; place++)
            {
                int variable = Problem.Variables.VariableOfColumn[truss.Columns[place]];
                safe[variable] = Math.Max(safe[variable], block.NeededAreas[place] * Subproblem.Area);
            }
        }

        return safe;
    }

    public ConditionMode[] Modes() =>
        [
            .. blocks.SelectMany(block =>
                block.Conditions.Select((each, lane) => new ConditionMode(each, block.Mode(lane)))
            ),
        ];

    /// <summary>How much each condition governed in the last step.</summary>
    public ConditionWeights Weights() => new(blocks);

    public void Run(int steps)
    {
        int perTask = Math.Max(1, PlacesPerTask * Subproblem.Variables.Length / areaAt.Length);
        int[][] tasks = [.. Subproblem.Variables.Chunk(perTask)];
        var places = PlacesOfVariables();
        for (int step = 1; step <= steps; step++)
        {
            work.For(tasks.Length, (task, _) => Size(tasks[task], places));
            if (Problem.HasSelfWeight && step % StepsPerWeighing == 0)
                Weigh(this);
            work.For(blocks.Length, (b, _) => blocks[b].Step(areaAt, loads[IntactOf(blocks[b])], step == steps));
        }

        // The next solver tells forces from elongations by these areas.
        work.For(tasks.Length, (task, _) => Size(tasks[task], places));
    }

    public void Dispose() => arena.Dispose();

    private static Condition IntactOf(Condition condition) => condition with { Events = [] };

    private static Condition IntactOf(Block block) => IntactOf(block.Conditions[0]);

    private Block[] CreateBlocks(Func<Condition, double> penaltyOf, int stride)
    {
        var byLoad = Subproblem.Conditions.OrderBy(condition => condition.Events.Length).GroupBy(IntactOf);
        Condition[][] chunks = [.. byLoad.SelectMany(conditions => conditions.Chunk(Singles.Width))];
        var trial = arena.Singles((long)chunks.Length * stride);
        var created = new Block[chunks.Length];
        work.For(chunks.Length, (b, _) =>
        {
            created[b] = new Block(truss, chunks[b], chunks[b].Select(penaltyOf), trial + (long)b * stride, arena);
        });
        foreach (var block in created)
        {
            loads[IntactOf(block)] = new float[truss.Rounded.SlotCount];
            for (int lane = 0; lane < block.Conditions.Length; lane++)
                laneOf[block.Conditions[lane]] = (block, lane);
        }

        return created;
    }

    /// <summary>Takes over each condition's state, or else the forces of the intact truss, at the new level.</summary>
    private void Resume(SplittingSolver earlier)
    {
        double[] areas = Problem.Variables.Areas(Values);
        work.For(blocks.Length, (b, _) =>
        {
            var intact = IntactOf(blocks[b]);
            double[] before = Problem.LoadingOf(intact).Total(areas, intact.Level ?? earlier.Level);
            double[] now = Problem.LoadingOf(intact).Total(areas, intact.Level ?? Level);
            double growth = Dense.Largest(before) > 0 ? Simd.Dot(now, before) / Simd.Dot(before, before) : 1;
            for (int lane = 0; lane < blocks[b].Conditions.Length; lane++)
            {
                var from = earlier.laneOf;
                if (from.TryGetValue(blocks[b].Conditions[lane], out var at) || from.TryGetValue(intact, out at))
                    blocks[b].Resume(lane, at, earlier.areaAt, (float)growth);
            }
        });
    }

    private double[] SumOfModes(Condition intact)
    {
        double[] sum = new double[truss.Factor.Pattern.Size];
        foreach (var block in blocks.Where(block => IntactOf(block) == intact))
            block.AddModes(sum);
        return sum;
    }

    /// <summary>Sets the loads for the present areas, and adds the work of self-weight to the costs.</summary>
    private void Weigh(SplittingSolver withModes)
    {
        var variables = Problem.Variables;
        double[] areas = variables.Areas(Values);
        double[] workOfWeight = new double[areas.Length];
        foreach (var (intact, load) in loads)
        {
            var loading = Problem.LoadingOf(intact);
            double[] total = loading.Total(areas, intact.Level ?? Level);
            for (int freedom = 0; freedom < total.Length; freedom++)
                load[truss.Rounded.SlotOf[freedom]] = (float)(total[freedom] / Subproblem.Force);
            if (loading.SelfWeight?.MultiplyTransposed(withModes.SumOfModes(intact)) is { } done)
                Simd.AddScaled(workOfWeight, Subproblem.Area / Subproblem.Force, done);
        }

        double[] added = variables.Collect(member => workOfWeight[member]);
        for (int variable = 0; variable < costs.Length; variable++)
        {
            double length = variables.Lengths[variable] / truss.LengthScale;
            costs[variable] = Math.Max(length + added[variable], LeastCostShare * length);
        }
    }

    private (int First, int End)[] PlacesOfVariables()
    {
        var places = new (int First, int End)[values.Length];
        foreach (int variable in Subproblem.Variables)
        {
            int[] columns = Problem.Variables.ColumnsOf(variable);
            places[variable] = (truss.PlaceOf[columns[0]], truss.PlaceOf[columns[^1]] + 1);
        }

        return places;
    }

    private void Size(int[] variables, (int First, int End)[] places)
    {
        foreach (int variable in variables)
        {
            var (first, end) = places[variable];
            double lower = Problem.Variables.Lower[variable] / Subproblem.Area;
            double upper = Problem.Variables.Upper[variable] / Subproblem.Area;
            values[variable] = fit.Best(first, end, values[variable], costs[variable], lower, upper);
            areaAt.AsSpan(first..end).Fill((float)values[variable]);
        }
    }
}
