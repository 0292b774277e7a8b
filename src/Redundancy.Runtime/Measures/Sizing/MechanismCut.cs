using Redundancy.Elastic;
using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Measures;

/// <summary>
/// In any collapse mode the members must dissipate at least the work of the load. For one mode of one scenario that is
/// Linear·x + Square·x² + the work of the struts on a code's curve ≥ Demand, which holds for every design that reaches
/// the load factor. In a sudden state, the <see cref="SuddenWork"/> of each design adds to the demand.
/// </summary>
internal sealed class MechanismCut
{
    /// <summary>
    /// An elongation below this share of the mode's largest movement is the rounding of a rigid part.
    /// </summary>
    private const double RigidStretch = 1e-12;

    /// <summary>Cuts are scaled to a demand of about 1. Two that differ by less than this in it may be one.</summary>
    private const double SameDemand = 1e-10;

    /// <summary>The share by which the coefficients of one mode differ when it is found twice.</summary>
    private const double SameCoefficient = 1e-9;

    /// <summary>
    /// Where the works of the two loads cancel, what is left may be rounding and cannot scale the cut. At this share of
    /// the variable load's work, that rounding stays below the accuracy to which a limit is judged.
    /// </summary>
    private const double LeastScale = 1e-4;

    private readonly Scenario scenario;
    private readonly double demand;
    private readonly double[] linear;
    private readonly double[] square;
    private readonly List<CurvedStrut> struts = [];
    private readonly double level;
    private readonly double scale;

    /// <summary>The mode's elongations, if it is of a sudden state.</summary>
    private readonly double[]? suddenElongations;

    /// <param name="key">The key of its rows.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="mode">A collapse mode of it.</param>
    /// <param name="loadFactor">The load factor that is required.</param>
    /// <param name="space">The variables, of the truss or of the fibre model that the mode is of.</param>
    /// <param name="x">Their values, which decide whether a column yields or buckles.</param>
    /// <param name="sudden">The added loads at those values, if the mode is of a sudden state.</param>
    public MechanismCut(
        string key,
        Scenario scenario,
        double[] mode,
        double loadFactor,
        AreaSpace space,
        double[] x,
        SuddenWork? sudden = null
    )
    {
        Key = key;
        var frame = space.Model.Frame;
        this.scenario = frame == space.Model ? scenario : frame.Own(scenario);
        linear = new double[space.Count];
        square = new double[space.Count];

        // The permanent load must stand alone too, so a variable load that helps is left out.
        var matrix = frame.Structure.Matrix;
        suddenElongations = sudden is null ? null : matrix.MultiplyTransposed(mode[..matrix.RowCount]);
        double AddedWork(double at) => sudden?.On(this.scenario, at, suddenElongations!).Work ?? 0;
        double growingWork = loadFactor * Simd.Dot(scenario.Loading.Variable(space.Areas(x)), mode);
        bool helps = growingWork + AddedWork(loadFactor) - AddedWork(0) <= 0;
        level = helps ? 0 : loadFactor;
        var loading = scenario.Loading.WithWeightAt(level);
        double permanentWork = Simd.Dot(loading.Nodal, mode);
        double variableWork = level * Simd.Dot(loading.VariableNodal, mode);
        demand = permanentWork + variableWork;
        double grossWork = Math.Max(Math.Abs(demand), LeastScale * variableWork) + Math.Abs(AddedWork(level));
        for (int member = 0; member < space.VariableOf.Length; member++)
        {
            int variable = space.VariableOf[member];
            double weightWork = loading.SelfWeight?.Dot(member, mode) ?? 0;
            linear[variable] -= weightWork;
            grossWork += Math.Abs(weightWork) * x[variable];
        }

        demand -= AddDissipation(scenario, mode, space, x);
        if (sudden is not null)
            demand += SuddenSpanWork(scenario, mode, space.Model, loading.Total(space.Areas(x), level));

        scale = grossWork > 0 ? grossWork : 1;
        demand /= scale;
        linear = Dense.Scaled(linear, 1 / scale);
        square = Dense.Scaled(square, 1 / scale);
        struts = struts.ConvertAll(strut => strut with { Shortening = strut.Shortening / scale });
    }

    public string Key { get; }

    /// <summary>The last step at which it was found or active.</summary>
    public int LastUsed { get; set; }

    public bool Repeats(MechanismCut other) =>
        Math.Abs(demand - other.demand) < SameDemand
        && AreSame(linear, other.linear)
        && AreSame(square, other.square)
        && HasSameStruts(other)
        && ReleasesTheSameAs(other);

