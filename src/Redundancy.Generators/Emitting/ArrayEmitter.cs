using System.Buffers.Binary;
using System.Text;
using Redundancy.Sparse;

namespace Redundancy.Generators.Emitting;

/// <summary>
/// Writes arrays that compile to static data. A short one is a list of numbers that can be read. A long one is packed
/// into a single literal, since the compiler would parse and bind each of its numbers as an expression.
/// </summary>
internal static class ArrayEmitter
{
    /// <summary>Nobody reads a longer list, and up to here the compiler binds one in no time.</summary>
    private const int LongestList = 512;

    /// <summary>With its indent, a line of numbers fits an editor.</summary>
    private const int LineWidth = 110;

    public static void Matrix(SourceWriter source, string name, string comment, SparseColumns matrix)
    {
        Begin(source, comment, $"{DataEmitter.Runtime}.Matrix {name}() => new(");
        source.Line($"rowCount: {Literals.Number(matrix.RowCount)},");
        Integers(source, "start: ", matrix.Start, ",");
        Integers(source, "row: ", matrix.Row, ",");
        Doubles(source, "value: ", matrix.Value, ");");
        source.Depth--;
    }

    public static void Vector(SourceWriter source, string name, string comment, double[] values)
    {
        Begin(source, comment, $"double[] {name}() =>");
        Doubles(source, "", values, ";");
        source.Depth--;
    }

    private static void Begin(SourceWriter source, string comment, string header)
    {
        source.Line();
        source.Line("// " + comment);
        source.Line("private static " + header);
        source.Depth++;
    }

    private static void Integers(SourceWriter source, string prefix, int[] values, string suffix)
    {
        if (values.Length <= LongestList)
        {
            List(source, prefix + "new int[]", values.Select(Literals.Number), suffix);
            return;
        }

        byte[] bytes = new byte[sizeof(int) * values.Length];
        for (int i = 0; i < values.Length; i++)
            BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(sizeof(int) * i), values[i]);
        Packed(source, $"{prefix}{DataEmitter.Runtime}.Unpack<int>", bytes, suffix);
    }

    private static void Doubles(SourceWriter source, string prefix, double[] values, string suffix)
    {
        if (values.Length <= LongestList)
        {
            List(source, prefix + "new double[]", values.Select(Literals.Number), suffix);
            return;
        }

        byte[] bytes = new byte[sizeof(double) * values.Length];
        for (int i = 0; i < values.Length; i++)
            BinaryPrimitives.WriteInt64LittleEndian(
                bytes.AsSpan(sizeof(double) * i),
                BitConverter.DoubleToInt64Bits(values[i])
            );
        Packed(source, $"{prefix}{DataEmitter.Runtime}.Unpack<double>", bytes, suffix);
    }

    private static void List(SourceWriter source, string header, IEnumerable<string> items, string suffix)
    {
        source.Open(header);
        var line = new StringBuilder();
        foreach (string item in items)
        {
            if (line.Length + item.Length > LineWidth)
            {
                source.Line(line.ToString());
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(item).Append(',');
        }

        if (line.Length > 0)
            source.Line(line.ToString());
        source.Close(suffix);
    }

    private static void Packed(SourceWriter source, string method, byte[] bytes, string suffix) =>
        source.Line($"{method}(\"{Convert.ToBase64String(bytes)}\"u8){suffix}");
}
