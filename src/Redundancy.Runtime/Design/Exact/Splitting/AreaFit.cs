using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// Sizes one variable for the trial forces of all conditions. The part of a trial force beyond its limit stands for a
/// plastic elongation, and so for a gain per unit of area. The gain falls as the area grows, and the best area is that
/// at which it equals the variable's cost.
/// </summary>
internal sealed unsafe class AreaFit
{
    /// <summary>A step of this share of the area is a few dozen roundings in single precision.</summary>
    private const double Settled = 3e-6;

    /// <summary>Newton's method ends after a few steps, unless rounding makes it hop between two areas.</summary>
    private const int MostSteps = 20;

    private readonly SharedTruss truss;
    private readonly Lanes* trial;
    private readonly nint stride;
    private readonly Lanes[] penalties;

    /// <summary>The shares of all blocks, one after another, and the index among them by place and block.</summary>
    private readonly Lanes[] shares;

    private readonly int[] shareIndex;

    /// <param name="truss">The shared truss.</param>
    /// <param name="blocks">The blocks.</param>
    /// <param name="stride">The distance from the trial forces of one block to those of the next.</param>
    public AreaFit(SharedTruss truss, Block[] blocks, int stride)
    {
        this.truss = truss;
        this.stride = stride;
        trial = blocks[0].Trial;
        penalties = Array.ConvertAll(blocks, block => block.Penalty);
        shares = [.. blocks.SelectMany(block => block.Shares)];
        shareIndex = new int[truss.Columns.Length * blocks.Length];
        int first = 0;
        for (int b = 0; b < blocks.Length; b++)
        {
            int[] own = blocks[b].ShareIndex;
            for (int place = 0; place < own.Length; place++)
                shareIndex[place * blocks.Length + b] = own[place] == 0 ? 0 : first + own[place];
            first += blocks[b].Shares.Length;
        }
    }

    /// <summary>
    /// Newton's method from the last area. The gain is convex and piecewise linear, so from the second step on the area
    /// only rises, and it is exact once a step stays on one piece.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public double Best(int firstPlace, int endPlace, double area, double cost, double lower, double upper)
    {
        double lastSlope = -1;
        for (int step = 0; step < MostSteps; step++)
        {
            var (gain, slope) = Gain(firstPlace, endPlace, (float)area);
            if (slope == lastSlope)
                break;
            double next = slope > 0 ? Math.Clamp(area + (gain - cost) / slope, lower, upper) : lower;
            if (Math.Abs(next - area) <= Settled * area)
                return next;
            area = next;
            lastSlope = slope;
        }

        return area;
    }

    /// <summary>Σ penalty × strength × excess / W over the places and conditions, and how fast it falls.</summary>
    [MethodImpl(Simd.Hot)]
    private (double Gain, double Slope) Gain(int firstPlace, int endPlace, float area)
    {
        var gain = Lanes.Zero;
        var slope = Lanes.Zero;
        nint blocks = penalties.Length;
        nint interval = stride;
        var negatedArea = Vector512.Create(-area);
        fixed (
            Lanes* penalty = penalties,
                share = shares
        )
        fixed (int* indices = shareIndex)
        {
            for (int i = firstPlace; i < endPlace; i++)
            {
                var tension = Vector512.Create(truss.Tension[i]);
                var compression = Vector512.Create(truss.Compression[i]);
                var gainHere = Lanes.Zero;
                var slopeHere = Lanes.Zero;
                int* index = indices + i * blocks;
                Lanes* force = trial + i;
                for (nint b = 0; b < blocks; b++, force += interval)
                {
                    var pulls = Vector512.GreaterThan(*force, Lanes.Zero);
                    var strength = Vector512.ConditionalSelect(pulls, tension, compression) * share[index[b]];
                    var excess = Singles.MultiplyAdd(strength, negatedArea, Vector512.Abs(*force));
                    var weight = (penalty[b] * strength) & Vector512.GreaterThan(excess, Lanes.Zero);
                    gainHere = Singles.MultiplyAdd(weight, excess, gainHere);
                    slopeHere = Singles.MultiplyAdd(weight, strength, slopeHere);
                }

                float flexibility = 1 / truss.Stiffness[i];
                gain = Singles.MultiplyAdd(flexibility, gainHere, gain);
                slope = Singles.MultiplyAdd(flexibility, slopeHere, slope);
            }
        }

        return (Singles.Sum(gain), Singles.Sum(slope));
    }
}
