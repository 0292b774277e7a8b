using Redundancy.Stability;
using static Redundancy.Reports.Listing;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The results of a calculation: its verdicts, its governing scenarios and its envelope.</summary>
/// <param name="runs">What was found.</param>
/// <param name="report">The verdict on the whole, and the views of the governing scenarios.</param>
/// <param name="listing">The length of the tables.</param>
internal sealed class ResultParts(CalculationRuns runs, Report report, Listing listing)
{
    /// <summary>The members of a scenario that are listed, where it has no more that are at their limit.</summary>
    private const int UsualMembers = 5;

    private const int MostMembers = 10;

    private readonly TrussModel model = runs.Model;

    public Part Requirements()
    {
        RequirementResult? Check(int k) => runs.Checks.Requirements.ElementAtOrDefault(k);
        Field<int>[] texts =
        [
            new("Requirement", k => Capital(MeasureWords.PhraseWithReach(runs.Requirements[k], model))),
            new("Governing scenario", k => Check(k) is { } check ? Name(check.Worst.Scenario) : NoValue),
        ];
        Field<int>[] numbers =
        [
            new("Worst value", k => Check(k) is { } check ? MeasureWords.Worst(check) : NoValue),
            new("Verdict", k => VerdictOn(Check(k))),
        ];
        return new Part
        {
            Table = Table("Requirements", Enumerable.Range(0, runs.Requirements.Length), texts, numbers),
        };
    }

    public IEnumerable<Part> Scenarios()
    {
        var shown = new HashSet<ReportView>();
        foreach (var (check, ranking) in runs.Checks.Requirements.Zip(runs.Rankings))
        {
            if (report.ViewOf(check) is { } view && shown.Add(view))
            {
                yield return new Part { View = view };
                if (GoverningMembers(view.Analysed) is { } members)
                    yield return members;
                foreach (var hinges in HingeTables.Of(view.Analysed.Limit))
                    yield return listing.Cut(hinges);
            }

            ScenarioValue[] next = [.. ranking?.Where(each => each.Scenario != check.Worst.Scenario) ?? []];
            Field<ScenarioValue>[] values = [new(MeasureWords.Of(check.Requirement.Measure, model).Label, Outcome)];
            string title = $"Other scenarios for {MeasureWords.PhraseWithReach(check.Requirement, model)}";
            if (next.Length > 0)
            {
                var part = listing.Cut(Table(title, next, [new("Scenario", each => Name(each.Scenario))], values));
                yield return part with
                {
                    Remark = "The next worst, and the load cases without damage.",
                };
            }
        }
    }

    public IEnumerable<Part> Envelope()
    {
        if (runs.Envelope is not { Status: not ResultStatus.Stopped } envelope)
            return [Part.Saying("There is none: see the warnings.")];
        var whole = Report.Of(envelope);
        var table = EnvelopeColumns.Table(whole.Tables[0].Title, envelope, isBrief: true);
        string remark = $"Elastic forces under the full load of every load case, {Reach(envelope.Model.MaxEvents)}.";
        var drawing = new Part { View = whole.Views[0] };
        Member[] governing = [.. GoverningOf(envelope)];
        var forces = new Part { Table = table };
        if (!listing.ListsEach(model.Members.Count))
        {
            var rows = Rows(table, governing.Select(member => member.Index), "Envelope of the governing members");
            forces = OnlyGoverning(WithKinds(rows, governing));
        }

        return [drawing, forces with { Remark = remark }, .. OfFrame(whole.Tables, governing)];
    }

    /// <summary>
    /// Of each kind of member, those of greatest utilization, force and moment; the most utilized first.
    /// </summary>
    private IEnumerable<Member> GoverningOf(EnvelopeResult envelope)
    {
        static double Utilization(MemberEnvelope each) => each.Governing?.Utilization ?? 0;
        static double Moment(MemberEnvelope each) =>
            each.Along is { My: var moment } ? Math.Max(moment.Greatest.Value, -moment.Least.Value) : 0;
        Func<MemberEnvelope, double>[] sizes =
        [
            Utilization,
            each => each.Tension?.Force ?? 0,
            each => -each.Compression?.Force ?? 0,
            Moment,
        ];
        var extremes =
            from each in envelope.Members
            group each by (each.Member.Group, model.SectionOf(each.Member), each.Member.Material) into alike
            from size in sizes
            where alike.Max(size) > 0
            select alike.MaxBy(size)!;
        return extremes.Distinct().OrderByDescending(Utilization).Select(each => each.Member);
    }

