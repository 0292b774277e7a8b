using System.Collections.Immutable;
using Redundancy.Elastic;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// The linear statics of one scenario: B q = p for the internal forces q, and K u = p − B q₀ for the movement u, with
/// q = q₀ + k Bᵀu. All is in the model's units of force and length, and in radians. Every scenario of a model has the
/// same rows and columns. Each array that a method returns is a new one.
/// </summary>
public sealed class ScenarioMatrices
{
    private readonly TrussModel model;
    private readonly ScenarioSections sections;
    private readonly SparseColumns equilibrium;

    internal ScenarioMatrices(TrussModel model, Scenario scenario)
    {
        this.model = model;
        Scenario = scenario;
        sections = model.SectionsIn(scenario);
        Freedoms = [.. DegreeOfFreedom.AllOf(Structure)];
        Columns = [.. Enumerable.Range(0, sections.Count).Select(column => InternalForce.Of(Structure, column))];
        equilibrium = AssembleEquilibrium();
        Equilibrium = new(equilibrium);
    }

    /// <summary>The load case and the damage.</summary>
    public Scenario Scenario { get; }

    /// <summary>What each row of B is: node after node, with its translations before its rotations.</summary>
    public ImmutableArray<DegreeOfFreedom> Freedoms { get; }

    /// <summary>What each column of B is: member after member, with its axial force first.</summary>
    public ImmutableArray<InternalForce> Columns { get; }

    /// <summary>B. The columns of a member that is lost, or has no area, are empty.</summary>
    public CompressedMatrix Equilibrium { get; }

    /// <summary>What these equations leave out of the model, such as a sudden loss or cables that go slack.</summary>
    public IReadOnlyList<string> Warnings => [.. FindWarnings()];

    private Structure Structure => model.Structure;

    /// <summary>K = B diag(k) Bᵀ, with both triangles stored. It is singular where there is a mechanism.</summary>
    /// <exception cref="InvalidModelException">A material has no modulus, or a beam no second moment.</exception>
    public CompressedMatrix Stiffness() => new(WeightedProduct.Of(equilibrium, ColumnStiffnesses()));

    /// <summary>k: for each column, its force per unit of deformation. It is EA/L for an intact bar.</summary>
    /// <exception cref="InvalidModelException">A material has no modulus, or a beam no second moment.</exception>
    public double[] ColumnStiffnesses()
    {
        ElasticProblem.RequireModulus(model, "the stiffness matrix");
        return [.. Columns.Select((_, c) => sections[c].Stiffness(AreaOf(c)) * ColumnUnit(c) * ColumnUnit(c))];
    }

    /// <summary>The greatest axial tension of each member, after damage. For a beam it holds without bending.</summary>
    public MemberValues TensionResistances() => Resistances((section, area) => section.Tension(area));

    /// <summary>The same in compression, as a positive number, with buckling and any lost braces.</summary>
    public MemberValues CompressionResistances() => Resistances((section, area) => section.Compression(area));

    /// <summary>
    /// p: the permanent load, and the variable load times a factor. Half of a member's weight and of the load along it
    /// is at each of its nodes, also where it is lost.
    /// </summary>
    public double[] Load(double loadFactor = 1) =>
        InTrueUnits(Scenario.Loading.Total(model.Areas.Values, Finite(loadFactor)));

    /// <summary>The part of p that the load factor multiplies. The permanent part is <c>Load(0)</c>.</summary>
    public double[] VariableLoad() => InTrueUnits(Scenario.Loading.Variable(model.Areas.Values));

    /// <summary>q₀: what the loads along beams give each column while the nodes are held. A truss has zeros.</summary>
    public double[] FixedEndForces(double loadFactor = 1)
    {
        double[] forces = new double[Columns.Length];
        if (SpanLoads.Of(model, Scenario.LoadCase.Index, Finite(loadFactor)) is { } intact)
            (intact with { Sections = sections }).AddFixedEndForces(forces);
        return [.. forces.Select((force, column) => force * ColumnUnit(column))];
    }

    /// <summary>p − B q₀, the right-hand side for K. For a truss it is <see cref="Load"/>.</summary>
    public double[] EquivalentLoad(double loadFactor = 1) =>
        Dense.Sum(Load(loadFactor), -1, equilibrium.Multiply(FixedEndForces(loadFactor)));

    /// <summary>The translations or forces of a vector over the freedoms, node by node in global axes.</summary>
    public NodeVectors AtNodes(IEnumerable<double> vector) =>
        Structure.AtNodes(CompressedMatrix.OfLength(Freedoms.Length, vector));

    /// <summary>The scenario and the size of B.</summary>
    public override string ToString() => $"{Scenario}: {Freedoms.Length} freedoms and {Columns.Length} columns";

    private static double Finite(double loadFactor) =>
        double.IsFinite(loadFactor)
            ? loadFactor
            : throw new ArgumentOutOfRangeException(nameof(loadFactor), loadFactor, "The load factor must be finite.");

    // The solvers hold each moment as a force times some length. These two give that length, or 1 for a force.
    private double RowUnit(int row) => Structure.Freedoms.IsRotation[row] ? Structure.Freedoms.MomentArm : 1;

    private double ColumnUnit(int column) => Structure.Assembly.IsMoment(column) ? Columns[column].Member.Length : 1;

    private double[] InTrueUnits(double[] load) => [.. load.Select((entry, row) => entry * RowUnit(row))];

    private double AreaOf(int column) => model.Areas[Structure.Assembly.MemberOf[column]];

    private bool IsPresent(int column) => AreaOf(column) > 0 && !sections[column].IsLost;

    private MemberValues Resistances(Func<Section, double, double> of) =>
        Structure.AxialForces([.. Columns.Select((_, column) => of(sections[column], AreaOf(column)))]);

    private SparseColumns AssembleEquilibrium()
    {
        var scaled = Structure.Matrix;
        var matrix = new SparseColumnsBuilder();
        for (int column = 0; column < scaled.ColumnCount; column++)
        {
            int end = IsPresent(column) ? scaled.Start[column + 1] : 0;
            for (int entry = scaled.Start[column]; entry < end; entry++)
                matrix.Add(scaled.Row[entry], scaled.Value[entry] * RowUnit(scaled.Row[entry]) / ColumnUnit(column));
            matrix.EndColumn();
        }

        return matrix.Build(scaled.RowCount);
    }

    private IEnumerable<string> FindWarnings()
    {
        if (model.LossesAreSudden && Scenario.Events.Count > 0)
            yield return "The loads are those at rest. A sudden loss adds the SuddenLoads of an analysis.";
        var cables = Columns.Where((_, column) => IsPresent(column) && sections[column].IsCable);
        if (ElasticWarnings.Names([.. cables.Select(column => column.Member).Distinct()]) is { } names)
            yield return $"The stiffness matrix takes every cable as taut, and so lets it push: {names}.";
        foreach (string warning in ElasticWarnings.OfUncarried(SpanLoads.Of(model, Scenario.LoadCase.Index, 1)))
            yield return warning;
    }
}
