namespace Redundancy.Reports;

/// <summary>An envelope as columns, which its table, its view and the CSV all read.</summary>
internal static class EnvelopeColumns
{
    private const string GreatestUtilization = "Greatest utilization";

    /// <summary>The columns of the greatest tension and compression. A member that has none has empty cells.</summary>
    public static Column[] Of(EnvelopeResult result)
    {
        Column[] ColumnsOf(string side, Func<MemberEnvelope, ExtremeForce?> extremeOf)
        {
            ExtremeForce?[] extremes = [.. result.Members.Select(extremeOf)];
            string unit = result.Model.Units.ForceSymbol;
            return
            [
                new($"{side} scenario", Array.ConvertAll(extremes, Cause), null),
                new($"{side} ({unit})", null, Array.ConvertAll(extremes, each => each?.Force ?? double.NaN)),
                new($"{side} utilization", null, Array.ConvertAll(extremes, each => each?.Utilization ?? double.NaN)),
            ];
        }

        return [.. ColumnsOf("Tension", each => each.Tension), .. ColumnsOf("Compression", each => each.Compression)];
    }

    public static MemberRanking Ranking(EnvelopeResult result) =>
        new(
            GreatestUtilization,
            LowIsWorse: false,
            [.. result.Members.Select(each => each.Governing?.Utilization ?? 0)],
            [.. result.Members.Select(each => Cause(each.Governing))]
        );

    /// <summary>A brief table has only the greatest utilization, and not that of each side.</summary>
    public static ReportTable Table(string title, EnvelopeResult result, bool isBrief = false)
    {
        var ids = new Column("Member", [.. result.Members.Select(each => each.Member.Id)], null);
        var greatest = new Column(GreatestUtilization, null, Ranking(result).Values);
        var sides = Of(result)
            .Where(column => !isBrief || !column.Header.EndsWith("utilization", StringComparison.Ordinal));
        Column[] columns = [ids, .. sides.OrderBy(column => column.Texts is null), greatest];
        return new ReportTable(
            title,
            Array.ConvertAll(columns, column => column.Header),
            columns.Count(column => column.Texts is not null),
            result.Model.Members.Select(member => Array.ConvertAll(columns, column => column.Cell(member.Index)))
        );
    }

    private static string Cause(ExtremeForce? extreme)
    {
        if (extreme is null)
            return "";
        string name = Words.Name(extreme.Scenario);
        return extreme.IsSudden ? $"{name}, sudden" : name;
    }
}
