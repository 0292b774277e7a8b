using MathNet.Numerics.LinearAlgebra;
using Redundancy.Statics;

namespace Redundancy.Tests.Elastic;

/// <summary>
/// The dense matrices of one scenario, in metric units and without inclined rollers or buckling. Bars come from the
/// model's public data alone. A <see cref="TwoColumnElement"/> adds its shear column and its rotations.
/// </summary>
internal sealed class DenseTruss
{
    private readonly TrussModel model;

    /// <summary>The translations, and after them the rotations.</summary>
    private readonly (Node Node, int Axis, bool IsRotation)[] freedoms;

    public DenseTruss(TrussModel model, Scenario scenario)
    {
        this.model = model;
        var translations =
            from node in model.Nodes
            from axis in Enumerable.Range(0, model.Dimension)
            where ((int)node.Fixed & (1 << axis)) == 0
            select (node, axis, false);
        var rigidEnds = model.Members.Where(member => ElementOf(member).FreedomsAtFrom != EndFreedoms.Translations);
        int[] rotationAxes = model.Dimension == 2 ? [2] : [0, 1, 2];
        var rotations =
            from node in rigidEnds.Select(member => member.From).Distinct()
            from axis in rotationAxes
            select (node, axis, true);
        freedoms = [.. translations, .. rotations];
        TranslationCount = translations.Count();

        Columns = [.. model.Members.SelectMany(m => ColumnsOf(m, model.Areas[m] * scenario.ResidualOf(m)))];
        Load = Vector<double>.Build.Dense(freedoms.Length, k => LoadOn(k, scenario.LoadCase));
    }

    private DenseTruss(DenseTruss whole, Column[] columns)
    {
        model = whole.model;
        freedoms = whole.freedoms;
        TranslationCount = whole.TranslationCount;
        Load = whole.Load;
        Columns = columns;
    }

    public int TranslationCount { get; }

    /// <summary>The columns that have an area left.</summary>
    public Column[] Columns { get; }

    public Vector<double> Load { get; }

    /// <summary>
    /// Bᵀ with each row scaled. Math.NET's singular values need two rows, so rows of zeros may follow.
    /// </summary>
    public Matrix<double> Compatibility(Func<Column, double> scale) =>
        Matrix<double>.Build.Dense(Math.Max(2, Columns.Length), freedoms.Length, (i, k) =>
            i < Columns.Length ? scale(Columns[i]) * Columns[i].Entries[k] : 0
        );

    public DenseTruss Without(Column[] slack) => new(this, [.. Columns.Except(slack)]);

    private Element ElementOf(Member member) => model.Structure.Assembly.Elements[member.Index];

    private IEnumerable<Column> ColumnsOf(Member member, double area)
    {
        if (area == 0)
            yield break;
        double stiffness = 1e-3 * member.Material.YoungsModulus.Value * area / member.Length;
        double tension = 1e-3 * member.Material.YieldStress * area;
        double compression = 1e-3 * member.Material.CompressionYieldStress * area;
        double Cosine(int axis) => (member.To.At[axis] - member.From.At[axis]) / member.Length;
        var axial = new EndLoads(
            new(new TrussVector(-Cosine(0), -Cosine(1), -Cosine(2))),
            new(new TrussVector(Cosine(0), Cosine(1), Cosine(2)))
        );
        yield return new Column(Entries(member, axial), stiffness, tension, compression);

        if (ElementOf(member) is TwoColumnElement element)
        {
            yield return new Column(
                Entries(member, element.Column(1)),
                TwoColumnElement.Stiffness * stiffness,
                TwoColumnElement.Positive * tension,
                TwoColumnElement.Negative * tension
            );
        }
    }

    private double[] Entries(Member member, EndLoads loads)
    {
        // The shortest movement depends on how a rotation compares with a translation: by the mean member length.
        double arm = model.Members.Average(each => each.Length);
        double[] entries = new double[freedoms.Length];
        for (int k = 0; k < entries.Length; k++)
        {
            var (node, axis, isRotation) = freedoms[k];
            if (node != member.From && node != member.To)
                continue;
            var load = node == member.From ? loads.AtFrom : loads.AtTo;
            entries[k] = isRotation ? load.Moment[axis] / arm : load.Force[axis];
        }

        return entries;
    }

    private double LoadOn(int freedom, LoadCase loadCase)
    {
        var (node, axis, isRotation) = freedoms[freedom];
        if (isRotation)
            return 0;
        double weight = model
            .Members.Where(member => member.From == node || member.To == node)
            .Sum(member => 0.5e-6 * model.Areas[member] * member.Length * (member.Material.UnitWeight ?? 0));
        double gravity = loadCase.SelfWeight?[axis] ?? 0;
        return loadCase.Permanent[node][axis] + loadCase.Variable[node][axis] + weight * gravity;
    }

    /// <summary>A column of B with its stiffness and its capacities. A cable has none in compression.</summary>
    internal sealed record Column(double[] Entries, double Stiffness, double Tension, double Compression)
    {
        public double Root => Math.Sqrt(Stiffness);

        public double Utilization(double force) =>
            Math.Abs(force) / (force < 0 && Compression > 0 ? Compression : Tension);
    }
}
