using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy;

/// <summary>The forces that some columns of B can hold with no load, which equilibrium therefore leaves open.</summary>
internal static class SelfStress
{
    /// <summary>The forces start near 1. What the projections leave of a determinate one is far below this.</summary>
    private const double Rounding = 1e-7;

    /// <summary>The second projection removes the rounding of the first.</summary>
    private const int Projections = 2;

    /// <summary>Any seed will do. It is fixed so that every run gives the same answer.</summary>
    private const int Seed = 1;

    /// <summary>
    /// A self-stress of the chosen columns that is zero only where all of them are: the projection of a random field.
    /// </summary>
    public static double[] Generic(Structure structure, bool[] isChosen)
    {
        var matrix = structure.Matrix;
        int[] columns = [.. Enumerable.Range(0, isChosen.Length).Where(column => isChosen[column])];
        var factor = new NormalFactor(structure.PatternOfColumns(columns, Work.Start()));
        factor.Factorize(matrix, Array.ConvertAll(isChosen, chosen => chosen ? 1.0 : 0));

        var random = new Random(Seed);
        double[] forces = Array.ConvertAll(isChosen, chosen => chosen ? 1 + random.NextDouble() : 0);
        for (int pass = 0; pass < Projections; pass++)
        {
            double[] movement = factor.Solve(matrix.Multiply(forces));
            foreach (int column in columns)
                forces[column] -= matrix.Dot(column, movement);
        }

        return Array.ConvertAll(forces, force => Math.Abs(force) > Rounding ? force : 0);
    }
}
