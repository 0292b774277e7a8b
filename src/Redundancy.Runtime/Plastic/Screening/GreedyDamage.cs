namespace Redundancy.Plastic.Screening;

/// <summary>Guesses a bad scenario from a collapse mode: the events that take the most dissipation out of it.</summary>
internal static class GreedyDamage
{
    public static int[] Against(LiveTruss truss, double[] mode)
    {
        double[] stretch = truss.Matrix.MultiplyTransposed(mode);
        double[] dissipation =
        [
            .. stretch.Select((e, i) => Math.Max(truss.Intact.Tension[i] * e, -truss.Intact.Compression[i] * e)),
        ];
        double Left(int e, int k)
        {
            var damage = truss.Events[e];
            return Math.Max(
                damage.Left.Tension[k] * stretch[damage.Columns[k]],
                -damage.Left.Compression[k] * stretch[damage.Columns[k]]
            );
        }

        var chosen = new SortedSet<int>();
        while (chosen.Count < truss.MaxEvents)
        {
            var (best, bestGain) = (-1, 0.0);
            for (int e = 0; e < truss.Events.Length; e++)
            {
                double gain = 0;
                for (int k = 0; k < truss.Events[e].Columns.Length; k++)
                    gain += Math.Max(0, dissipation[truss.Events[e].Columns[k]] - Left(e, k));
                if (gain > bestGain)
                    (best, bestGain) = (e, gain);
            }

            if (best < 0)
                break;
            chosen.Add(best);
            for (int k = 0; k < truss.Events[best].Columns.Length; k++)
                dissipation[truss.Events[best].Columns[k]] = Math.Min(
                    dissipation[truss.Events[best].Columns[k]],
                    Left(best, k)
                );
        }

        return [.. chosen];
    }
}
