using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>The checked outcome of one elastic analysis. Its responses exist only where the load is carried.</summary>
/// <param name="Solver">The damaged truss.</param>
/// <param name="LoadCase">The load case.</param>
/// <param name="Deformation">Its response, if it carries the load.</param>
/// <param name="Mode">Otherwise, the mechanism that the load drives.</param>
internal sealed record ElasticState(StiffnessSolver Solver, int LoadCase, Deformation? Deformation, double[]? Mode)
{
    /// <summary>
    /// A cable whose compression, over its tensile capacity, is below this share of the largest utilization is only
    /// idle.
    /// </summary>
    public const double SlackTolerance = 1e-9;

    public ElasticProblem Problem => Solver.Problem;

    public bool IsCollapsed => Deformation is null;

    /// <summary>The force of each column.</summary>
    public double[] Forces() => Solver.Forces(Deformation!);

    /// <summary>Σ k e², which equals p·u and has no terms that cancel.</summary>
    public double Compliance() => Simd.Dot(Forces(), Deformation!.Elongations);

    /// <summary>The <see cref="DisplacementComponents"/> of the movement.</summary>
    public double[] Components() => Problem.Components.Of(Deformation!.Movement);

    /// <summary>Force over capacity for each column; infinite for a cable in compression.</summary>
    public double[] Utilizations()
    {
        double[] ratios = SignedUtilizations();
        double idle = SlackTolerance * Dense.Largest(ratios);
        return Array.ConvertAll(ratios, ratio => ratio < -idle ? double.PositiveInfinity : Math.Max(0, ratio));
    }

    public ElasticResult ToResult(Scenario scenario) => IsCollapsed ? Collapsed(scenario) : Solved(scenario);

    /// <summary>
    /// Force over capacity. A cable in compression has its force over its tensile capacity, which is negative.
    /// </summary>
    private double[] SignedUtilizations()
    {
        double[] ratios = Forces();
        for (int column = 0; column < ratios.Length; column++)
        {
            if (ratios[column] == 0)
                continue;
            var section = Solver.Sections[column];
            double area = Problem.ColumnAreas[column];
            bool isStrut = ratios[column] < 0 && !section.IsCable;
            ratios[column] /= isStrut ? -section.Compression(area) : section.Tension(area);
        }

        return ratios;
    }

    private ElasticResult Collapsed(Scenario scenario)
    {
        var structure = Problem.Structure;
        double largest = structure.AtNodes(Mode!).Max(movement => movement.Length);

        // A mode in which the nodes only turn has no translation to scale by.
        double scale = largest > 0 ? 1 / largest : 1;
        return new ElasticResult(Problem.Model, scenario, ResultStatus.Collapsed)
        {
            CollapseMode = structure.AtNodes(Dense.Scaled(Mode!, scale)),
        };
    }

    private ElasticResult Solved(Scenario scenario)
    {
        var structure = Problem.Structure;
        double[] forces = Forces();
        var utilizations = structure.GreatestByMember(Utilizations());
        var displacements = structure.AtNodes(Deformation!.Movement);
        double stress = Dense.Largest(utilizations.Values);
        return new ElasticResult(Problem.Model, scenario, ResultStatus.Solved)
        {
            Compliance = Compliance(),
            Displacement = Problem.Components.Largest(Components()),
            Stress = double.IsFinite(stress) ? stress : null,
            Displacements = displacements,
            Forces = structure.AxialForces(forces),
            Utilizations = utilizations,
            Reactions = Reactions.Of(Problem.Model, scenario.LoadCase, 1, forces),
            Warnings = [.. ElasticWarnings.Of(Solver, displacements, utilizations)],
        };
    }
}
