using System.Globalization;

namespace Redundancy.Solver;

/// <summary>
/// Writes a program in free MPS format. Rows are r0, r1…, continuous columns x0, x1… and integer ones z0, z1…. Each row
/// must be an equation or have an upper bound alone.
/// </summary>
internal static class MpsWriter
{
    public static void Write(LinearProgram program, Stream stream)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        void Line(FormattableString text) => writer.WriteLine(text.ToString(CultureInfo.InvariantCulture));
        var matrix = program.Matrix;
        string[] names = ColumnNames(program);

        // Without FREE, CBC reads the fields by their columns.
        Line($"NAME worst_case FREE\nROWS\n N cost");
        for (int i = 0; i < matrix.RowCount; i++)
            Line($" {(program.RowLower[i] == program.RowUpper[i] ? 'E' : 'L')} r{i}");
        Line($"COLUMNS");
        foreach (var kind in Enumerable.Range(0, names.Length).GroupBy(program.IsInteger))
        {
            if (kind.Key)
                Line($" first 'MARKER' 'INTORG'");
            foreach (int j in kind)
            {
                // Adding zero turns −0 into 0.
                Line($" {names[j]} cost {program.Cost[j] + 0.0:R}");
                for (int k = matrix.Start[j]; k < matrix.Start[j + 1]; k++)
                    Line($" {names[j]} r{matrix.Row[k]} {matrix.Value[k]:R}");
            }

            if (kind.Key)
                Line($" last 'MARKER' 'INTEND'");
        }

        Line($"RHS");
        foreach (int i in Enumerable.Range(0, matrix.RowCount).Where(i => program.RowUpper[i] != 0))
            Line($" rhs r{i} {program.RowUpper[i]:R}");
        Line($"BOUNDS");
        for (int j = 0; j < names.Length; j++)
        {
            if (program.Lower[j] != 0)
                Line($" LO bound {names[j]} {program.Lower[j]:R}");
            if (double.IsFinite(program.Upper[j]))
                Line($" UP bound {names[j]} {program.Upper[j]:R}");
        }

        Line($"ENDATA");
    }

    private static string[] ColumnNames(LinearProgram program)
    {
        string[] names = new string[program.Cost.Length];
        int integers = 0;
        for (int j = 0; j < names.Length; j++)
        {
            bool isInteger = program.IsInteger(j);
            names[j] = isInteger ? $"z{integers}" : $"x{j - integers}";
            if (isInteger)
                integers++;
        }

        return names;
    }
}
