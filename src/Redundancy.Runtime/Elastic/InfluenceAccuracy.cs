using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// How accurate the responses of an <see cref="Influence"/> are, found by probing the intact truss. The errors are
/// those of a response whose scaled strains are at most 1, as in a column of H.
/// </summary>
internal sealed class InfluenceAccuracy
{
    /// <summary>The relative error of a stored force or strain: a few units in the last place.</summary>
    private const double Rounding = 1e-15;

    /// <summary>One probe may by chance leave a column unstrained, so the largest of several counts.</summary>
    private const int RoundingProbes = 3;

    /// <summary>A solve with a greater error than this leaves too few digits to divide by a small pivot.</summary>
    private const double GreatestPlainError = 1e-11;

    /// <summary>
    /// The stress of a column whose √k is below this share of the greatest needs more digits than a plain solve has.
    /// </summary>
    private const double SoftColumn = 1e-2;

    /// <summary>A pivot of an update below this is tested as a mechanism, however accurate H is.</summary>
    private const double LeastPivot = 1e-5;

    /// <summary>The same beside a nearly flat joint, which a little damage may turn into a mechanism.</summary>
    private const double LeastPivotNearFlatJoint = 1e-2;

    /// <summary>Without refinement, a pivot must also be this many times the error in H.</summary>
    private const double PivotOverError = 1e9;

    /// <param name="intact">The intact truss.</param>
    /// <param name="root">√k of each column.</param>
    public InfluenceAccuracy(StiffnessFactor intact, double[] root)
    {
        var (strainError, componentError) = ErrorsOfPlainSolve(intact, root);
        bool isNearlyFlat = intact.Mechanisms.HasNearlyFlatJoint;
        double soft = SoftColumn * Dense.Largest(root);

        // The moments of a beam are soft beside its axial force, but their resistances are as much smaller.
        var axial = root.Where((_, column) => !intact.Problem.Structure.Assembly.IsMoment(column));
        bool hasSoftColumn = axial.Any(value => value > 0 && value < soft);
        bool isPlainEnough = strainError < GreatestPlainError;
        NeedsRefinement = !isPlainEnough || isNearlyFlat || hasSoftColumn;

        if (NeedsRefinement)
        {
            // Refinement removes the errors that the probe has shown.
            strainError = 0;
            componentError = 0;
        }

        SafePivot = isNearlyFlat ? LeastPivotNearFlatJoint : Math.Max(LeastPivot, PivotOverError * strainError);
        ComponentError = componentError;
        StrainErrors = new double[root.Length];
        Array.Fill(StrainErrors, Math.Max(Rounding, strainError));

        // No refinement removes the response to the forces that rounding leaves out of balance.
        var matrix = intact.Problem.Matrix;
        for (int probe = 1; probe <= RoundingProbes; probe++)
        {
            double[] movement = intact.SolveOnce(RoundingLoad(intact, root, probe));
            ComponentError = Math.Max(ComponentError, Dense.Largest(movement));
            for (int column = 0; column < root.Length; column++)
            {
                double strain = root[column] * matrix.Dot(column, movement);
                StrainErrors[column] = Math.Max(StrainErrors[column], Math.Abs(strain));
            }
        }
    }

    /// <summary>Whether the columns of H must come from refined solves.</summary>
    public bool NeedsRefinement { get; }

    /// <summary>The least pivot of an update that is surely no mechanism.</summary>
    public double SafePivot { get; }

    /// <summary>The error in the scaled strain of each column.</summary>
    public double[] StrainErrors { get; }

    /// <summary>The error in any displacement component.</summary>
    public double ComponentError { get; }

    /// <summary>Numbers between −1 and 1 that follow no pattern of a truss, and are the same in every run.</summary>
    public static double Scatter(int index, int probe) => Math.Sin(probe * (1 + (double)index * index));

    /// <summary>One probe, which loads every column at once, shows what a solve without refinement is worth.</summary>
    private static (double Strain, double Component) ErrorsOfPlainSolve(StiffnessFactor intact, double[] root)
    {
        var matrix = intact.Problem.Matrix;
        double[] load = matrix.Multiply([.. root.Select((value, column) => value * Scatter(column, probe: 1))]);
        var refined = intact.Solve(load);
        double[] plain = intact.SolveOnce(load);
        double[] elongationErrors = Dense.Sum(matrix.MultiplyTransposed(plain), -1, refined.Elongations);
        double[] movementErrors = Dense.Sum(plain, -1, refined.Movement);
        return (Dense.LargestWeighted(elongationErrors, root, root), Dense.Largest(movementErrors));
    }

    /// <summary>A load as large as the rounding in B q, where every column has the force √k.</summary>
    private static double[] RoundingLoad(StiffnessFactor intact, double[] root, int probe)
    {
        var matrix = intact.Problem.Matrix;
        double[] load = new double[matrix.RowCount];
        for (int column = 0; column < root.Length; column++)
        {
            for (int entry = matrix.Start[column]; entry < matrix.Start[column + 1]; entry++)
                load[matrix.Row[entry]] += Rounding * root[column] * matrix.Value[entry] * Scatter(entry, probe);
        }

        intact.Mechanisms.Remove(load);
        return load;
    }
}
