namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>The equilibrium and stiffness matrices and the loads of one scenario.</summary>
    /// <param name="scenario">It may be left out for the intact structure, if there is only one load case.</param>
    /// <exception cref="ArgumentException">The scenario is of another truss, or is needed and missing.</exception>
    public ScenarioMatrices Matrices(Scenario? scenario = null)
    {
        if (scenario is null && LoadCases.Count > 1)
            throw new ArgumentException(
                "The model has several load cases, and the matrices hold the loads of one. Give a scenario.",
                nameof(scenario)
            );
        return new ScenarioMatrices(this, Own(scenario ?? new Scenario(LoadCases[0])));
    }
}
