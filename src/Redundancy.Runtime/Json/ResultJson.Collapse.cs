using System.Text.Json;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    public static void WorstCase(this Utf8JsonWriter json, CollapseWorstCaseResult result)
    {
        json.Contract(null, result.CollapseFactor, null)
            .Objects("worst", result.Scenarios, each => json.Scenario(each, Measure.CollapseFactor))
            .Flag("worstCut", result.ScenariosCut)
            .Number("intactValue", result.IntactCollapseFactor)
            .Number("capacityRatio", result.CapacityRatio);
        if (result.Top.Count > 0)
            json.Objects("top", result.Top, each => json.Scenario(each, Measure.CollapseFactor));
        json.Sequence(result.Model, result.Worst)
            .Named(Measure.CollapseFactor)
            .Number("maxEvents", result.Model.MaxEvents)
            .Number("scenarioCount", result.ScenarioCount)
            .Number("mass", result.Model.Mass)
            .Model(result.Model);
    }

    public static void Collapse(this Utf8JsonWriter json, CollapseResult result) =>
        json.Contract(null, result.CollapseFactor, null)
            .Objects("worst", [result], each =>
                json.Scenario(each.Scenario, each.Status, null)
                    .Number("value", each.CollapseFactor)
                    .Carried(each.Status, each.CarriedShare)
            )
            .Flag("worstCut", false)
            .Sequence(result.Model, result)
            .ByMember("forces", result.Model, result.Forces)
            .ByNode("reactions", result.Model, result.Reactions, supportsOnly: true)
            .SuddenLoads(result.Model, result.SuddenLoads)
            .Named(Measure.CollapseFactor)
            .Model(result.Model);

    private static Utf8JsonWriter Sequence(this Utf8JsonWriter json, TrussModel model, CollapseResult? result)
    {
        if (result is not null)
            json.State(model, result.IsSudden);
        return json.Number("firstFailure", result?.FirstFailure)
            .Number("plasticFactor", result?.PlasticFactor)
            .Objects("sequence", result?.Steps ?? [], step => json.Step(step))
            .ByNode("collapseMode", model, result?.CollapseMode)
            .Texts("mechanismMembers", result?.MechanismMembers.Select(member => member.Id) ?? []);
    }

    private static void Step(this Utf8JsonWriter json, CollapseStep step) =>
        json.Number("loadFactor", step.LoadFactor)
            .Number("permanentShare", step.PermanentShare)
            .Number("displacement", step.Displacement)
            .Flag("atRest", step.IsAtRest)
            .Objects("changes", step.Changes, change =>
            {
                json.WriteString("member", change.Member.Id);
                json.Word("kind", change.Kind);
                json.Number("force", step.Forces[change.Member]).Number("heldShare", change.HeldShare);
            });
}
