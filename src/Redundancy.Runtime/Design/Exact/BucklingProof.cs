using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact;

/// <summary>
/// Decides whether any design withstands buckling that is not linear in the areas. Over a range of areas, chords and
/// other lines from above overrate a resistance, so if the LP with them is infeasible, no design lies in those ranges.
/// Otherwise one range is split, which brings its chords closer. The areas are the LP's unknowns, so the proof allows
/// for a lighter member that relieves the others.
/// </summary>
internal sealed class BucklingProof
{
    /// <summary>So many conditions at a time keep the LP small, and a proof seldom needs more than a few.</summary>
    private const int ConditionsAtATime = 4;

    /// <summary>
    /// The first conditions are chosen on areas of at most this many times the largest of a typical design: strong
    /// enough not to govern, and not so heavy that their weight does.
    /// </summary>
    private const double Generous = 10;

    /// <summary>The search gives up once its LPs have had this many forces in all, which takes some seconds.</summary>
    private const long MostForces = 60_000;

    /// <summary>Setting up an LP costs as much as this many forces in it.</summary>
    private const long ForcesForSetUp = 50;

    /// <summary>A chord that overrates a resistance by less than this share is not worth splitting.</summary>
    private const double CloseChord = 1e-4;

    /// <summary>
    /// A range is split this share of the way from the LP's area to the one that truly has the resistance of its chord.
    /// The lower part then lacks that resistance, and the upper part rates it almost exactly.
    /// </summary>
    private const double SplitShare = 0.9;

    /// <summary>A bound must pass the volume by this share, far above its rounding, to rule designs out.</summary>
    private const double ClearExcess = 1e-9;

    private readonly DesignProblem lightest;
    private readonly double maxVolume;
    private readonly CheckedDesigns incumbent;
    private readonly Work work;
    private readonly ConditionPool pool;
    private readonly HashSet<Condition> witnesses = [];

    /// <param name="problem">The problem.</param>
    /// <param name="incumbent">Receives a design, if the search comes upon one.</param>
    /// <param name="work">The threads and the clock.</param>
    public BucklingProof(DesignProblem problem, CheckedDesigns incumbent, Work work)
    {
        this.incumbent = incumbent;
        this.work = work;
        maxVolume = problem.MaxVolume;

        // Where the load factor is the objective, a design need only carry the permanent load within the volume.
        Demand[] demands = Array.ConvertAll(problem.Demands, demand => demand with { Level = demand.Level ?? 0 });
        lightest = problem with { Demands = demands, MaxVolume = double.PositiveInfinity };
        pool = new ConditionPool(lightest);
    }

    /// <summary>Conditions that no design meets together. Null if a design was found, or the search gave up.</summary>
    /// <param name="typicalArea">The largest area of a design of about the right size.</param>
    public Condition[]? Find(double typicalArea)
    {
        var variables = lightest.Variables;
        double spare = Math.Max(0, maxVolume - variables.LeastVolume);
        double Greatest(double upper, int v) => Math.Min(upper, variables.Lower[v] + spare / variables.Lengths[v]);
        double[] greatest = [.. variables.Upper.Select(Greatest)];
        int[] usable = [.. Enumerable.Range(0, variables.Count).Where(variable => greatest[variable] > 0)];
        double[] strongest = [.. greatest.Select(area => Math.Min(area, Generous * typicalArea))];
        if (usable.Length == 0 || !AddFailedConditions(strongest))
            return null;

        var scales = new ElasticEstimate(lightest, usable, work).Scales();
        var open = new Stack<DesignProblem>([lightest.WithChords(variables.Lower, greatest)]);
        long forces = 0;
        while (open.TryPop(out var ranges))
        {
            var subproblem = scales with { Problem = ranges, Conditions = pool.All };
            forces += subproblem.ForceCount + ForcesForSetUp;
            if (forces > MostForces || Examine(subproblem) is not { } parts)
                return null;
            foreach (var part in parts)
                open.Push(part);
        }

        return [.. pool.All.Where(witnesses.Contains)];
    }

    /// <summary>
    /// What is left to examine of some ranges: nothing if they are ruled out. Null if they never can be.
    /// </summary>
    private DesignProblem[]? Examine(Subproblem subproblem)
    {
        var ranges = subproblem.Problem;
        using var solver = new HighsDesignSolver(subproblem, work) { MayBeInfeasible = true };
        bool solved = solver.Step();
        var modes = solver.Modes();
        double bound = new DualCertificate(ranges, modes, work).Bound;
        if (double.IsPositiveInfinity(bound) || bound > maxVolume * (1 + ClearExcess))
        {
            witnesses.UnionWith(modes.Where(mode => Dense.Largest(mode.Movement) > 0).Select(mode => mode.Condition));
            return [];
        }

        if (!solved)
            return null;
        double[] values = ranges.Variables.Clamp(solver.Values);
        if (MostOverrated(ranges, modes, values) is not var (variable, area))
            return AddFailedConditions(values) ? [ranges] : null;

        double[] Moved(double[] ends) => [.. ends[..variable], area, .. ends[(variable + 1)..]];
        double[] lower = ranges.Variables.Lower;
        double[] upper = ranges.Variables.Upper;
        return [ranges.WithChords(lower, Moved(upper)), ranges.WithChords(Moved(lower), upper)];
    }

    /// <summary>
    /// The variable whose chord adds most to the dissipation, and where to split its range. Null if all are close.
    /// </summary>
    private static (int Variable, double Area)? MostOverrated(
        DesignProblem ranges,
        IReadOnlyList<ConditionMode> modes,
        double[] values
    )
    {
        (int Variable, double Area)? split = null;
        double greatestExcess = 0;
        foreach (var mode in modes)
        {
            var sections = ranges.Model.SectionsIn(ranges.Scenario(mode.Condition));
            foreach (var (column, limit, amount) in mode.Charges ?? [])
            {
                var section = sections[column];
                if (!(amount > 0) || !limit.IsBuckling || section.Buckling is not { IsLinear: false } load)
                    continue;
                int variable = ranges.Variables.VariableOfColumn[column];
                double area = values[variable];
                double chord = limit.Resistance(ranges, column, section).At(area);
                double resistance = load.IsCurved ? section.Uncapped(area) : load.At(area);
                double excess = (chord - resistance) * amount;
                if (excess <= greatestExcess || chord <= (1 + CloseChord) * resistance)
                    continue;
                greatestExcess = excess;
                double needed = Math.Min(BucklingLines.AreaFor(section, chord), ranges.Variables.Upper[variable]);
                split = (variable, double.IsFinite(needed) ? area + SplitShare * (needed - area) : 2 * area);
            }
        }

        return split;
    }

    /// <summary>Adds the worst conditions that a design fails. If there are no new ones, it is tried instead.</summary>
    private bool AddFailedConditions(double[] values)
    {
        double[] design = incumbent.Admissible(values);
        var failed = pool.Violations(design, loadFactor: 0, margin: 0, ConditionsAtATime, work);
        foreach (var violation in failed)
            pool.Add(violation.Mode.Condition);
        if (failed.Count == 0)
            incumbent.Try(design);
        return failed.Count > 0;
    }
}
