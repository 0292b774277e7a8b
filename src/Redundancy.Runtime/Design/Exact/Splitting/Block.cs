using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>The forces of up to sixteen conditions with the same loads, one in each SIMD lane.</summary>
/// <remarks>
/// Each column has a trial force z. Cut back to its limits it is the safe force y, and the rest, times the lane's
/// penalty over W, is its plastic elongation. A step finds the balanced forces q that are nearest to 2y − z, by one
/// elastic analysis, and moves z by q − y. When nothing moves any more, q is safe and the elongations form a mode.
/// </remarks>
internal sealed unsafe class Block
{
    /// <summary>Any factor below 2 on the move converges, and one near 2 takes about half the steps of 1.</summary>
    private const float OverRelaxation = 1.8f;

    private readonly SharedTruss truss;
    private readonly LostColumns lost;

    /// <summary>The elastic movement of the last step, by slot.</summary>
    private readonly Lanes* movement;

    /// <param name="truss">The shared truss.</param>
    /// <param name="conditions">The conditions. The lanes after them have no penalty, and count for nothing.</param>
    /// <param name="penalties">The penalty of each.</param>
    /// <param name="trial">Zeroed room for the trial forces.</param>
    /// <param name="arena">The memory.</param>
    public Block(SharedTruss truss, Condition[] conditions, IEnumerable<double> penalties, Lanes* trial, Arena arena)
    {
        this.truss = truss;
        Conditions = conditions;
        Trial = trial;
        var padding = Enumerable.Repeat(0f, Singles.Width - conditions.Length);
        Penalty = Vector512.Create([.. penalties.Select(penalty => (float)penalty), .. padding]);
        movement = arena.Singles(truss.Rounded.SlotCount);
        NeededAreas = new float[truss.Columns.Length];

        ShareIndex = new int[truss.Columns.Length];
        List<Lanes> shares = [Lanes.One];
        lost = new LostColumns(truss, [.. conditions.Select((_, lane) => Damage(lane, shares))], arena);
        Shares = [.. shares];
    }

    public Condition[] Conditions { get; }

    /// <summary>z by place.</summary>
    public Lanes* Trial { get; }

    public Lanes Penalty { get; }

    /// <summary>The shares of a column that damage leaves. The first is for all the undamaged ones.</summary>
    public Lanes[] Shares { get; }

    /// <summary>The index in <see cref="Shares"/> of each place.</summary>
    public int[] ShareIndex { get; }

    /// <summary>The area at each place that would carry the balanced forces of the last measured step.</summary>
    public float[] NeededAreas { get; }

    /// <summary>The plastic work in the last measured step, which tells how much a condition governs.</summary>
    public Lanes Dissipation { get; private set; }

    /// <summary>The greatest share of the cost of one column's area that a condition's plastic work made up.</summary>
    public Lanes GreatestShare { get; private set; }

    /// <param name="areas">The area at each place.</param>
    /// <param name="load">The load by slot.</param>
    /// <param name="measures">Whether to find the needed areas and the dissipation.</param>
    public void Step(float[] areas, float[] load, bool measures)
    {
        FindImbalance(areas, load);
        truss.Rounded.Solve(movement);
        lost.Correct(movement);
        Move(areas, measures);
    }

    /// <summary>A lane's mode, by degree of freedom.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] Mode(int lane)
    {
        int[] slotOf = truss.Rounded.SlotOf;
        double penalty = Penalty[lane];
        double[] mode = new double[slotOf.Length];
        for (int freedom = 0; freedom < mode.Length; freedom++)
            mode[freedom] = penalty * Singles.Lane(ref movement[slotOf[freedom]], lane);
        return mode;
    }

    /// <summary>Adds the modes of all the lanes to a vector by degree of freedom.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddModes(double[] sum)
    {
        int[] slotOf = truss.Rounded.SlotOf;
        for (int freedom = 0; freedom < sum.Length; freedom++)
            sum[freedom] += Singles.Sum(Penalty * movement[slotOf[freedom]]);
    }

    /// <summary>Starts a lane with the safe forces and the elongations of a lane of an earlier block.</summary>
    /// <param name="lane">The lane.</param>
    /// <param name="from">The earlier block and its lane.</param>
    /// <param name="areas">The areas by the earlier block's places.</param>
    /// <param name="growth">The factor on the forces.</param>
    [MethodImpl(Simd.Hot)]
    public void Resume(int lane, (Block Block, int Lane) from, float[] areas, float growth)
    {
        var (earlier, earlierLane) = from;
        var before = earlier.truss;

        // A new condition takes only the forces of another: elongations would add to the price of every member.
        bool isSame = Conditions[lane] == earlier.Conditions[earlierLane];
        float penaltyRatio = isSame ? earlier.Penalty[earlierLane] / Penalty[lane] : 0;
        for (int i = 0; i < truss.Columns.Length; i++)
        {
            int place = before.PlaceOf[truss.Columns[i]];
            float share = Singles.Lane(ref Shares[ShareIndex[i]], lane);
            if (place < 0 || share == 0)
                continue;
            float trial = Singles.Lane(ref earlier.Trial[place], earlierLane);
            float area = share * areas[place];
            float safe = Math.Clamp(trial, -truss.Compression[i] * area, truss.Tension[i] * area);
            float excess = (trial - safe) * penaltyRatio * truss.Stiffness[i] / before.Stiffness[place];
            Singles.Lane(ref Trial[i], lane) = growth * safe + excess;
        }
    }

