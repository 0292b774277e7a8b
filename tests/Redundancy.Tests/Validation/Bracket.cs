using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Tests.Validation;

/// <summary>A clean three-bar bracket for tests to spoil, and the findings on it as text.</summary>
internal static class Bracket
{
    public static TrussDefinition Clean { get; } = Builder().ToDefinition();

    public static TrussBuilder Builder() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200)
            .AddNode("Low", (0, 0), Axes.XY)
            .AddNode("Mid", (0, 1), Axes.XY)
            .AddNode("High", (0, 2), Axes.XY)
            .AddNode("Tip", (1, 1))
            .AddMember("Strut", "Low", "Tip", 1000)
            .AddMember("Arm", "Mid", "Tip", 1000)
            .AddMember("Tie", "High", "Tip", 1000)
            .AddLoadCase("snow")
            .AddVariableLoad("snow", "Tip", (0, -10));

    public static TrussDefinition Material(
        this TrussDefinition truss,
        Func<MaterialDefinition, MaterialDefinition> change
    ) => truss with { Materials = Change(truss.Materials, 0, change) };

    public static TrussDefinition Node(
        this TrussDefinition truss,
        int index,
        Func<NodeDefinition, NodeDefinition> change
    ) => truss with { Nodes = Change(truss.Nodes, index, change) };

    public static TrussDefinition Member(
        this TrussDefinition truss,
        int index,
        Func<MemberDefinition, MemberDefinition> change
    ) => truss with { Members = Change(truss.Members, index, change) };

    public static TrussDefinition Case(
        this TrussDefinition truss,
        Func<LoadCaseDefinition, LoadCaseDefinition> change
    ) => truss with { LoadCases = Change(truss.LoadCases, 0, change) };

    public static List<Problem> Problems(this TrussDefinition truss)
    {
        var problems = Validator.CheckDefinition(truss);
        return problems.Any(problem => problem.Rule.Severity == Severity.Error)
            ? problems
            : [.. problems, .. Validator.CheckStatics(truss)];
    }

    /// <summary>Asserts that the findings are exactly these, each as "id path: message".</summary>
    public static void Gives(this TrussDefinition truss, params string[] expected) =>
        Assert.Equal(
            string.Join('\n', expected),
            string.Join('\n', truss.Problems().Select(p => $"{p.Rule.Id} {p.Path}: {p.Message}"))
        );

    public static void Gives(this TrussBuilder builder, params string[] expected) =>
        Assert.Equal(
            string.Join('\n', expected),
            string.Join('\n', builder.Check().Select(f => $"{f.Id} {f.Path}: {f.Message}"))
        );

    private static T[] Change<T>(EquatableArray<T> items, int index, Func<T, T> change) =>
        [.. items.Select((item, i) => i == index ? change(item) : item)];
}
