using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Measures;

/// <summary>The smooth pieces of which an elastic measure is the greatest.</summary>
internal enum ResponseKind
{
    Compliance,
    Displacement,
    Tension,
    Crushing,

    /// <summary>Buckling with a given second moment.</summary>
    Euler,

    /// <summary>Buckling with I = k·A².</summary>
    ShapedEuler,

    /// <summary>The compression of a cable over its tensile capacity, which must not be positive.</summary>
    Slack,
}

/// <summary>One smooth piece of an elastic measure in one scenario.</summary>
/// <param name="Scenario">The scenario's place in the caller's list.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Index">The member, or the displacement component.</param>
/// <param name="Family">Pieces of one kind and family follow the areas in much the same way.</param>
/// <param name="Value">Its value, in the measure's unit.</param>
/// <param name="Factor">The value per unit of the elongation or of the component.</param>
internal readonly record struct SizedResponse(
    int Scenario,
    ResponseKind Kind,
    int Index,
    int Family,
    double Value,
    double Factor
)
{
    public static IEnumerable<SizedResponse> Of(ElasticState state, Measure measure, AreaSpace space, int scenario) =>
        measure switch
        {
            Measure.Compliance => [new(scenario, ResponseKind.Compliance, 0, 0, state.ValueOf(measure), 0)],
            Measure.Displacement => state
                .Components()
                .Zip(state.Factor.Problem.ComponentWeights, (u, weight) => (u, weight))
                .Select(
                    (c, k) =>
                        new SizedResponse(
                            scenario,
                            ResponseKind.Displacement,
                            k,
                            k,
                            Math.Abs(c.u) * c.weight,
                            Math.Sign(c.u) * c.weight
                        )
                )
                .Where(response => response.Value > 0),
            _ => Stresses(state, space, scenario),
        };

    /// <summary>The piece over a scale, with its derivatives.</summary>
    public Row Linearize(
        ElasticState state,
        AreaSpace space,
        double[] x,
        double scale,
        string key,
        Scenario scenario,
        Work work
    )
    {
        var (problem, sensitivities) = (state.Factor.Problem, new Sensitivities(space, state));
        if (Kind == ResponseKind.Compliance)
        {
            var (intercept, slopes) = sensitivities.CompliancePlane();
            return new Row(key, scenario, Value / scale, Dense.Scaled(slopes, 1 / scale))
            {
                Intercept = intercept / scale,
                AddCurvature = (hessian, weight) => sensitivities.AddComplianceHessian(hessian, weight / scale, work),
            };
        }

        // The force goes with the member's own area, and the capacity with its power 0, 1 or 2.
        double[] gradient = sensitivities.Gradient(
            Kind == ResponseKind.Displacement ? problem.Components : problem.Matrix,
            Index,
            Factor / scale
        );
        if (Kind is ResponseKind.Euler or ResponseKind.ShapedEuler)
            gradient[Family] += (Kind == ResponseKind.Euler ? 1 : -1) * Value / scale / x[Family];

        // The curvature of a sum of terms aⱼ/xⱼ, which is exact for a statically determinate truss.
        void AddReciprocal(double[][] hessian, double weight)
        {
            for (int j = 0; j < x.Length; j++)
                hessian[j][j] += x[j] > 0 ? weight * 2 * Math.Abs(gradient[j]) / x[j] : 0;
        }

        return new Row(key, scenario, Value / scale, gradient) { AddCurvature = AddReciprocal };
    }

    private static IEnumerable<SizedResponse> Stresses(ElasticState state, AreaSpace space, int scenario)
    {
        var problem = state.Factor.Problem;
        var strength = problem.Structure.Strength;
        for (int i = 0; i < problem.Areas.Length; i++)
        {
            double share = state.Factor.Shares[i],
                left = problem.Areas[i] * share;
            double stiffness = state.Factor.Stiffness[i],
                elongation = state.Deformation!.Elongations[i];
            SizedResponse Piece(ResponseKind kind, double capacity) =>
                new(scenario, kind, i, space.VariableOf[i], stiffness * elongation / capacity, stiffness / capacity);

            if (left == 0)
                continue;
            if (elongation > 0)
                yield return Piece(ResponseKind.Tension, strength.TensionPerArea[i] * left);
            if (strength.CompressionPerArea[i] == 0)
            {
                yield return Piece(ResponseKind.Slack, -strength.TensionPerArea[i] * left);
            }
            else if (elongation < 0)
            {
                yield return Piece(ResponseKind.Crushing, -strength.CompressionPerArea[i] * left);
                if (double.IsFinite(strength.EulerLoad[i]))
                    yield return Piece(ResponseKind.Euler, -strength.EulerLoad[i] * share);
                if (double.IsFinite(strength.EulerLoadPerSquareArea[i]))
                    yield return Piece(ResponseKind.ShapedEuler, -strength.EulerLoadPerSquareArea[i] * left * left);
            }
        }
    }
}