    /// <summary>Enters a lane's damage in the shares, and returns the places that it has lost.</summary>
    private int[] Damage(int lane, List<Lanes> shares)
    {
        var sections = truss.Subproblem.Problem.Model.SectionsAfter(Conditions[lane].Events);
        int[] damaged = Array.FindAll(sections.ChangedColumns, column => truss.PlaceOf[column] >= 0);
        foreach (int column in damaged)
        {
            ref int index = ref ShareIndex[truss.PlaceOf[column]];
            if (index == 0)
            {
                index = shares.Count;
                shares.Add(Lanes.One);
            }

            shares[index] = shares[index].WithElement(lane, (float)(1 - sections.LostShare(column)));
        }

        return [.. damaged.Where(column => sections[column].IsLost).Select(column => truss.PlaceOf[column])];
    }

    /// <summary>movement = load − B(2y − z).</summary>
    [MethodImpl(Simd.Hot)]
    private void FindImbalance(float[] areas, float[] load)
    {
        Lanes* imbalance = movement;
        Lanes* trial = Trial;
        for (int slot = 0; slot < load.Length; slot++)
            imbalance[slot] = Vector512.Create(load[slot]);
        fixed (
            int* start = truss.EntryStart,
                slots = truss.EntrySlot,
                shareIndex = ShareIndex
        )
        fixed (
            float* direction = truss.Direction,
                tension = truss.Tension,
                compression = truss.Compression
        )
        fixed (Lanes* shares = Shares)
        {
            for (int i = 0; i < areas.Length; i++)
            {
                var area = shares[shareIndex[i]] * areas[i];
                var safe = Singles.Max(Singles.Min(trial[i], area * tension[i]), area * -compression[i]);
                var opposed = Singles.MultiplyAdd(-2, safe, trial[i]);
                for (nint e = start[i], end = start[i + 1]; e < end; e++)
                    imbalance[slots[e]] = Singles.MultiplyAdd(direction[e], opposed, imbalance[slots[e]]);
            }
        }
    }

    /// <summary>q = 2y − z + W Bᵀu, and z moves by q − y.</summary>
    [MethodImpl(Simd.Hot)]
    private void Move(float[] areas, bool measures)
    {
        Lanes* u = movement;
        Lanes* trial = Trial;
        var dissipation = Lanes.Zero;
        var greatestShare = Lanes.Zero;
        fixed (
            int* start = truss.EntryStart,
                slots = truss.EntrySlot,
                shareIndex = ShareIndex
        )
        fixed (
            float* direction = truss.Direction,
                stiffness = truss.Stiffness
        )
        fixed (
            float* tension = truss.Tension,
                compression = truss.Compression
        )
        fixed (Lanes* shares = Shares)
        {
            for (int i = 0; i < areas.Length; i++)
            {
                var elongation = Lanes.Zero;
                for (nint e = start[i], end = start[i + 1]; e < end; e++)
                    elongation = Singles.MultiplyAdd(direction[e], u[slots[e]], elongation);
                var share = shares[shareIndex[i]];
                var area = share * areas[i];
                var safe = Singles.Max(Singles.Min(trial[i], area * tension[i]), area * -compression[i]);
                var move = Singles.MultiplyAdd(stiffness[i], elongation, safe - trial[i]);
                if (shareIndex[i] != 0)
                    move &= Vector512.GreaterThan(share, Lanes.Zero);
                if (measures)
                {
                    var plasticWork = (trial[i] - safe) * safe / stiffness[i];
                    dissipation += plasticWork;
                    if (areas[i] > 0)
                        greatestShare = Singles.Max(greatestShare, plasticWork / (areas[i] * truss.Lengths[i]));
                    NeededAreas[i] = AreaFor(safe + move, share, tension[i], compression[i]);
                }

                trial[i] = Singles.MultiplyAdd(OverRelaxation, move, trial[i]);
            }
        }

        Dissipation = dissipation * Penalty;
        GreatestShare = greatestShare * Penalty;
    }

    /// <summary>No area lets a cable push, or a lost column carry anything, so those forces are passed over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float AreaFor(Lanes force, Lanes share, float tension, float compression)
    {
        var undamaged = Singles.Max(force / tension, compression > 0 ? force / -compression : Lanes.Zero);
        return Singles.Largest((undamaged / share) & Vector512.GreaterThan(share * Penalty, Lanes.Zero));
    }
}
