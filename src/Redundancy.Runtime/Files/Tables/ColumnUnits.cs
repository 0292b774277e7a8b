namespace Redundancy.Files;

/// <summary>The units that a table states, in its headings or in a row below them.</summary>
internal static class ColumnUnits
{
    /// <summary>Whether a row gives units, as "-, m, m" does below "id, x, y".</summary>
    public static bool IsUnitsRow(Cell[] row, TableHeader header)
    {
        var filled = row.Zip(header.Columns)
            .Where(pair => pair.Second is not null && Bare(pair.First).Length > 0)
            .ToList();
        int units = filled.Count(pair => pair.Second!.IsNumber && TableUnits.IsUnit(Bare(pair.First)));

        // Beside a unit, a text such as "[name]" only describes its column.
        int labels = filled.Count(pair => !pair.Second!.IsNumber && pair.First.Text is ['[' or '(', ..]);
        return filled.Count == (units > 0 ? units + labels : 0);
    }

    /// <summary>
    /// The factor that takes each column to the model's unit; NaN, with an error logged, if there is none.
    /// </summary>
    public static double[] Factors(TableHeader header, Cell[]? unitsRow)
    {
        double[] factors = new double[header.Columns.Length];
        for (int k = 0; k < factors.Length; k++)
        {
            var below =
                unitsRow is not null && k < unitsRow.Length && Bare(unitsRow[k]).Length > 0 ? unitsRow[k] : (Cell?)null;
            factors[k] = header.Columns[k] is { IsNumber: true } column ? Factor(header, k, column, below) : 1;
        }

        return factors;
    }

    private static string Bare(Cell cell) => cell.IsMergedDown ? "" : cell.Text.Trim('(', ')', '[', ']', ' ', '-');

    private static double Factor(TableHeader header, int k, Column column, Cell? below)
    {
        var context = header.Settings.Context;
        string? inHeading = header.Headings[k].Unit;
        string? unit = below is { } cell ? Bare(cell) : inHeading;
        var place = below is { } stated ? header.Source.Span(stated) : header.Span(k);
        double Refuse(string cause)
        {
            context.Log.Add(FileRules.TableUnit, place, $"The column '{column.Name}' {cause}");
            return double.NaN;
        }

        if (context.Units is not { } units || TableUnits.Symbol(column.Kind, units) is not { } wanted)
            return unit == "%" && !context.IsFormat1 ? Refuse("is in '%', but takes plain numbers: 0.5 for 50%") : 1;
        if (unit is null && context.NeedsUnitsInHeadings)
            return Refuse(
                $"has no unit. Head it, say, '{column.Name} ({wanted})', or state the units on the sheet 'Model'"
            );
        if (unit is null)
            return 1;
        if (TableUnits.Factor(unit, wanted) is not { } factor)
            return Refuse($"is in {Words.Quote(unit)}, which cannot be converted to the model's unit, '{wanted}'");
        if (inHeading is not null && TableUnits.Factor(inHeading, unit) != 1)
            return Refuse($"is in {Words.Quote(inHeading)} by its heading, but in {Words.Quote(unit)} by this row");
        return factor;
    }
}
