using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The intact truss's response to the load of a damaged state, from which an update goes on as from any other. A sudden
/// loss adds to the load, and so do the fixed-end forces that go with a lost beam. The load is then p + Σ cⱼaⱼ over the
/// damaged columns, so its strains are y + H c and its compliance is y·y + c·(2y + H c). It is for one thread and one
/// load case, and each response overwrites the last.
/// </summary>
/// <param name="influence">The intact truss.</param>
/// <param name="responses">The response to each aⱼ, by column.</param>
/// <param name="loadCase">A load case that the intact truss carries.</param>
internal sealed class ScenarioResponse(Influence influence, Response?[] responses, int loadCase)
{
    private double[]? strains;
    private double[]? components;
    private double[]? intactForces;

    /// <summary>Null where the response to some damaged column is not at hand.</summary>
    /// <param name="sections">The scenario.</param>
    /// <param name="isSudden">Whether the state is the sudden one.</param>
    public LoadResponse? In(ScenarioSections sections, bool isSudden)
    {
        var loaded = influence.Loads[loadCase]!;
        var spans = influence.Problem.Spans[loadCase];
        spans = spans is null ? null : spans with { Sections = sections, IsSudden = isSudden };
        int[] columns = sections.ChangedColumns;
        double Amount(int column) =>
            ((isSudden ? SuddenForce(sections, column) : 0) + (spans?.Released(column) ?? 0))
            * influence.InverseRoot[column];
        double[] amounts = Array.ConvertAll(columns, Amount);
        if (Dense.Largest(amounts) == 0)
            return loaded with { Spans = spans };

        loaded.Response.Strains.CopyTo(strains ??= new double[influence.Problem.ColumnCount], 0);
        loaded.Response.Components.CopyTo(components ??= new double[influence.ComponentCount], 0);
        double length = loaded.Response.Length;
        double largestTerms = loaded.LargestStrain;
        for (int k = 0; k < columns.Length; k++)
        {
            if (amounts[k] == 0)
                continue;
            if (responses[columns[k]] is not { } response)
                return null;
            Dense.Add(strains, amounts[k], response.Strains);
            Dense.Add(components, amounts[k], response.Components);
            length += Math.Abs(amounts[k]) * response.Length;
            largestTerms += Math.Abs(amounts[k]) * Math.Max(1, response.LargestStrain);
        }

        double compliance = loaded.Compliance;
        for (int k = 0; k < columns.Length; k++)
            compliance += amounts[k] * (loaded.Response.Strains[columns[k]] + strains[columns[k]]);

        // Errors go with the size of the terms, however they cancel.
        return new LoadResponse(
            new Response(strains, components, length),
            compliance,
            largestTerms,
            loaded.NegligibleWork
        )
        {
            Spans = spans,
        };
    }

    private double SuddenForce(ScenarioSections sections, int column)
    {
        intactForces ??= influence.Problem.IntactState(loadCase).Forces();
        return (influence.Problem.Model.DynamicFactor - 1) * sections.LostShare(column) * intactForces[column];
    }
}