    /// <summary>The envelopes of the section forces and of the reactions, which only a frame has.</summary>
    private IEnumerable<Part> OfFrame(IReadOnlyList<ReportTable> tables, Member[] governing)
    {
        if (tables is not [_, var sections, var reactions])
            return [];
        if (listing.ListsEach(sections.Rows.Count))
            return [new Part { Table = sections }, listing.Cut(reactions)];

        // The last row of a beam is that of its whole length.
        var rowsOf = Enumerable.Range(0, sections.Rows.Count).ToLookup(row => sections.Rows[row][0]);
        var rows = governing.SelectMany(member => rowsOf[member.Id].TakeLast(1));
        return [OnlyGoverning(Rows(sections, rows)), listing.Cut(reactions)];
    }

    private Part OnlyGoverning(ReportTable table)
    {
        var part = listing.Cut(table, "most utilized");
        const string LeftOut =
            "Of each group and section, only the members of greatest utilization, force or moment are listed.";
        return part with { LeftOut = $"{LeftOut} {part.LeftOut}".TrimEnd() };
    }

    private ReportTable WithKinds(ReportTable table, Member[] members)
    {
        string[] kinds = Array.ConvertAll(members, member => member.Group ?? model.SectionOf(member)?.Id ?? "");
        if (kinds.All(kind => kind == ""))
            return table;
        var rows = table.Rows.Select(string[] (row, k) => [row[0], kinds[k], .. row.Skip(1)]);
        return new(table.Title, [table.Headers[0], "Of", .. table.Headers.Skip(1)], table.TextColumns + 1, rows);
    }

    private static bool BearsOn(string warning, RequirementResult check) =>
        check.Requirement.Measure == Measure.LoadFactor || !DuctilityWarning.Is(warning);

    private string VerdictOn(RequirementResult? check) =>
        check switch
        {
            null => "not checked",
            { IsMet: false } => "NOT MET",
            _ when report.IsContradicted || runs.Balances.Any(balance => balance.Fails) => "withdrawn",
            _ when report.IsUnchecked => "not proved",
            _ => Report.ConditionsIn([.. runs.Checks.Warnings.Where(each => BearsOn(each, check))]).Count > 0
                ? "met on a condition"
                : "met",
        };

    /// <summary>The members that are at their limit in a scenario, and then the most utilized.</summary>
    private Part? GoverningMembers(ReportView view)
    {
        var results = new MemberResults(view);
        int[] ranked =
        [
            .. Enumerable
                .Range(0, model.Members.Count)
                .Where(member =>
                    results.Yields[member] || (results.Utilizations?[member] > 0 && !results.IsNotUnique[member])
                )
                .OrderByDescending(member => (results.Yields[member], (float)(results.Utilizations?[member] ?? 0))),
        ];
        int atLimit = view.Yielding.Count;
        int count = listing.IsFull ? Math.Max(atLimit, UsualMembers) : Math.Clamp(atLimit, UsualMembers, MostMembers);
        if (ranked.Length == 0)
            return null;

        // The input has the geometry already.
        var columns = results.Columns().FindAll(column => !column.IsOfInput);
        var rows = ranked.Take(count).Select(member => columns.Select(column => column.Cell(member)).ToArray());
        string[] headers = [.. columns.Select(column => column.Header)];
        return new Part
        {
            Table = new("Most utilized members", headers, columns.Count(column => column.Texts is not null), rows),
            LeftOut =
                atLimit > count ? $"These are {Count(count)} of the {Count(atLimit)} members at their limit." : "",
        };
    }
}
