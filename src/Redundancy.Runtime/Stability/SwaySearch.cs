using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;
using Redundancy.Struts;
using Redundancy.Validation;

namespace Redundancy.Stability;

/// <summary>
/// Goes through the scenarios, fewest events first, and hands to <see cref="SwayTest"/> the few that have a mechanism
/// which turns a member. Cables, and members that may be too soft for some strut, count as absent here.
/// </summary>
internal sealed class SwaySearch
{
    /// <summary>The work that screening may take, in products of two rows: a few seconds.</summary>
    private const long Allowance = 400_000_000;

    /// <summary>
    /// Finding the mechanisms of one scenario costs about as much as this many products for each row.
    /// </summary>
    private const long WorkPerLostRow = 40;

    private readonly TrussModel model;
    private readonly Work work;
    private readonly Lazy<SwayTest> test;
    private readonly Budget budget = new(Allowance);
    private readonly Kinematics<Opening> kinematics;
    private readonly bool[] present;
    private readonly bool hasCables;

    /// <summary>The columns that each event takes out.</summary>
    private readonly int[][] lostBy;

    /// <summary>Whether every column that counts as absent here truly is.</summary>
    private readonly bool isExact;

    /// <summary>Each random self-stress in the column of each event; zero unless it takes out exactly one.</summary>
    private readonly double[][] stressByEvent;

    private readonly double[] reaches;
    private readonly RowSpan span = new();
    private readonly double[] probe = Vectors.Random(RowSpan.Width, seed: 0);

    public SwaySearch(TrussModel model, int maxEvents, Lazy<SwayTest> test, Work work)
    {
        this.model = model;
        this.test = test;
        this.work = work;
        var structure = model.Structure;
        var sections = structure.Sections;
        double tooSoft = model.Members.Max(member => Restraint.Needed(member, Restraint.Resistance(model, member)));
        double Left(int column, double share) => Restraint.Offered(model, column, sections[column].Damaged(share));
        double[] stiffness = [.. sections.Select((section, column) => Restraint.Offered(model, column, section))];
        bool Holds(int column, double offered) => !Restraint.IsTooSoft(structure, column, offered, tooSoft);
        present = [.. sections.Select((section, column) => !section.IsCable && Holds(column, stiffness[column]))];
        int[] LostBy(DamageEvent damage) =>
            [.. damage.Columns.Where(column => present[column] && !Holds(column, Left(column, damage.Residual)))];
        lostBy = [.. model.Events.Select(LostBy)];
        hasCables = sections.Any(section => section.IsCable);
        isExact =
            !stiffness.Where((each, column) => each > 0 && !present[column]).Any()
            && model.Events.All(damage => damage.Residual == 0 || lostBy[damage.Index].Length == 0);
        int mostLost = lostBy.Select(columns => columns.Length).OrderDescending().Take(maxEvents).Sum();
        kinematics = new Kinematics<Opening>(structure, present, Directions.PlaneNormal(structure), Describe, mostLost);
        probe.AsSpan(kinematics.SelfStressCount).Clear();
        double[] StressByEvent(int stress) =>
            Array.ConvertAll(lostBy, columns => columns.Length == 1 ? kinematics.RowOf(columns[0])[stress] : 0);
        stressByEvent = [.. Enumerable.Range(0, kinematics.SelfStressCount).Select(StressByEvent)];
        reaches = new double[lostBy.Length];
    }

    /// <summary>Looks at every scenario of exactly so many events.</summary>
    /// <exception cref="BudgetSpentException">An allowance is used up.</exception>
    public void Search(int size)
    {
        if (size == 0)
        {
            Visit([]);
            return;
        }

        bool isIntactOpen = kinematics.Intact.Any(IsOpen);
        if (!isIntactOpen && lostBy.All(columns => columns.Length == 0))
            return;
        foreach (int[] prefix in Combinations.Exactly(lostBy.Length - 1, size - 1))
        {
            work.ThrowIfStopped();
            int first = prefix.Length == 0 ? 0 : prefix[^1] + 1;
            budget.Spend(lostBy.Length - first);
            double[]? normal = isIntactOpen ? null : NormalTo(LostIn(prefix));
            var lasts = normal is null ? Enumerable.Range(first, lostBy.Length - first) : Candidates(first, normal);
            foreach (int last in lasts)
                Visit([.. prefix, last]);
        }
    }

