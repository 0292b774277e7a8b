using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The intact truss's response to the load of a sudden state, from which an update goes on as from any other. That
/// load is p + Σ cⱼaⱼ over the damaged columns, so its strains are y + H c and its compliance is y·y + c·(2y + H c). It
/// is for one thread, and each response overwrites the last.
/// </summary>
/// <param name="influence">The intact truss.</param>
/// <param name="responses">The response to each aⱼ, by column.</param>
internal sealed class SuddenResponse(Influence influence, Response?[] responses)
{
    private readonly double[] strains = new double[influence.Problem.ColumnCount];
    private readonly double[] components = new double[influence.ComponentCount];
    private readonly double[]?[] intactForces = new double[influence.Problem.Loads.Length][];

    /// <summary>Null where the response to some damaged column is not at hand.</summary>
    /// <param name="sections">The scenario.</param>
    /// <param name="loadCase">A load case that the intact truss carries.</param>
    public LoadResponse? In(ScenarioSections sections, int loadCase)
    {
        var problem = influence.Problem;
        var loaded = influence.Loads[loadCase]!;
        double[] forces = intactForces[loadCase] ??= problem.IntactState(loadCase).Forces();
        double excess = problem.Model.DynamicFactor - 1;
        double Amount(int column) =>
            excess * sections.LostShare(column) * forces[column] * influence.InverseRoot[column];

        loaded.Response.Strains.CopyTo(strains, 0);
        loaded.Response.Components.CopyTo(components, 0);
        double length = loaded.Response.Length;
        double largestTerms = loaded.LargestStrain;
        foreach (int column in sections.ChangedColumns)
        {
            double amount = Amount(column);
            if (amount == 0)
                continue;
            if (responses[column] is not { } response)
                return null;
            Dense.Add(strains, amount, response.Strains);
            Dense.Add(components, amount, response.Components);
            length += Math.Abs(amount) * response.Length;
            largestTerms += Math.Abs(amount) * Math.Max(1, response.LargestStrain);
        }

        double compliance = loaded.Compliance;
        foreach (int column in sections.ChangedColumns)
            compliance += Amount(column) * (loaded.Response.Strains[column] + strains[column]);

        // Errors go with the size of the terms, however they cancel.
        return new LoadResponse(
            new Response(strains, components, length),
            compliance,
            largestTerms,
            loaded.NegligibleWork
        );
    }
}
