using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy;

/// <summary>The forces that some members can hold with no load, which equilibrium therefore leaves open.</summary>
internal static class SelfStress
{
    /// <summary>The forces start near 1. What the projections leave of a determinate one is far below this.</summary>
    private const double Rounding = 1e-7;

    /// <summary>The second projection removes the rounding of the first.</summary>
    private const int Projections = 2;

    /// <summary>Any seed will do. It is fixed so that every run gives the same answer.</summary>
    private const int Seed = 1;

    /// <summary>
    /// A self-stress, by column, that is zero only where all of them are: the projection of a random field.
    /// </summary>
    /// <param name="structure">The structure.</param>
    /// <param name="members">Those that take part.</param>
    /// <param name="fixedSums">For a member, the combinations of the forces of its columns that must stay zero.</param>
    public static double[] Generic(
        Structure structure,
        IEnumerable<int> members,
        Func<int, IEnumerable<double[]>> fixedSums
    )
    {
        var assembly = structure.Assembly;
        (int First, double[] Forces)[] patterns =
        [
            .. from member in members
            from forces in Complement(assembly.Elements[member].ColumnCount, fixedSums(member))
            select (assembly.FirstColumn[member], forces),
        ];
        var matrix = LoadsOf(structure.Matrix, patterns);
        var factor = new NormalFactor(structure.PatternOfColumns(patterns.Select(each => each.First), Work.Start()));
        factor.Factorize(matrix, Array.ConvertAll(patterns, _ => 1.0));

        var random = new Random(Seed);
        double[] amounts = Array.ConvertAll(patterns, _ => 1 + random.NextDouble());
        for (int pass = 0; pass < Projections; pass++)
        {
            double[] movement = factor.Solve(matrix.Multiply(amounts));
            for (int k = 0; k < amounts.Length; k++)
                amounts[k] -= matrix.Dot(k, movement);
        }

        double[] stress = new double[structure.Matrix.ColumnCount];
        foreach (var ((first, forces), amount) in patterns.Zip(amounts))
        {
            for (int k = 0; k < forces.Length; k++)
                stress[first + k] += amount * forces[k];
        }

        return Array.ConvertAll(stress, force => Math.Abs(force) > Rounding ? force : 0);
    }

    /// <summary>An orthonormal basis of the vectors that are normal to some others, by Gram and Schmidt.</summary>
    private static IEnumerable<double[]> Complement(int size, IEnumerable<double[]> normals)
    {
        List<double[]> basis = [];
        static double Length(double[] vector) => Math.Sqrt(Simd.Dot(vector, vector));
        void Add(double[] vector)
        {
            double[] rest = basis.Aggregate(vector, (left, unit) => Dense.Sum(left, -Simd.Dot(left, unit), unit));
            if (Length(rest) > Rounding * Length(vector))
                basis.Add(Dense.Scaled(rest, 1 / Length(rest)));
        }

        foreach (double[] normal in normals)
            Add(normal);
        int spanned = basis.Count;
        for (int axis = 0; axis < size; axis++)
            Add([.. Enumerable.Range(0, size).Select(k => k == axis ? 1.0 : 0)]);
        return basis.Skip(spanned);
    }

    /// <summary>For each pattern of forces in a member's columns, the loads that it balances.</summary>
    private static SparseColumns LoadsOf(SparseColumns matrix, (int First, double[] Forces)[] patterns)
    {
        var loads = new SparseColumnsBuilder();
        foreach (var (first, forces) in patterns)
        {
            var sums = new SortedDictionary<int, double>();
            for (int k = 0; k < forces.Length; k++)
            {
                for (int entry = matrix.Start[first + k]; entry < matrix.Start[first + k + 1]; entry++)
                    sums[matrix.Row[entry]] =
                        sums.GetValueOrDefault(matrix.Row[entry]) + forces[k] * matrix.Value[entry];
            }

            foreach (var (row, sum) in sums)
                loads.Add(row, sum);
            loads.EndColumn();
        }

        return loads.Build(matrix.RowCount);
    }
}
