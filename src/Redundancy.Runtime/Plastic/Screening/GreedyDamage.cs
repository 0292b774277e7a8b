namespace Redundancy.Plastic.Screening;

/// <summary>Guesses a bad scenario from a collapse mode: the events that take the most dissipation out of it.</summary>
internal static class GreedyDamage
{
    /// <summary>At most α live events, ascending.</summary>
    public static int[] Against(LiveTruss truss, int loadCase, double[] mode)
    {
        double[] elongations = truss.Matrix.MultiplyTransposed(mode);
        double[] dissipation = [.. elongations.Select((e, column) => truss.Intact.Dissipation(column, e))];
        var chosen = new SortedSet<int>();
        while (chosen.Count < truss.MaxEvents(loadCase))
        {
            if (MostHarmful(truss.Events, elongations, dissipation) is not { } worst)
                break;
            chosen.Add(worst);

            var damage = truss.Events[worst];
            for (int place = 0; place < damage.Columns.Length; place++)
            {
                int column = damage.Columns[place];
                double left = damage.Left.Dissipation(place, elongations[column]);
                dissipation[column] = Math.Min(dissipation[column], left);
            }
        }

        return [.. chosen];
    }

    /// <summary>The event that takes away the most of the dissipation that remains; null if none takes any.</summary>
    private static int? MostHarmful(Damage[] events, double[] elongations, double[] dissipation)
    {
        int? worst = null;
        double mostTaken = 0;
        for (int e = 0; e < events.Length; e++)
        {
            var damage = events[e];
            double taken = 0;
            for (int place = 0; place < damage.Columns.Length; place++)
            {
                int column = damage.Columns[place];
                taken += Math.Max(0, dissipation[column] - damage.Left.Dissipation(place, elongations[column]));
            }

            if (taken > mostTaken)
            {
                worst = e;
                mostTaken = taken;
            }
        }

        return worst;
    }
}
