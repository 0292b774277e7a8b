using Redundancy.Elastic;
using Redundancy.Numerics;

namespace Redundancy.Measures;

/// <summary>
/// The largest translation of a node along a global axis, or its largest ratio to a limit where nodes have limits.
/// </summary>
internal sealed class DisplacementMeasure : ElasticMeasure
{
    public override Measure Id => Measure.Displacement;

    public override Objective Objective => Objective.Displacement;

    public override bool NeedsComponents => true;

    public override string Name(TrussModel model) =>
        DisplacementComponents.HasLimits(model) ? "displacement ratio" : "displacement";

    public override string? Unit(TrussModel model) =>
        DisplacementComponents.HasLimits(model) ? null : model.Units.LengthSymbol;

    public override Estimator EstimatorFor(Influence influence)
    {
        var components = influence.Problem.Components;
        double largestWeight = Dense.Largest(components.Weights);
        return update =>
        {
            double[] values = update.Components(out double error);
            return new Estimate(components.Largest(values), largestWeight * error);
        };
    }

    public override IEnumerable<Piece> Pieces(ElasticState state, AreaSpace space)
    {
        double[] components = state.Components();
        double[] weights = state.Problem.Components.Weights;
        for (int k = 0; k < components.Length; k++)
        {
            double factor = Math.Sign(components[k]) * weights[k];
            if (factor != 0)
                yield return new Piece("Displacement", k, Family: k, factor * components[k]) { Factor = factor };
        }
    }

    public override Derivatives Differentiate(Piece piece, double scale, Sensitivities sensitivities) =>
        sensitivities.OfLinearPiece(sensitivities.Problem.Components.Matrix, piece, scale);

    protected override double ValueOfStanding(ElasticState state) =>
        state.Problem.Components.Largest(state.Components());
}
