using System.Text.Json;
using Redundancy.Measures;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    /// <summary>Times are given to the millisecond.</summary>
    private const int SecondsDecimals = 3;

    public static void Design(this Utf8JsonWriter json, DesignResult result, bool contradicted) =>
        json.DesignKeys(result, contradicted).Model(result.Start);

    /// <summary>The design at the greatest α, and then every step.</summary>
    public static void Sweep(this Utf8JsonWriter json, IReadOnlyList<DesignResult> sweep)
    {
        json.Design(sweep[^1], contradicted: false);
        json.Objects("sweep", sweep, step =>
        {
            json.Word("status", step.Status).DesignKeys(step, contradicted: false).Texts("warnings", step.Warnings);
        });
    }

    /// <summary>
    /// The load factor or value, and the worst scenario, are those at the rated α; the intact truss's where it fails.
    /// A rating that the check contradicts is undecided.
    /// </summary>
    public static void Rating(this Utf8JsonWriter json, RatingResult result, bool contradicted)
    {
        if ((result.Design ?? result.Next) is { } design)
        {
            json.DesignKeys(design, contradicted);
        }
        else
        {
            ScenarioValue[] rated =
            [
                .. result
                    .Steps.Where(step => step.Requirement.MaxEvents <= (result.Redundancy ?? 0))
                    .TakeLast(1)
                    .Select(step => step.Worst),
            ];
            double? value = rated.FirstOrDefault()?.Value;
            bool plastic = KnownMeasures.Of(result.Measure).IsPlastic;
            json.Contract(plastic ? value : null, plastic ? null : value, null)
                .Objects("worst", rated, worst => json.Scenario(worst, result.Measure));

            // A rating keeps one scenario for each α, so with any damage others may tie.
            json.Flag("worstCut", result.Redundancy > 0 || result.Model.LoadCases.Count > 1);
            if (result.IsMaximized)
                json.Number("volume", null).Number("mass", null).Number("areas", null).Sections(null);
        }

        json.Number("redundancy", contradicted ? null : result.Redundancy);
        json.Word("outcome", contradicted ? RatingOutcome.Undecided : result.Outcome);
        if (result.Breaking is { } breaking)
        {
            json.WriteStartObject("breaking");
            json.Scenario(breaking, result.Measure).WriteEndObject();
        }
        else
        {
            json.WriteNull("breaking");
        }

        json.Requirements("steps", result.Steps, contradicted)
            .Named(result.Measure)
            .Number("limit", result.Limit)
            .Model(result.Model);
    }

    /// <summary>Several requirements have no one worst case: each has its own.</summary>
    public static void Checked(this Utf8JsonWriter json, RequirementsResult result, bool contradicted) =>
        json.NoWorstCase().Requirements("requirements", result.Requirements, contradicted).Model(result.Model);

    private static Utf8JsonWriter DesignKeys(this Utf8JsonWriter json, DesignResult result, bool contradicted)
    {
        json.Contract(result.LoadFactor, result.Value, result.Bound)
            .Number("gap", result.Gap)
            .Flag("local", result.IsLocal);
        if (result.Status == ResultStatus.Infeasible)
            json.Objects("worst", result.InfeasibleScenarios, scenario =>
                    json.Scenario(scenario, ResultStatus.Infeasible, null)
                )
                .Flag("worstCut", false);
        else if (result.ElasticWorstCase is { } elastic)
            json.Worst(elastic);
        else if (result.StabilityWorstCase is { } stability)
            json.Worst(stability);
        else if (result.CustomWorstCase is { } custom)
            json.Worst(custom);
        else
            json.Worst(result.WorstCase);
        json.Number("volume", result.Volume)
            .Number("mass", result.Design?.Mass)
            .ByMember("areas", result.Start, result.Design?.Areas);
        json.Sections(result.Design)
            .Flag("fromCatalogues", result.FromCatalogues)
            .Texts("infeasibleGroups", result.InfeasibleGroups);
        return json.Word("objective", result.Objective)
            .Number("maxEvents", result.Start.MaxEvents)
            .Requirements("requirements", result.Requirements, contradicted)
            .Objects("history", result.History, step =>
                json.Number("step", step.Number)
                    .Number("seconds", Math.Round(step.Elapsed.TotalSeconds, SecondsDecimals))
                    .Number("value", step.Value)
                    .Number("bound", step.Bound)
            );
    }

    private static Utf8JsonWriter Requirements(
        this Utf8JsonWriter json,
        string key,
        IReadOnlyList<RequirementResult> results,
        bool contradicted
    ) => json.Objects(key, results, each =>
        {
            var required = each.Requirement;
            json.Named(required.Measure)
                .Number("limit", required.Limit)
                .Number("maxEvents", required.MaxEvents)
                .Flag("met", contradicted && each.IsMet ? null : each.IsMet)
                .Scenario(each.Worst, required.Measure);
        });
}
