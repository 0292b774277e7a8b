using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>The checked outcome of one elastic analysis.</summary>
/// <param name="Factor">The damaged truss.</param>
/// <param name="LoadCase">The load case.</param>
/// <param name="Deformation">Its response, if it carries the load.</param>
/// <param name="Mode">Otherwise, the mechanism that the load drives.</param>
internal sealed record ElasticState(StiffnessFactor Factor, int LoadCase, Deformation? Deformation, double[]? Mode)
{
    /// <summary>
    /// A cable whose compression, over its tensile capacity, is below this share of the largest utilization is only
    /// idle.
    /// </summary>
    public const double SlackTolerance = 1e-9;

    private ElasticProblem Problem => Factor.Problem;

    /// <summary>The value of an elastic measure; infinite where the load is not carried.</summary>
    public double ValueOf(Measure measure) =>
        Deformation is null
            ? double.PositiveInfinity
            : measure switch
            {
                // Σ k e² equals p·u, and has no terms that cancel.
                Measure.Compliance => Simd.Dot(Factor.Forces(Deformation), Deformation.Elongations),
                Measure.Displacement => Dense.LargestWeighted(
                    Components(),
                    Problem.ComponentWeights,
                    Problem.ComponentWeights
                ),
                _ => Dense.Largest(Utilizations()),
            };

    /// <summary>The displacement of each node along each global axis.</summary>
    public double[] Components() => Problem.Components.MultiplyTransposed(Deformation!.Movement);

    /// <summary>
    /// Force over capacity. A cable in compression has its force over its tensile capacity, which is negative.
    /// </summary>
    public double[] SignedUtilizations()
    {
        var strength = Problem.Structure.Strength;
        double[] ratios = Factor.Forces(Deformation!);
        for (int i = 0; i < ratios.Length; i++)
        {
            double area = Problem.Areas[i],
                share = Factor.Shares[i],
                compression = strength.Compression(i, area, share);
            if (ratios[i] != 0)
                ratios[i] /= ratios[i] < 0 && compression > 0 ? -compression : strength.Tension(i, area, share);
        }

        return ratios;
    }

    /// <summary>Force over capacity; infinite for a cable in compression.</summary>
    public double[] Utilizations()
    {
        double[] ratios = SignedUtilizations();
        double idle = SlackTolerance * Dense.Largest(ratios);
        return Array.ConvertAll(ratios, ratio => ratio < -idle ? double.PositiveInfinity : Math.Max(0, ratio));
    }

    public ElasticResult ToResult(Scenario scenario)
    {
        var (model, structure) = (Problem.Model, Problem.Structure);
        if (Deformation is null)
        {
            double largest = structure.AtNodes(Mode!).Max(movement => movement.Length);
            return new ElasticResult(model, scenario, ResultStatus.Collapsed)
            {
                CollapseMode = structure.AtNodes(Dense.Scaled(Mode!, 1 / largest)),
            };
        }

        double[] forces = Factor.Forces(Deformation),
            utilizations = Utilizations();
        var displacements = structure.AtNodes(Deformation.Movement);
        return new ElasticResult(model, scenario, ResultStatus.Solved)
        {
            Compliance = ValueOf(Measure.Compliance),
            Displacement = ValueOf(Measure.Displacement),
            Stress = Dense.Largest(utilizations) is var stress && double.IsFinite(stress) ? stress : null,
            Displacements = displacements,
            Forces = new MemberValues(structure, forces),
            Utilizations = new MemberValues(structure, utilizations),
            Reactions = Reactions.Of(model, scenario.LoadCase, 1, forces),
            Warnings = [.. ElasticWarnings.Of(Factor, displacements, utilizations)],
        };
    }
}
