using Redundancy.Elastic;
using Redundancy.Numerics;

namespace Redundancy.Measures;

/// <summary>The largest ratio of the forces in a member to its strength, buckling included.</summary>
internal sealed class StressMeasure : ElasticMeasure
{
    public override Measure Id => Measure.Stress;

    public override Objective Objective => Objective.Stress;

    public override string Name(TrussModel model) => "stress utilization";

    public override string? Unit(TrussModel model) => null;

    public override void RequireData(TrussModel model)
    {
        base.RequireData(model);
        ElasticProblem.RequireStrength(model, "the stress utilization");
    }

    public override Estimator EstimatorFor(Influence influence) => new StrainRates(influence).LargestUtilization;

    public override IEnumerable<Piece> Pieces(ElasticState state, AreaSpace space) =>
        state.Spans is null ? PiecesOfBars(state, space) : PiecesOfFrame(state, space);

    public override Derivatives Differentiate(Piece piece, double scale, Sensitivities sensitivities) =>
        sensitivities.OfLinearPiece(sensitivities.Problem.Matrix, piece, scale);

    /// <summary>Forces within a share of the resistances show that these carry the load over that share.</summary>
    public override LoadShares? StrengthFor(double limit) => new(Permanent: 1 / limit, Variable: 1 / limit);

    protected override double ValueOfStanding(ElasticState state) => Dense.Largest(state.Utilizations());

    /// <summary>The forces of a beam share its section, so each member of a frame is one piece.</summary>
    private static IEnumerable<Piece> PiecesOfFrame(ElasticState state, AreaSpace space) =>
        state
            .Problem.Structure.GreatestByMember(state.Utilizations())
            .Select((utilization, member) => new Piece("Utilization", member, space.VariableOf[member], utilization));

    private static IEnumerable<Piece> PiecesOfBars(ElasticState state, AreaSpace space)
    {
        for (int column = 0; column < state.Problem.ColumnCount; column++)
        {
            double stiffness = state.Solver.Stiffness[column];
            if (stiffness == 0)
                continue;
            var section = state.Solver.Sections[column];
            double area = state.Problem.ColumnAreas[column];
            double force = stiffness * state.Deformation!.Elongations[column];
            int variable = space.VariableOfColumn[column];
            Piece Against(string kind, double capacity, double areaPower = 0) =>
                new(kind, column, variable, force / capacity) { Factor = stiffness / capacity, AreaPower = areaPower };

            // At a given elongation the force goes with the area, so over a capacity of Aⁿ it goes with A to the 1 − n.
            if (force > 0)
                yield return Against("Tension", section.TensionPerArea * area);
            if (force > 0 && section.TensionCap is { } tensionCap)
                yield return Against("Tension cap", tensionCap, areaPower: 1);
            if (force >= 0 || section.IsCable)
                continue;
            yield return Against("Crushing", -section.CompressionPerArea * area);
            if (section.CompressionCap is { } compressionCap)
                yield return Against("Compression cap", -compressionCap, areaPower: 1);
            if (section.Buckling is { IsCurved: true })
                yield return Against("Buckling", -section.Uncapped(area), areaPower: 1 - section.AreaPower(area));
            else if (section.Buckling is { } load)
                yield return Against("Buckling", -load.At(area), areaPower: 1 - load.Power);
        }
    }
}
