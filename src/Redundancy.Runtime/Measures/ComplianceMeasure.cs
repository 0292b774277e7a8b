using Redundancy.Elastic;

namespace Redundancy.Measures;

/// <summary>The work p·u of the load. It is smooth and convex in the areas, so it is its own one piece.</summary>
internal sealed class ComplianceMeasure : ElasticMeasure
{
    /// <summary>About one scenario for each variable governs at an optimum. This many more may be about to.</summary>
    private const int SpareScenarios = 30;

    public override Measure Id => Measure.Compliance;

    public override Objective Objective => Objective.Compliance;

    public override bool IsConvex => true;

    /// <summary>Every scenario's row is kept, since each one tightens the bound.</summary>
    public override int RowsPerFamily => int.MaxValue;

    protected override bool GrowsWithDamage => true;

    public override string Name(TrussModel model) => "compliance";

    public override string Unit(TrussModel model) => $"{model.Units.ForceSymbol}·{model.Units.LengthSymbol}";

    public override Estimator EstimatorFor(Influence influence) => update => update.Compliance();

    public override int ScenariosToSize(AreaSpace space) => SpareScenarios + space.Count;

    public override IEnumerable<Piece> Pieces(ElasticState state, AreaSpace space) =>
        [new Piece("Compliance", Index: 0, Family: 0, state.Compliance())];

    public override Derivatives Differentiate(Piece piece, double scale, Sensitivities sensitivities) =>
        sensitivities.OfCompliance(scale);

    protected override double ValueOfStanding(ElasticState state) => state.Compliance();
}
