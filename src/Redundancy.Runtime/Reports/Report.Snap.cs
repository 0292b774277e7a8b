using Redundancy.Reports;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>This report, with notes and a table that say how its model was snapped.</summary>
    /// <exception cref="ArgumentException">The report is not about the snapped truss.</exception>
    public Report WithSnap(SnapResult snap)
    {
        ArgumentNullException.ThrowIfNull(snap);
        if (!Model.Nodes.Select(node => node.At).SequenceEqual(snap.Model.Nodes.Select(node => node.At)))
            throw new ArgumentException("The report is not about the snapped truss.", nameof(snap));
        var report = (Report)MemberwiseClone();
        report.addedSnap = snap;
        report.Notes = [.. Notes.Union([string.Join(' ', SnapWords.Sentences(snap))])];
        if (snap.Moves.Count > 0)
            report.Tables = [.. Tables, SnapWords.Table(snap)];
        return report;
    }
}
