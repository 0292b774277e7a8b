using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// The section of every column after some events. This is the one place that says what damage does to resistances and
/// stiffness. Only the columns that differ from the intact truss are stored.
/// </summary>
internal sealed class ScenarioSections
{
    private readonly Section[] intact;
    private readonly Section[] changed;

    public ScenarioSections(Structure structure, IEnumerable<DamageEvent> events)
    {
        intact = structure.Sections;

        // A column in several events keeps the smallest of their residuals.
        var shares = new SortedDictionary<int, double>();
        foreach (var damage in events)
        {
            foreach (int column in damage.Columns)
                shares[column] = Math.Min(shares.GetValueOrDefault(column, 1), damage.Residual);
        }

        ChangedColumns = [.. shares.Keys];
        changed = [.. shares.Select(share => intact[share.Key].Damaged(share.Value))];
    }

    public int Count => intact.Length;

    /// <summary>The columns whose section is not the intact one, ascending.</summary>
    public int[] ChangedColumns { get; }

    public Section this[int column]
    {
        get
        {
            int place = ChangedColumns.AsSpan().BinarySearch(column);
            return place >= 0 ? changed[place] : intact[column];
        }
    }
}
