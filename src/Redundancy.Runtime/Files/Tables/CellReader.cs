using System.Globalization;

namespace Redundancy.Files;

/// <summary>Turns the cells of one table into the values that the model file would hold in their place.</summary>
internal sealed class CellReader(TableSource source, TableNumbers numbers, TableContext context)
{
    private readonly bool isFormat1 = context.IsFormat1;

    /// <summary>The value of a cell that is not empty.</summary>
    /// <param name="column">Its column.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="factor">What takes a number to the model's unit.</param>
    public FileValue Value(Column column, Cell cell, double factor = 1)
    {
        if (Fault(column, cell) is { } fault)
            return Refuse(FileRules.UnusableCell, column, cell, $"The cell for '{column.Name}' {fault}");
        if (column.IsNumber)
        {
            double stated = cell.IsNumber
                ? double.Parse(cell.Text, CultureInfo.InvariantCulture)
                : numbers.Read(cell.Text, column.Name, source.Span(cell));
            var value = Made(ValueKind.Number, column, cell);
            value.Number = TableUnits.Convert(stated, factor);
            value.IsFaulty = double.IsNaN(value.Number);
            return value;
        }

        if (!source.IsSheet && cell.Text.Contains('\n'))
            return Refuse(
                FileRules.TableLayout,
                column,
                cell,
                $"The cell for '{column.Name}' runs over several lines; is a quote misplaced?"
            );
        var text = Made(column.Kind == CellKind.Boolean ? TruthOf(cell.Text) : ValueKind.Text, column, cell);
        if (!source.IsSheet)
            text.Text = SpreadsheetText.Unguarded(isFormat1 ? cell.Text : IdSpellings.WithoutExponent(cell.Text));
        return text;
    }

    public FileValue Made(ValueKind kind, Column column, Cell cell)
    {
        var span = source.Span(cell);
        return new(kind, span.File, span.Start, span.Length) { Key = column.Key, Text = cell.Text };
    }

    /// <summary>Logs an error, and returns a stand-in for the cell.</summary>
    public FileValue Refuse(Validation.Rule rule, Column column, Cell cell, string message)
    {
        context.Log.Add(rule, source.Span(cell), $"{message}");
        var value = Made(column.IsNumber ? ValueKind.Number : ValueKind.Text, column, cell);
        value.Number = double.NaN;
        value.IsFaulty = true;
        return value;
    }

    /// <summary>
    /// Spreadsheets write true and false in their own language. Any other word stays text, which the model reader
    /// refuses.
    /// </summary>
    public static ValueKind TruthOf(string word) =>
        word.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" or "WAHR" or "VRAI" or "VERDADERO" or "VERDADEIRO" or "VERO" or "WAAR" =>
                ValueKind.True,
            "FALSE" or "NO" or "0" or "FALSCH" or "FAUX" or "FALSO" or "ONWAAR" => ValueKind.False,
            _ => ValueKind.Text,
        };

    /// <summary>Why a cell of a sheet cannot be used; null if it can.</summary>
    private static string? Fault(Column column, Cell cell)
    {
        const string Recalculate = "have a spreadsheet recalculate and save the workbook";
        const string Retype = "format the column as text, and type the id again";
        return cell.Form switch
        {
            CellForm.Error => $"holds the error {Words.Quote(cell.Text)}",
            CellForm.Uncalculated => $"holds the formula {Words.Quote(cell.Text)} without its value; {Recalculate}",
            CellForm.Date when column.IsNumber => "holds a date; format it as a number, and type the number again",
            CellForm.Date => $"holds a date, which is what a spreadsheet makes of an id such as 1-2; {Retype}",
            CellForm.Percentage when !column.IsNumber => $"holds a percentage; {Retype}",
            CellForm.MergedAcross => "is merged with the cell on its left; split them",
            _ when cell.IsMergedDown && column.IsLoad =>
                "is merged with the cell above, so the load could be each row's or their sum; split them",
            _ => null,
        };
    }
}
