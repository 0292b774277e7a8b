using Redundancy.Definition;

namespace Redundancy.Tests.Validation;

/// <summary>A clean three-bar bracket with sections and actions, for tests to spoil.</summary>
internal static class SteelBracket
{
    public static TrussDefinition Steel { get; } = Builder().ToDefinition();

    public static TrussBuilder Builder() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 210000, unitWeight: 77)
            .AddSection("tube", SectionInput.Chs(60, 4))
            .AddNode("Low", (0, 0), Axes.XY)
            .AddNode("Mid", (0, 1), Axes.XY)
            .AddNode("High", (0, 2), Axes.XY)
            .AddNode("Tip", (1, 1))
            .AddMember("Strut", "Low", "Tip", "tube", group: "diagonals")
            .AddMember("Arm", "Mid", "Tip", "CHS 48.3x4")
            .AddMember("Tie", "High", "Tip", "tube", group: "diagonals")
            .AddAction("dead", (0, -1))
            .AddActionLoad("dead", "Tip", (0, -5))
            .AddAction("snow")
            .AddActionLoad("snow", "Tip", (0, -10))
            .AddLoadCase("ultimate")
            .SetMaxEvents("ultimate", 0)
            .AddPermanentAction("ultimate", "dead", 1.35)
            .AddVariableAction("ultimate", "snow", 1.5)
            .AddLoadCase("accidental")
            .AddPermanentAction("accidental", "dead")
            .AddVariableAction("accidental", "snow", 0.2);

    /// <summary>The same with another section in the diagonals.</summary>
    public static TrussDefinition Tube(this TrussDefinition truss, SectionInput section) =>
        truss with
        {
            Sections = new([section.Named("tube")]),
        };

    public static TrussDefinition Action(
        this TrussDefinition truss,
        int index,
        Func<ActionDefinition, ActionDefinition> change
    ) => truss with { Actions = truss.Actions.Select((action, i) => i == index ? change(action) : action).ToArray() };

    /// <summary>Asserts that the findings are exactly these, each as "id path".</summary>
    public static void GivesAt(this TrussDefinition truss, params string[] expected) =>
        Assert.Equal(expected, truss.Problems().Select(problem => $"{problem.Rule.Id} {problem.Path}"));

    public static void GivesAt(this TrussBuilder builder, params string[] expected) =>
        Assert.Equal(expected, builder.Check().Select(finding => $"{finding.Id} {finding.Path}"));
}