    /// <summary>Its row with the added loads of the design, if it is of a sudden state. That proves no bound.</summary>
    public Row At(double[] x, SuddenWork sudden)
    {
        var row = At(x);
        if (suddenElongations is null)
            return row;
        var (added, gradient) = sudden.On(scenario, level, suddenElongations);
        return new Row(Key, scenario, row.Value + added / scale, Dense.Sum(row.Gradient, 1 / scale, gradient));
    }

    public Row At(double[] x)
    {
        double dissipation = x.Select((area, j) => area * (linear[j] + area * square[j])).Sum();
        double[] gradient = [.. x.Select((area, j) => -linear[j] - 2 * area * square[j])];
        foreach (var (variable, section, shortening) in struts.Where(strut => x[strut.Variable] > 0))
        {
            double area = x[variable];
            double dissipated = shortening * section.Uncapped(area);
            dissipation += dissipated;
            gradient[variable] -= section.AreaPower(area) * dissipated / area;
        }

        bool isLinear = Dense.Largest(square) == 0 && struts.Count == 0;
        return new Row(Key, scenario, 1 + demand - dissipation, gradient) { Intercept = isLinear ? 1 + demand : null };
    }

    /// <summary>A beam that is suddenly weakened, and not lost, releases a share of the load along it too.</summary>
    private static double SuddenSpanWork(Scenario scenario, double[] mode, TrussModel model, double[] load)
    {
        double OfMember(double share, int member) =>
            (SuddenLoss.SpanFactor(model, 1 - share) - 1)
            * model.Structure.Assembly.LoadedRowsOf(member).Sum(row => load[row] * mode[row]);
        return model.Structure.HasBeams ? scenario.Shares().Select(OfMember).Sum() : 0;
    }

    private static bool AreSame(double[] a, double[] b)
    {
        for (int j = 0; j < a.Length; j++)
        {
            if (Math.Abs(a[j] - b[j]) > SameCoefficient * Math.Abs(a[j]))
                return false;
        }

        return true;
    }

    private bool ReleasesTheSameAs(MechanismCut other)
    {
        if (suddenElongations is null || other.suddenElongations is null)
            return suddenElongations == other.suddenElongations;
        return scenario.LoadCase == other.scenario.LoadCase && scenario.Events.SequenceEqual(other.scenario.Events);
    }

    private bool HasSameStruts(MechanismCut other) =>
        struts
            .Select(strut => (strut.Variable, strut.Section))
            .SequenceEqual(other.struts.Select(strut => (strut.Variable, strut.Section)))
        && AreSame([.. struts.Select(strut => strut.Shortening)], [.. other.struts.Select(strut => strut.Shortening)]);

    /// <summary>
    /// Adds what the columns dissipate to the coefficients, and returns the part that does not follow the areas. A
    /// capacity is the least of its branches, so a cut with the branch that governs here is valid everywhere.
    /// </summary>
    private double AddDissipation(Scenario scenario, double[] mode, AreaSpace space, double[] x)
    {
        var sections = space.Model.SectionsIn(scenario);
        double[] elongations = space.Model.Structure.Matrix.MultiplyTransposed(mode);
        double rigid = RigidStretch * Dense.Largest(mode);
        double constant = 0;
        for (int column = 0; column < elongations.Length; column++)
        {
            double elongation = elongations[column];
            if (Math.Abs(elongation) <= rigid)
                continue;
            var section = sections[column];
            int variable = space.VariableOfColumn[column];
            if (elongation > 0 && section.TensionCap < section.TensionPerArea * x[variable])
                constant += elongation * section.TensionCap.Value;
            else if (elongation > 0)
                linear[variable] += elongation * section.TensionPerArea;
            else if (section.CompressionCap < section.Uncapped(x[variable]))
                constant -= elongation * section.CompressionCap.Value;
            else if (!section.Buckles(x[variable]))
                linear[variable] -= elongation * section.CompressionPerArea;
            else if (section.Buckling!.Value.IsProportional)
                linear[variable] -= elongation * section.Uncapped(1);
            else if (section.Buckling.Value.IsCurved)
                struts.Add(new CurvedStrut(variable, section, -elongation));
            else if (section.Buckling.Value.IsSquare)
                square[variable] -= elongation * section.Buckling.Value.Coefficient;
            else
                constant -= elongation * section.Buckling.Value.Coefficient;
        }

        return constant;
    }

    private readonly record struct CurvedStrut(int Variable, Section Section, double Shortening);
}
