using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Statics;
using Redundancy.Validation;

namespace Redundancy.Elastic;

/// <summary>The numbers that every elastic analysis of a model shares, in the model's units.</summary>
internal sealed class ElasticProblem
{
    /// <summary>
    /// Members that stretch by less than this share of a movement do not resist it. It lies well above the rounding
    /// of a computed mechanism, and far below any angle that is built on purpose.
    /// </summary>
    private const double LeastStretch = 1e-10;

    /// <summary>An elongation or a nodal balance adds up the direction errors of about this many terms.</summary>
    private const double NoisyTerms = 8;

    /// <summary>A load is at right angles to a computed mechanism only to this share of its size.</summary>
    private const double LoadRounding = 1e-11;

    /// <summary>The forces at a node add up to within this share of the largest: some fifty roundings.</summary>
    private const double ForceRounding = 1e-14;

    private readonly Lazy<EliminationPattern> pattern;
    private readonly Lazy<ElasticState[]> intactStates;
    private readonly Lazy<BeamStrength[]> strengths;

    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public ElasticProblem(TrussModel model, Work work)
    {
        RequireModulus(model);
        Model = model;
        ColumnAreas = Structure.ByColumn(model.Areas.Values);
        Stiffness = [.. Structure.Sections.Select((section, column) => section.Stiffness(ColumnAreas[column]))];
        Cables = [.. Enumerable.Range(0, ColumnCount).Where(c => Structure.Sections[c].IsCable && Stiffness[c] > 0)];
        Loads = Array.ConvertAll(Structure.Loadings, loading => loading.Total(model.Areas.Values, loadFactor: 1));
        Spans = [.. model.LoadCases.Select(loadCase => SpanLoads.Of(model, loadCase.Index, loadFactor: 1))];
        Beams =
        [
            .. model.Members.Where(member =>
                Structure.Assembly.Elements[member.Index] is Beam && model.Areas[member] > 0
            ),
        ];
        strengths = new(() => Array.ConvertAll(Beams, beam => new BeamStrength(model, beam.Index)));
        Components = new DisplacementComponents(model);
        var present = Enumerable.Range(0, ColumnCount).Where(column => ColumnAreas[column] > 0);
        pattern = new(() => Structure.PatternOfColumns(present, work));
        intactStates = new(() => AnalyzeIntact(work));
    }

    public TrussModel Model { get; }

    public Structure Structure => Model.Structure;

    /// <summary>B, the equilibrium matrix.</summary>
    public SparseColumns Matrix => Structure.Matrix;

    public int ColumnCount => ColumnAreas.Length;

    /// <summary>For each column, the undamaged area of its member.</summary>
    public double[] ColumnAreas { get; }

    /// <summary>The stiffness k of each intact column, which is EA/L for a bar.</summary>
    public double[] Stiffness { get; }

    /// <summary>The columns that have stiffness and carry only tension, ascending.</summary>
    public int[] Cables { get; }

    /// <summary>The permanent and the variable load of each load case together, with self-weight.</summary>
    public double[][] Loads { get; }

    /// <summary>The loads along the intact beams in each load case; each is null without beams.</summary>
    public SpanLoads?[] Spans { get; }

    /// <summary>The members that are beams and have an area.</summary>
    public Member[] Beams { get; }

    /// <summary>That of each of the <see cref="Beams"/>.</summary>
    public BeamStrength[] Strengths => strengths.Value;

    public DisplacementComponents Components { get; }

    public EliminationPattern Pattern => pattern.Value;

    /// <summary>A movement that stretches no column by more than this share of its size is a mechanism.</summary>
    public double RigidTolerance => Math.Max(LeastStretch, NoisyTerms * Structure.DirectionNoise);

    public static void RequireModulus(TrussModel model, string purpose = "elastic analysis")
    {
        if (!model.Structure.HasBeams && model.Members.All(member => member.Material.YoungsModulus is not null))
            return;
        if (Validator.RequireStiffness(model.Definition, purpose) is [_, ..] missing)
            throw new InvalidModelException([.. missing.Select(model.Locate)]);
    }

    /// <exception cref="InvalidModelException">The section of a beam lacks a plastic or a torsion modulus.</exception>
    public static void RequireStrength(TrussModel model, string purpose)
    {
        if (model.Structure.HasBeams && Validator.RequireStrength(model.Definition, purpose) is [_, ..] missing)
            throw new InvalidModelException([.. missing.Select(model.Locate)]);
    }

    /// <summary>The work on a mechanism of size 1 that is only rounding.</summary>
    public double NegligibleWork(double largestLoad, double largestForce)
    {
        double rounding = Math.Max(ForceRounding, NoisyTerms * Structure.DirectionNoise);
        return LoadRounding * largestLoad + rounding * (largestLoad + largestForce);
    }

    /// <summary>The nodal load that moves the nodes of the intact truss as a load case does.</summary>
    public double[] EquivalentLoad(int loadCase) => Spans[loadCase]?.Equivalent(Loads[loadCase]) ?? Loads[loadCase];

    /// <summary>The intact truss under the full load of a load case, whose forces a sudden loss releases.</summary>
    public ElasticState IntactState(int loadCase) => intactStates.Value[loadCase];

    /// <summary>The sections after some events.</summary>
    public ScenarioSections SectionsAfter(ReadOnlySpan<int> events) => Model.SectionsAfter(events);

    /// <summary>The stiffness of each column in a scenario, without some slack cables.</summary>
    public double[] StiffnessOf(ScenarioSections sections, int[] slack)
    {
        double[] stiffness = [.. Stiffness];
        foreach (int column in sections.ChangedColumns)
            stiffness[column] = sections[column].Stiffness(ColumnAreas[column]);
        foreach (int column in slack)
            stiffness[column] = 0;
        return stiffness;
    }

    private ElasticState[] AnalyzeIntact(Work work)
    {
        var intact = new StiffnessFactor(this, SectionsAfter([]), work);
        return [.. Enumerable.Range(0, Loads.Length).Select(loadCase => SlackCables.Analyze(intact, loadCase, work))];
    }
}
