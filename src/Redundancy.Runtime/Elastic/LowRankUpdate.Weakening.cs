namespace Redundancy.Elastic;

// What an update without cables says of the damaged stiffness itself.
internal sealed partial class LowRankUpdate
{
    /// <summary>S.</summary>
    public ReadOnlySpan<int> Weakened => weakened.AsSpan(0, count);

    /// <summary>The share of its stiffness that each column of S keeps.</summary>
    public ReadOnlySpan<double> KeptShares => keptShares.AsSpan(0, count);

    /// <summary>
    /// A share of its intact strain energy that every movement keeps; not positive where none is known. It is
    /// Gershgorin's bound on the least eigenvalue of I − √D H[S,S] √D.
    /// </summary>
    public double LeastKeptEnergy()
    {
        double lost = 0;
        for (int a = 0; a < count; a++)
        {
            double[] projected = responses[weakened[a]]!.Strains;
            double row = 0;
            for (int b = 0; b < count; b++)
                row += Math.Sqrt((1 - keptShares[a]) * (1 - keptShares[b])) * Math.Abs(projected[weakened[b]]);
            lost = Math.Max(lost, row);
        }

        return 1 - lost - influence.Accuracy.SafePivot;
    }
}
