using System.Buffers;
using System.Buffers.Text;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Redundancy.Files;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Statics;
using Redundancy.Validation;

namespace Redundancy.CompilerServices;

/// <summary>What generated code calls. It is not meant for other code.</summary>
/// <remarks>
/// Compiled programs hold their matrices in the layout of version 1: its order of the degrees of freedom, and of the
/// MILP's rows and columns. A change of layout takes a new class; this one must then convert the data, or assemble it
/// anew.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedTrussV1
{
    /// <summary>Makes a model that solves from the given matrices.</summary>
    /// <param name="definition">The truss as a model file in UTF-8.</param>
    /// <param name="equilibrium">
    /// B, with a row for each free degree of freedom, and a column for each bar and each natural mode of a beam.
    /// </param>
    /// <param name="lengths">The length of each member.</param>
    /// <param name="permanentLoads">A column for each load case, without self-weight.</param>
    /// <param name="variableLoads">A column for each load case.</param>
    /// <param name="worstCaseConstraints">
    /// Gives the constraints of the worst-case MILP when they are first needed. Those of a frame are assembled anew
    /// unless they fit its fibre model.
    /// </param>
    public static TrussModel Create(
        ReadOnlySpan<byte> definition,
        Matrix equilibrium,
        double[] lengths,
        Matrix permanentLoads,
        Matrix variableLoads,
        Func<Matrix> worstCaseConstraints
    )
    {
        var file = ModelReader.Read(Encoding.UTF8.GetString(definition));
        var truss = file.Truss
            ?? throw new InvalidModelException([.. file.Problems.Select(found => new Finding(found.Problem))]);
        var statics = new Equilibrium(
            equilibrium.Columns,
            lengths,
            Vectors(permanentLoads.Columns),
            Vectors(variableLoads.Columns)
        );
        var source = new StaticsSource
        {
            Equilibrium = statics,
            WorstCaseConstraints = () => worstCaseConstraints().Columns,
        };
        return TrussModel.Create(truss, null, source);
    }

    /// <summary>The exception for a truss that was compiled in spite of its errors.</summary>
    public static InvalidModelException Invalid((string Id, string Path, string Message)[] errors) =>
        new([
            .. errors.Select(error => new Finding(
                new Problem(new Rule(error.Id, Severity.Error, ""), error.Path, error.Message)
            )),
        ]);

    /// <summary>Reads numbers that are packed as little-endian bytes in base 64.</summary>
    /// <typeparam name="T">The type of the numbers.</typeparam>
    public static T[] Unpack<T>(ReadOnlySpan<byte> base64)
        where T : unmanaged
    {
        int size = Unsafe.SizeOf<T>();
        var values = new T[Base64.GetMaxDecodedFromUtf8Length(base64.Length) / size];
        var bytes = MemoryMarshal.AsBytes(values.AsSpan());
        if (
            Base64.DecodeFromUtf8(base64, bytes, out _, out int written) != OperationStatus.Done
            || written != bytes.Length
        )
            throw new ArgumentException("The text does not hold whole numbers of this type.", nameof(base64));
        for (int start = 0; !BitConverter.IsLittleEndian && start < bytes.Length; start += size)
            bytes.Slice(start, size).Reverse();
        return values;
    }

    private static double[][] Vectors(SparseColumns matrix)
    {
        double[][] vectors = new double[matrix.ColumnCount][];
        for (int column = 0; column < vectors.Length; column++)
            matrix.AddColumn(column, 1, vectors[column] = new double[matrix.RowCount]);
        return vectors;
    }

    /// <summary>A matrix in compressed sparse column form.</summary>
    /// <param name="rowCount">The number of rows.</param>
    /// <param name="start">Column j holds the entries from start[j] to start[j + 1] − 1.</param>
    /// <param name="row">The row of each entry.</param>
    /// <param name="value">The value of each entry.</param>
    public sealed class Matrix(int rowCount, int[] start, int[] row, double[] value)
    {
        internal SparseColumns Columns { get; } = new(rowCount, start, row, value);
    }
}