    /// <summary>The events from a given one on that may open a mechanism after the prefix.</summary>
    [MethodImpl(Simd.Hot)]
    private List<int> Candidates(int first, double[] normal)
    {
        // A row is at least as far from a span as it reaches along a unit normal to that span.
        var reach = reaches.AsSpan(first);
        reach.Clear();
        for (int k = 0; k < stressByEvent.Length; k++)
            Simd.AddScaled(reach, normal[k], stressByEvent[k].AsSpan(first));
        var candidates = new List<int>();
        for (int k = 0; k < reach.Length; k++)
        {
            if (Math.Abs(reach[k]) > RowSpan.Dependent)
                continue;
            int[] columns = lostBy[first + k];
            if (columns.Length > 1 || (columns.Length == 1 && !IsBeyondSpan(kinematics.RowOf(columns[0]))))
                candidates.Add(first + k);
        }

        return candidates;
    }

    /// <summary>Whether a row is independent of those of the prefix, and of the probe as well.</summary>
    private bool IsBeyondSpan(ReadOnlySpan<double> row)
    {
        int count = span.Count;
        bool isIndependent = span.TryAdd(row);
        span.Truncate(count);
        return isIndependent;
    }

    /// <summary>A unit vector across the rows of some columns; null if their loss may open a mechanism.</summary>
    private double[]? NormalTo(List<int> lost)
    {
        span.Clear();
        if (lost.Count >= RowSpan.MostRows || !lost.TrueForAll(column => span.TryAdd(kinematics.RowOf(column))))
            return null;
        return span.TryAdd(probe) ? span.LastDirection : null;
    }

    private List<int> LostIn(int[] events)
    {
        var lost = new List<int>();
        foreach (int damage in events)
        {
            foreach (int column in lostBy[damage])
            {
                if (!lost.Contains(column))
                    lost.Add(column);
            }
        }

        budget.Spend(WorkPerLostRow * (lost.Count + 1));
        return lost;
    }

    private void Visit(int[] events)
    {
        work.ThrowIfStopped();
        var lost = LostIn(events);

        // Beyond the sketch's width, each scenario takes a factorization, which the test charges to its allowance.
        bool isBeyondSketch = lost.Count > RowSpan.MostRows;
        var open = isBeyondSketch ? [] : kinematics.OpenedBy(lost);
        open.AddRange(kinematics.Intact);
        open.RemoveAll(opening => !IsOpen(opening));
        if (open.Count == 0 && !isBeyondSketch)
            return;
        var loadCases = model.LoadCases.Where(loadCase => loadCase.Allows(events.Length));
        bool allCarried = test.Value.Examine(model.EventsInOrder(events), loadCases);
        foreach (var opening in open)
        {
            // What the least loss that opens it cannot carry, no greater loss can.
            bool isRepresentative = allCarried || opening.Cut.Length == lost.Count;
            opening.IsSettled = isExact && isRepresentative && IsDeterminate(opening);
        }
    }

    /// <summary>Whether a mechanism may yet show a node that has not been found.</summary>
    private bool IsOpen(Opening opening) =>
        !opening.IsSettled && opening.Ends.Any(end => !test.IsValueCreated || !test.Value.HasFound(end.Node));

    /// <summary>
    /// Whether the members that it turns take part in no self-stress, so that no loss changes their force.
    /// </summary>
    private bool IsDeterminate(Opening opening)
    {
        if (opening.Cut.Length > RowSpan.MostRows)
            return false;
        var rows = new RowSpan();
        foreach (int column in opening.Cut)
            rows.TryAdd(kinematics.RowOf(column));
        return !opening.Ends.Any(end => rows.TryAdd(kinematics.RowOf(Restraint.AxialColumn(end.Member))));
    }

    private Opening Describe(double[] movement, double negligible)
    {
        var structure = model.Structure;
        bool IsCut(int column) => present[column] && Math.Abs(structure.Matrix.Dot(column, movement)) > negligible;
        int[] cut = [.. Enumerable.Range(0, present.Length).Where(IsCut)];
        bool IsThere(Member member) =>
            Restraint.Resistance(model, member) > 0 && !(isExact && cut.Contains(Restraint.AxialColumn(member)));
        var sway = new Sway(structure, movement, negligible);

        // With bars alone, the joined-length rule sees the same mechanisms as this search.
        var ends = model
            .Members.SelectMany(sway.FreeEndsOf)
            .Where(end => IsThere(end.Member) && (hasCables || !sway.IsBetweenHeldEnds(end.Member, IsThere)));
        return new Opening(cut, [.. ends]);
    }

    /// <summary>A mechanism.</summary>
    /// <param name="Cut">The columns whose loss opens it.</param>
    /// <param name="Ends">The ends that it frees of members that can push.</param>
    private sealed record Opening(int[] Cut, FreeEnd[] Ends)
    {
        /// <summary>Whether it has been examined, and would show the same in any other scenario.</summary>
        public bool IsSettled { get; set; }
    }
}
