namespace Redundancy.Plastic.Screening;

/// <summary>Guesses bad scenarios from a collapse mode: the events that take the most dissipation out of it.</summary>
internal sealed class GreedyDamage
{
    private readonly Damage[] events;
    private readonly double[] elongations;

    /// <summary>What each column dissipates after the events that are chosen.</summary>
    private readonly double[] dissipation;

    private readonly SortedSet<int> chosen = [];

    /// <summary>Chooses so many events one by one, or fewer if no other takes anything.</summary>
    private GreedyDamage(LiveTruss truss, double[] mode, int count)
    {
        events = truss.Events;
        elongations = truss.Matrix.MultiplyTransposed(mode);
        dissipation = [.. elongations.Select((e, column) => truss.Intact.Dissipation(column, e))];
        while (chosen.Count < count && ByHarm().FirstOrDefault(-1) is >= 0 and var worst)
            Choose(worst);
    }

    /// <summary>At most α live events, ascending.</summary>
    public static int[] Against(LiveTruss truss, int loadCase, double[] mode) =>
        [.. new GreedyDamage(truss, mode, truss.MaxEvents(loadCase)).chosen];

    /// <summary>That scenario, and then those with the next worst events in place of its last.</summary>
    public static IEnumerable<int[]> Ranked(LiveTruss truss, int loadCase, double[] mode)
    {
        if (truss.MaxEvents(loadCase) == 0)
            return [];
        var damage = new GreedyDamage(truss, mode, truss.MaxEvents(loadCase) - 1);
        return damage.ByHarm().Select(last => damage.chosen.Append(last).Order().ToArray());
    }

    /// <summary>The events that take some of the dissipation that remains, those that take most first.</summary>
    private IEnumerable<int> ByHarm()
    {
        double[] taken = Array.ConvertAll(events, Taken);
        return Enumerable.Range(0, events.Length).Where(e => taken[e] > 0).OrderByDescending(e => taken[e]);
    }

    private double Taken(Damage damage)
    {
        double taken = 0;
        for (int place = 0; place < damage.Columns.Length; place++)
        {
            int column = damage.Columns[place];
            taken += Math.Max(0, dissipation[column] - damage.Left.Dissipation(place, elongations[column]));
        }

        return taken;
    }

    private void Choose(int e)
    {
        chosen.Add(e);
        var damage = events[e];
        for (int place = 0; place < damage.Columns.Length; place++)
        {
            int column = damage.Columns[place];
            dissipation[column] = Math.Min(dissipation[column], damage.Left.Dissipation(place, elongations[column]));
        }
    }
}
