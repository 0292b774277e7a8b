using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// The elastic truss that all conditions share, with K = B W Bᵀ factorized once. A column's stiffness in W follows its
/// area, so that a correction of the forces goes where there is room for it. Forces and areas are in the subproblem's
/// scales. The columns of each variable are contiguous, and a column's index in that order is its place.
/// </summary>
internal sealed class SharedTruss
{
    /// <summary>
    /// Every member is as stiff as if it had this share of the mean area besides its own, so that it can grow from
    /// nothing.
    /// </summary>
    private const double AddedArea = 0.1;

    /// <summary>The stiffnesses are within a few orders of each other, so a smaller pivot is a mechanism.</summary>
    private const double MechanismPivot = 1e-10;

    /// <param name="subproblem">The variables and the scales.</param>
    /// <param name="areas">The scaled value of every variable of the problem.</param>
    /// <param name="earlier">The truss before, whose pattern serves again if the variables are the same.</param>
    /// <param name="work">The clock.</param>
    public SharedTruss(Subproblem subproblem, double[] areas, SharedTruss? earlier, Work work)
    {
        Subproblem = subproblem;
        var variables = subproblem.Problem.Variables;
        var structure = subproblem.Problem.Structure;
        Columns = [.. subproblem.Variables.SelectMany(variables.ColumnsOf)];
        PlaceOf = [.. Enumerable.Repeat(-1, structure.Matrix.ColumnCount)];
        for (int place = 0; place < Columns.Length; place++)
            PlaceOf[Columns[place]] = place;

        double perArea = subproblem.Area / subproblem.Force;
        Tension = Array.ConvertAll(Columns, column => (float)(perArea * structure.Sections[column].TensionPerArea));
        Compression = Array.ConvertAll(Columns, c => (float)(perArea * structure.Sections[c].CompressionPerArea));
        LengthScale = structure.Equilibrium.Lengths.Average();
        double[] lengths = structure.ByColumn(structure.Equilibrium.Lengths);
        Lengths = Array.ConvertAll(Columns, column => (float)(lengths[column] / LengthScale));
        Weights = WeightsFor(areas);
        Stiffness = Array.ConvertAll(Columns, column => (float)Weights[column]);

        bool hasSameColumns = earlier is not null && earlier.Columns.AsSpan().SequenceEqual(Columns);
        var pattern = hasSameColumns ? earlier!.Factor.Pattern : structure.PatternOfColumns(Columns, work);
        Factor = new NormalFactor(pattern);
        Factor.Factorize(structure.Matrix, Weights, MechanismPivot, work.ThrowIfStopped);
        Rounded = new SingleFactor(Factor);

        var matrix = structure.Matrix;
        Range EntriesOf(int column) => matrix.Start[column]..matrix.Start[column + 1];
        EntrySlot = [.. Columns.SelectMany(column => matrix.Row[EntriesOf(column)]).Select(row => Rounded.SlotOf[row])];
        Direction = [.. Columns.SelectMany(column => matrix.Value[EntriesOf(column)]).Select(value => (float)value)];
        EntryStart = new int[Columns.Length + 1];
        for (int place = 0; place < Columns.Length; place++)
            EntryStart[place + 1] = EntryStart[place] + matrix.Start[Columns[place] + 1] - matrix.Start[Columns[place]];
    }

    public Subproblem Subproblem { get; }

    /// <summary>The column of B at each place.</summary>
    public int[] Columns { get; }

    /// <summary>The place of each column of B; −1 if it is absent.</summary>
    public int[] PlaceOf { get; }

    /// <summary>The undamaged resistance per area at each place.</summary>
    public float[] Tension { get; }

    public float[] Compression { get; }

    /// <summary>The length that counts as 1.</summary>
    public double LengthScale { get; }

    /// <summary>The length of the member at each place, in that scale.</summary>
    public float[] Lengths { get; }

    /// <summary>W by column of B.</summary>
    public double[] Weights { get; }

    /// <summary>W by place.</summary>
    public float[] Stiffness { get; }

    public NormalFactor Factor { get; }

    public SingleFactor Rounded { get; }

    /// <summary>B by place and slot: the first entry of each place, and the slot and the value of each entry.</summary>
    public int[] EntryStart { get; }

    public int[] EntrySlot { get; }

    public float[] Direction { get; }

    /// <summary>
    /// Resistance / elongation, where the elongation is that of a fully stressed member of an optimum: its length over
    /// its strength.
    /// </summary>
    private double[] WeightsFor(double[] areas)
    {
        var variables = Subproblem.Problem.Variables;
        double volume = Subproblem.Variables.Sum(variable => variables.Lengths[variable] * areas[variable]);
        double meanArea = volume > 0 ? volume / Subproblem.Variables.Sum(variable => variables.Lengths[variable]) : 1;
        double[] weights = new double[PlaceOf.Length];
        foreach (int column in Columns)
        {
            double strength = Math.Max(Tension[PlaceOf[column]], Compression[PlaceOf[column]]);
            double area = areas[variables.VariableOfColumn[column]] + AddedArea * meanArea;
            weights[column] = strength * strength * area / Lengths[PlaceOf[column]];
        }

        return weights;
    }
}
