using Redundancy.Numerics;

namespace Redundancy.Design;

/// <summary>The best design for one linear gain.</summary>
/// <param name="Volume">Its volume.</param>
/// <param name="Gain">Its gain.</param>
/// <param name="Price">The gain per volume of the last variable taken; zero if all were used up first.</param>
internal readonly record struct Packing(double Volume, double Gain, double Price);

/// <summary>
/// The continuous knapsack problem, on which every proved bound rests. A weighted sum of a problem's constraints is one
/// inequality in gain·x. The best design for it starts at the lower bounds, and takes the variables in order of gain
/// per volume, each up to its upper bound.
/// </summary>
/// <param name="space">The variables, with their bounds and lengths.</param>
/// <param name="gain">The gain per unit of each variable.</param>
/// <param name="usable">Which variables may rise above their lower bounds; by default, all.</param>
internal sealed class Knapsack(AreaSpace space, double[] gain, Func<int, bool>? usable = null)
{
    /// <summary>The design with the most gain within a volume.</summary>
    public Packing MostGain(double volume) =>
        Pack((variable, packed) => (volume - packed.Volume) / space.Lengths[variable]);

    /// <summary>The design of least volume that reaches a gain; if none does, the one that comes nearest.</summary>
    public Packing LeastVolume(double demand) => Pack((variable, packed) => (demand - packed.Gain) / gain[variable]);

    /// <param name="wanted">How much of a variable would complete a packing.</param>
    private Packing Pack(Func<int, Packing, double> wanted)
    {
        var packed = new Packing(space.LeastVolume, Simd.Dot(gain, space.Lower), Price: 0);
        var helpful = Enumerable.Range(0, space.Count).Where(v => gain[v] > 0 && (usable?.Invoke(v) ?? true));
        foreach (int variable in helpful.OrderByDescending(GainPerVolume))
        {
            double needed = wanted(variable, packed);
            double taken = Math.Clamp(needed, 0, space.Upper[variable] - space.Lower[variable]);
            packed = packed with
            {
                Volume = packed.Volume + taken * space.Lengths[variable],
                Gain = packed.Gain + taken * gain[variable],
            };
            if (taken >= needed)
                return packed with { Price = GainPerVolume(variable) };
        }

        return packed;
    }

    private double GainPerVolume(int variable) => gain[variable] / space.Lengths[variable];
}
