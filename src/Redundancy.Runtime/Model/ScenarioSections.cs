using Redundancy.Statics;
using Redundancy.Struts;

namespace Redundancy;

/// <summary>
/// The section of every column after some events. This is the one place that says what damage does to resistances and
/// stiffness: it takes from its own members, and it lengthens the struts that they braced. A search makes millions of
/// these, so only the columns that differ from <see cref="Structure.Sections"/> are stored.
/// </summary>
internal sealed class ScenarioSections
{
    private readonly Assembly assembly;
    private readonly Section[] undamaged;
    private readonly Section[] changed;

    /// <summary>What events do to their own columns, with every strut at its own length.</summary>
    public ScenarioSections(Structure structure, DamageEvent[] events)
    {
        Events = events;
        assembly = structure.Assembly;
        undamaged = structure.Sections;
        ChangedColumns = ColumnsOf(events);
        changed = new Section[ChangedColumns.Length];
        for (int place = 0; place < changed.Length; place++)
            changed[place] = undamaged[ChangedColumns[place]].Damaged(ShareOf(ChangedColumns[place], events));
    }

    private ScenarioSections(ScenarioSections damaged, Lengthening[] struts)
    {
        Events = damaged.Events;
        assembly = damaged.assembly;
        undamaged = damaged.undamaged;
        Struts = struts;
        var lengthened = struts
            .SelectMany(
                strut => assembly.AxialColumnsOf(strut.Member.Index),
                (strut, column) => (column, strut.Section)
            )
            .ToDictionary();
        ChangedColumns = [.. damaged.ChangedColumns.Union(lengthened.Keys).Order()];
        changed = Array.ConvertAll(ChangedColumns, column => lengthened.GetValueOrDefault(column, damaged[column]));
    }

    public DamageEvent[] Events { get; }

    public int Count => undamaged.Length;

    /// <summary>The columns that are damaged or lengthened, ascending.</summary>
    public int[] ChangedColumns { get; }

    /// <summary>The struts that buckle over more than their own length.</summary>
    public Lengthening[] Struts { get; } = [];

    public Section this[int column]
    {
        get
        {
            int place = ChangedColumns.AsSpan().BinarySearch(column);
            return place >= 0 ? changed[place] : undamaged[column];
        }
    }

    /// <summary>The share of a column that damage has taken. A greater length takes nothing in tension.</summary>
    public double LostShare(int column) => 1 - this[column].TensionPerArea / undamaged[column].TensionPerArea;

    /// <summary>The share that it has left. It is exactly 1 without damage, and exactly 0 after a loss.</summary>
    public double KeptShare(int column) =>
        ChangedColumns.AsSpan().BinarySearch(column) is >= 0 and int place
            ? changed[place].TensionPerArea / undamaged[column].TensionPerArea
            : 1;

    /// <summary>The same with some struts at a greater length.</summary>
    public ScenarioSections With(Lengthening[] struts) => struts.Length == 0 ? this : new(this, struts);

    /// <summary>The columns of some events, ascending and each once.</summary>
    private static int[] ColumnsOf(ReadOnlySpan<DamageEvent> events)
    {
        int[] columns = events.IsEmpty ? [] : events[0].Columns;
        for (int e = 1; e < events.Length; e++)
        {
            int[] more = events[e].Columns;
            bool follows = columns.Length == 0 || more.Length == 0 || columns[^1] < more[0];
            columns = follows ? [.. columns, .. more] : [.. columns.Union(more).Order()];
        }

        return columns;
    }

    /// <summary>A column in several events keeps the smallest of their residuals.</summary>
    private static double ShareOf(int column, ReadOnlySpan<DamageEvent> events)
    {
        double share = 1;
        foreach (var damage in events)
        {
            if (damage.Columns.AsSpan().BinarySearch(column) >= 0)
                share = Math.Min(share, damage.Residual);
        }

        return share;
    }
}
