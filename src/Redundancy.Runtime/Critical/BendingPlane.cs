using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy.Critical;

/// <summary>
/// How a beam with a rigid end may bow in one of its two planes as it buckles. Its curvature is a sum of shapes that do
/// no work on each other. Those of its columns of B follow the nodes. Each of the others leaves the nodes at rest, and
/// has an inner degree of freedom. So raising the degree subdivides the beam, and keeps its stiffness diagonal.
/// </summary>
internal sealed class BendingPlane
{
    private readonly SparseColumns matrix;
    private readonly bool isAboutY;

    // Each shape is given by its coefficients of Legendre's polynomials.
    private readonly (int Column, double[] Shape)[] ofColumns;
    private readonly double[][] inner;

    /// <param name="structure">The frame.</param>
    /// <param name="member">The beam.</param>
    /// <param name="isAboutY">Whether it bends about its y axis, and so moves along z.</param>
    /// <param name="degree">The degree of its slope as a polynomial.</param>
    /// <param name="firstFreedom">The index of its first inner degree of freedom.</param>
    public BendingPlane(Structure structure, int member, bool isAboutY, int degree, int firstFreedom)
    {
        matrix = structure.Matrix;
        this.isAboutY = isAboutY;
        Member = member;
        Beam = (Beam)structure.Assembly.Elements[member];
        Degree = degree;
        FirstFreedom = firstFreedom;
        ofColumns =
        [
            .. from mode in Enumerable.Range(0, Beam.ColumnCount)
            let shape = ShapeOf(Beam.UnitForces(mode))
            where Dense.Largest(shape) > 0
            select (structure.Assembly.FirstColumn[member] + mode, shape),
        ];

        // A pinned end turns on its own, by the linear shape that does no work on the one column.
        double[][] atPin = ofColumns is [(_, var only)]
            ?
            [
                [only[1] / 3, -only[0]],
            ]
            : [];
        inner = [.. atPin, .. Enumerable.Range(2, degree - 2).Select(n => (double[])[.. new double[n], 1])];
    }

    public int Member { get; }

    public Beam Beam { get; }

    public int Degree { get; }

    public int FirstFreedom { get; }

    public int FreedomCount => inner.Length;

    /// <summary>The direction in which it bows, in global axes.</summary>
    public TrussVector Across => isAboutY ? Beam.Axes.Z : Beam.Axes.Y;

    /// <summary>EI at some area, undamaged.</summary>
    public double Rigidity(double area)
    {
        var rigidity = Beam.UnitRigidity.Scaled(area, share: 1);
        return isAboutY ? rigidity.BendingY : rigidity.BendingZ;
    }

    /// <summary>The stiffness of each inner degree of freedom, scaled as that of a column is.</summary>
    public IEnumerable<double> InnerStiffness(double rigidity) =>
        inner.Select(shape => rigidity / (Math.Pow(Beam.Length, 3) * MeanSquare(shape)));

    /// <summary>The terms of L times the slope against the chord at a place, by degree of freedom.</summary>
    public IEnumerable<(int Freedom, double Factor)> Slope(double place)
    {
        foreach (var (column, shape) in ofColumns)
        {
            double slope = SlopeOf(shape, place);
            for (int entry = matrix.Start[column]; entry < matrix.Start[column + 1]; entry++)
                yield return (matrix.Row[entry], slope * matrix.Value[entry]);
        }

        for (int k = 0; k < inner.Length; k++)
            yield return (FirstFreedom + k, SlopeOf(inner[k], place));
    }

    /// <summary>How far each place moves from the chord in a movement.</summary>
    public Func<double, double> BowIn(double[] movement)
    {
        double[] curvature = new double[Degree];
        var amounts = ofColumns
            .Select(each => (each.Shape, matrix.Dot(each.Column, movement)))
            .Concat(inner.Select((shape, k) => (shape, movement[FirstFreedom + k])));
        foreach (var (shape, amount) in amounts)
        {
            for (int n = 0; n < shape.Length; n++)
                curvature[n] += amount * shape[n] / MeanSquare(shape);
        }

        return place => curvature.Select((coefficient, n) => coefficient * Legendre.Bow(n, place)).Sum();
    }

    private static double MeanSquare(double[] shape)
    {
        double sum = 0;
        for (int n = 0; n < shape.Length; n++)
            sum += shape[n] * shape[n] / (2 * n + 1);
        return sum;
    }

    /// <summary>A unit of elongation of a shape m is the curvature m / (L² ∫m²).</summary>
    private static double SlopeOf(double[] shape, double place)
    {
        double slope = 0;
        for (int n = 0; n < shape.Length; n++)
            slope += shape[n] == 0 ? 0 : shape[n] * Legendre.Antiderivative(n, place);
        return slope / MeanSquare(shape);
    }

    private double[] ShapeOf(BeamForces unit)
    {
        var (from, to) = isAboutY ? (unit.MyFrom, unit.MyTo) : (unit.MzFrom, unit.MzTo);
        return [(from + to) / (2 * Beam.Length), (to - from) / (2 * Beam.Length)];
    }
}
