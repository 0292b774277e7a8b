using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>A factor that has a name but is not yet offered. Every use of it is refused.</summary>
internal sealed class UnofferedMeasure(string name, Objective objective) : IKnownMeasure
{
    public Sense Sense => Sense.GreaterIsBetter;

    public Objective Objective => objective;

    public bool IsConvex => false;

    public bool IsPlastic => false;

    public string ShortName => name;

    public string Name(TrussModel model) => name;

    public string? Unit(TrussModel model) => null;

    public void RequireData(TrussModel model) => throw Refusal();

    public ScenarioValue Worst(TrussModel model, Work work) => throw Refusal();

    public WorstOfEachEvent WorstByEvent(TrussModel model, Work work) => throw Refusal();

    public ScenarioValue? WithEveryEvent(TrussModel model, Work work) => throw Refusal();

    public IGoal Goal(AreaSpace space, Requirement requirement, Work work) => throw Refusal();

    public Sample Sample(TrussModel design, Work work) => throw Refusal();

    public DesignWorstCase Describe(TrussModel design, double knownValue, Work work) => throw Refusal();

    public IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario) => throw Refusal();

    private NotSupportedException Refusal() => new($"The measure '{name}' is not yet offered.");
}
