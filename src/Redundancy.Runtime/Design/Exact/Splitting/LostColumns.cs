using System.Runtime.CompilerServices;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// Turns movements of the shared truss into those of sixteen trusses that have each lost some columns. Taking out a
/// column b of stiffness w adds g·(b·u)/(1/w − b·g) to a movement u, where g = K⁻¹b (Sherman and Morrison). Layer t
/// takes out the t-th lost column of every lane.
/// </summary>
internal sealed unsafe class LostColumns
{
    /// <summary>
    /// If the other columns take less than this share of a stretch of the lost one, its loss leaves a mechanism. The
    /// column then stays in, and carries nothing unless the load drives that mechanism.
    /// </summary>
    private const double LeastRedundancy = 1e-7;

    private readonly SharedTruss truss;
    private readonly int[][] places;
    private readonly int layers;

    /// <summary>g/(1/w − b·g), by layer and slot.</summary>
    private readonly Lanes* responses;

    /// <param name="truss">The shared truss.</param>
    /// <param name="places">The places that each lane has lost.</param>
    /// <param name="arena">The memory.</param>
    public LostColumns(SharedTruss truss, int[][] places, Arena arena)
    {
        this.truss = truss;
        this.places = places;
        layers = places.Max(lost => lost.Length);
        responses = arena.Singles((long)layers * truss.Rounded.SlotCount);

        var solver = new BlockSolver(truss.Factor);
        double[][] loads = [.. places.SelectMany(lost => lost).Select(UnitLoad)];
        var solved = new Queue<double[]>(loads.Chunk(BlockSolver.Lanes).SelectMany(solver.Solve));
        for (int lane = 0; lane < places.Length; lane++)
            TakeOut(lane, solved);
    }

    [MethodImpl(Simd.Hot)]
    public void Correct(Lanes* movement)
    {
        int slots = truss.Rounded.SlotCount;
        for (int layer = 0; layer < layers; layer++)
        {
            var elongations = Lanes.Zero;
            for (int lane = 0; lane < places.Length; lane++)
            {
                if (layer < places[lane].Length)
                    Singles.Lane(ref elongations, lane) = Elongation(places[lane][layer], movement, lane);
            }

            var amounts = elongations;
            Lanes* response = responses + (long)layer * slots;
            for (int slot = 0; slot < slots; slot++)
                movement[slot] = Singles.MultiplyAdd(amounts, response[slot], movement[slot]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Elongation(int place, Lanes* movement, int lane)
    {
        float sum = 0;
        for (int e = truss.EntryStart[place]; e < truss.EntryStart[place + 1]; e++)
            sum += truss.Direction[e] * Singles.Lane(ref movement[truss.EntrySlot[e]], lane);
        return sum;
    }

    private double[] UnitLoad(int place)
    {
        double[] load = new double[truss.Factor.Pattern.Size];
        truss.Subproblem.Problem.Structure.Matrix.AddColumn(truss.Columns[place], 1, load);
        return load;
    }

    /// <summary>Fills one lane of every layer, given K⁻¹b of its lost columns in their order.</summary>
    [MethodImpl(Simd.Hot)]
    private void TakeOut(int lane, Queue<double[]> solved)
    {
        var matrix = truss.Subproblem.Problem.Structure.Matrix;
        int[] slotOf = truss.Rounded.SlotOf;
        List<(int Column, double[] Movement, double Scale)> taken = [];
        for (int layer = 0; layer < places[lane].Length; layer++)
        {
            double[] movement = solved.Dequeue();
            foreach (var before in taken)
                Simd.AddScaled(movement, before.Scale * matrix.Dot(before.Column, movement), before.Movement);

            int column = truss.Columns[places[lane][layer]];
            double redundancy = 1 - truss.Weights[column] * matrix.Dot(column, movement);
            if (!(redundancy > LeastRedundancy))
                continue;
            double scale = truss.Weights[column] / redundancy;
            taken.Add((column, movement, scale));
            Lanes* response = responses + (long)layer * truss.Rounded.SlotCount;
            for (int freedom = 0; freedom < slotOf.Length; freedom++)
                Singles.Lane(ref response[slotOf[freedom]], lane) = (float)(scale * movement[freedom]);
        }
    }
}
