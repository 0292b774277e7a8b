namespace Redundancy.Reports;

/// <summary>Collects the views of a report's scenarios, each once, and makes the tables whose rows open them.</summary>
internal sealed class ScenarioViews
{
    /// <summary>
    /// The most views for one table. Each holds numbers for every member, so this bounds the size of a page.
    /// </summary>
    public const int Most = 50;

    public List<ReportView> All { get; } = [];

    public ReportView Add(ReportView view)
    {
        bool Same(ReportView known) =>
            known.Caption == view.Caption
            && known.Model.Areas.Values == view.Model.Areas.Values
            && known.Scenario == view.Scenario;
        if (All.Find(Same) is { } same)
            return same;
        All.Add(view);
        return view;
    }

    /// <summary>The scenarios that tie for worst and the k worst, where there are any.</summary>
    public IEnumerable<ReportTable> Tables<T>(
        string label,
        ResultStatus status,
        IReadOnlyList<T> ties,
        bool cut,
        IReadOnlyList<T> top,
        Func<T, (ReportView View, string Value)> describe
    )
    {
        bool stopped = status == ResultStatus.Stopped;
        if (ties.Count > 0)
            yield return Table(
                (stopped ? "Worst scenarios so far" : "Governing scenarios")
                    + (cut ? $" (the first {Words.Count(ties.Count)}; more tie)" : ""),
                ties
            );
        if (top.Count > 0)
            yield return Table($"The {Words.Count(top.Count, "worst scenario")}{(stopped ? " so far" : "")}", top);

        ReportTable Table(string title, IReadOnlyList<T> scenarios)
        {
            var rows = scenarios.Select(describe).ToList();
            var cells = rows.Select(
                string[] (row) => [Words.Damage(row.View.Scenario!), row.View.Scenario!.LoadCase.Id, row.Value]
            );
            return new(title, ["Damage", "Load case", label], textColumns: 2, cells)
            {
                Links = [.. rows.Take(Most).Select(row => Add(row.View))],
            };
        }
    }
}
