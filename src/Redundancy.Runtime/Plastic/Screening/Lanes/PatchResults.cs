namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>The last field of a repair that fell short, over some live columns. It is zero in the others.</summary>
internal sealed record PartialField(int[] Columns, float[] Coordinates);

/// <summary>What the <see cref="PatchPass"/> has found for one state of each live event.</summary>
internal sealed class PatchResults(int events)
{
    /// <summary>The level that each event is known to carry.</summary>
    private readonly double[] carried = [.. Enumerable.Repeat(double.NegativeInfinity, events)];

    /// <summary>The events whose repair around the present centre has been given up, and at what level.</summary>
    private readonly Dictionary<int, double> givenUp = [];

    /// <summary>Where to go on for each event that is open, in the coordinates of the present centre.</summary>
    public PartialField?[] Fields { get; } = new PartialField?[events];

    public bool Clears(int liveEvent, double level) => level <= carried[liveEvent];

    public void Clear(int liveEvent, double level)
    {
        carried[liveEvent] = level;
        Fields[liveEvent] = null;
    }

    public void GiveUp(int liveEvent, double level) => givenUp[liveEvent] = level;

    public bool IsGivenUp(int liveEvent, double level) => givenUp.TryGetValue(liveEvent, out double at) && level >= at;

    /// <summary>For a new centre. What is cleared stays so.</summary>
    public void ForgetRepairs()
    {
        Array.Clear(Fields);
        givenUp.Clear();
    }

    /// <summary>A <see cref="RepairTask.Start"/>, if there is one.</summary>
    /// <param name="liveEvent">The event.</param>
    /// <param name="patch">The patch that it is repaired in; null for the whole truss.</param>
    public Action<double[]>? StartFor(int liveEvent, Patch? patch = null)
    {
        if (Fields[liveEvent] is not var (columns, coordinates))
            return null;
        return start =>
        {
            for (int k = 0; k < columns.Length; k++)
            {
                int place = patch?.PlaceOf(columns[k]) ?? columns[k];
                if (place >= 0)
                    start[place] = coordinates[k];
            }
        };
    }
}
