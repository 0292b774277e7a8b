using System.Text.Json;

namespace Redundancy.Json;

/// <summary>The JSON keys of each kind of result. Other programs depend on them: add, but never rename.</summary>
internal static partial class ResultJson
{
    /// <summary>The numbers that every object has.</summary>
    private static Utf8JsonWriter Contract(
        this Utf8JsonWriter json,
        double? loadFactor,
        double? value,
        double? bound
    ) => json.Number("loadFactor", loadFactor).Number("value", value).Number("bound", bound);

    public static Utf8JsonWriter Model(this Utf8JsonWriter json, TrussModel model)
    {
        json.WriteStartObject("units");
        json.WriteString("length", model.Units.LengthSymbol);
        json.WriteString("area", model.Units.AreaSymbol);
        json.WriteString("force", model.Units.ForceSymbol);
        json.WriteString("stress", model.Units.StressSymbol);
        json.WriteEndObject();
        return json.Word("scale", model.Scale).Number("dynamicFactor", model.DynamicFactor);
    }

    /// <summary>The numbers that every object has, for a result without a worst case of its own.</summary>
    public static Utf8JsonWriter NoWorstCase(this Utf8JsonWriter json) =>
        json.Contract(null, null, null).Scenarios("worst", []);

    public static Utf8JsonWriter Scenario(this Utf8JsonWriter json, Scenario scenario)
    {
        json.Texts("events", scenario.Events.Select(damage => damage.Id));
        json.WriteString("loadCase", scenario.LoadCase.Id);
        return json;
    }

    public static void Finding(this Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("id", finding.Id);
        json.Word("severity", finding.Severity);
        json.WriteString("message", finding.Message);
        json.WriteString("path", finding.Path);
        json.WriteString("file", finding.File);
        if (finding.Sheet is not null)
            json.WriteString("sheet", finding.Sheet);
        json.Number("line", finding.Line).Number("column", finding.Column);
    }

    public static void Check(this Utf8JsonWriter json, TrussModel model) =>
        json.NoWorstCase()
            .Number("maxEvents", model.MaxEvents)
            .Number("dimension", model.Dimension)
            .Number("nodeCount", model.Nodes.Count)
            .Number("memberCount", model.Members.Count)
            .Number("loadCaseCount", model.LoadCases.Count)
            .Number("eventCount", model.Events.Count)
            .Number("volume", model.Volume)
            .Number("mass", model.Mass)
            .Sections(model)
            .Model(model);

    public static void WorstCase(this Utf8JsonWriter json, WorstCaseResult result)
    {
        json.Contract(result.LoadFactor, null, result.Bound).Worst(result);
        json.Number("intactLoadFactor", result.IntactLoadFactor).Number("capacityRatio", result.CapacityRatio);
        if (result.Top.Count > 0)
            json.Scenarios("top", result.Top);
        json.Named(Measure.LoadFactor)
            .Number("maxEvents", result.Model.MaxEvents)
            .Number("scenarioCount", result.ScenarioCount)
            .Number("mass", result.Model.Mass)
            .Model(result.Model);
    }

    public static void Limit(this Utf8JsonWriter json, LimitResult result) =>
        json.Contract(result.LoadFactor, null, result.LoadFactor)
            .Scenarios("worst", [result])
            .Flag("worstCut", false)
            .ByMember("forces", result.Model, result.Forces)
            .ByNode("reactions", result.Model, result.Reactions, supportsOnly: true)
            .Frame(result.Model, result.MemberForces, result.ReactionMoments)
            .SuddenLoads(result.Model, result.SuddenLoads)
            .AboutAxes("suddenMoments", result.Model, result.SuddenMoments)
            .ByNode("collapseMode", result.Model, result.CollapseMode)
            .AboutAxes("collapseRotations", result.Model, result.CollapseRotations)
            .Hinges(result)
            .Texts("yieldingMembers", result.YieldingMembers.Select(member => member.Id))
            .Texts("nonUniqueForces", result.NonUniqueForces.Select(member => member.Id))
            .Flag("uniqueReactions", result.Forces is null ? null : result.HasUniqueReactions)
            .Named(Measure.LoadFactor)
            .Model(result.Model);

    private static Utf8JsonWriter Scenarios(
        this Utf8JsonWriter json,
        string key,
        IReadOnlyList<LimitResult> scenarios
    ) =>
        json.Objects(key, scenarios, result =>
            json.Scenario(result.Scenario, result.Status, result.LoadFactor)
                .Carried(result.Status, result.CarriedShare)
                .State(result.Model, result.IsSudden)
                .Hinges(result)
        );

    /// <summary>The share of the permanent load, where the scenario has collapsed.</summary>
    private static Utf8JsonWriter Carried(this Utf8JsonWriter json, ResultStatus status, double? share) =>
        status == ResultStatus.Collapsed ? json.Number("carriedShare", share) : json;

    /// <summary>Which state governs, where there are two.</summary>
    private static Utf8JsonWriter State(this Utf8JsonWriter json, TrussModel model, bool isSudden)
    {
        if (model.DynamicFactor > 1)
            json.WriteString("state", isSudden ? "sudden" : "static");
        return json;
    }

    private static Utf8JsonWriter SuddenLoads(this Utf8JsonWriter json, TrussModel model, NodeVectors? loads) =>
        model.DynamicFactor > 1 ? json.ByNode("suddenLoads", model, loads) : json;

    private static Utf8JsonWriter Named(this Utf8JsonWriter json, Measure measure) => json.Word("measure", measure);

    private static Utf8JsonWriter Worst(this Utf8JsonWriter json, WorstCaseResult? result) =>
        json.Scenarios("worst", result?.Scenarios ?? []).Flag("worstCut", result?.ScenariosCut ?? false);

    private static Utf8JsonWriter Scenario(
        this Utf8JsonWriter json,
        Scenario scenario,
        ResultStatus status,
        double? loadFactor
    ) => json.Scenario(scenario).Word("status", status).Number("loadFactor", loadFactor);
}
