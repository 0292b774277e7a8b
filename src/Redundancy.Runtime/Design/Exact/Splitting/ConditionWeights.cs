namespace Redundancy.Design.Exact.Splitting;

/// <summary>How much each condition governs, by its plastic work in the last step of a round.</summary>
internal sealed class ConditionWeights
{
    /// <summary>A condition is idle below this share of the mean work, and of the cost of every member.</summary>
    private const double IdleShare = 0.01;

    /// <summary>A penalty follows the weight plus this much, so that an idle condition can still wake.</summary>
    private const double AddedWeight = 0.3;

    private readonly Dictionary<Condition, (double Work, double GreatestShare, double Penalty)> measured = [];
    private readonly double meanWork;

    public ConditionWeights(Block[] blocks)
    {
        foreach (var block in blocks)
        {
            for (int lane = 0; lane < block.Conditions.Length; lane++)
            {
                var condition = block.Conditions[lane];
                measured[condition] = (block.Dissipation[lane], block.GreatestShare[lane], block.Penalty[lane]);
                meanWork += block.Dissipation[lane];
            }
        }

        meanWork /= measured.Count;
    }

    /// <summary>Whether a condition shapes neither the whole design nor any one member, however small.</summary>
    public bool IsIdle(Condition condition) =>
        WeightOf(condition) < IdleShare && measured[condition].GreatestShare < IdleShare;

    /// <summary>A condition's penalty in the next round, given that of one with the mean weight.</summary>
    public double NextPenalty(Condition condition, double typical)
    {
        double wanted = typical * Math.Sqrt(AddedWeight + WeightOf(condition));

        // It goes only halfway, since the penalty in turn moves the weight.
        return measured.TryGetValue(condition, out var last) ? Math.Sqrt(wanted * last.Penalty) : wanted;
    }

    /// <summary>Its work as a multiple of the mean; 1 where that is not known.</summary>
    private double WeightOf(Condition condition) =>
        meanWork > 0 && measured.TryGetValue(condition, out var last) ? last.Work / meanWork : 1;
}
