using Redundancy.Definition;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Statics;

namespace Redundancy.Reports;

/// <summary>A member as damage leaves it, in the model's length and force.</summary>
/// <param name="Member">The member.</param>
/// <param name="Definition">Its ends.</param>
/// <param name="Axes">Its local axes.</param>
/// <param name="Area">Its area.</param>
/// <param name="SpanLoad">The load that bends it between its nodes, with its weight, in global axes.</param>
internal sealed record ExportedMember(
    Member Member,
    MemberDefinition Definition,
    MemberAxes Axes,
    double Area,
    TrussVector SpanLoad
)
{
    public double SecondMomentY { get; init; }

    public double SecondMomentZ { get; init; }

    public double TorsionConstant { get; init; }
}

/// <summary>
/// A scenario as another program needs it, and our answer to it. The members and loads are worked out here from the
/// definition, and not taken from the matrices, so that a fault in those shows as a difference.
/// </summary>
internal sealed class ExportedScenario
{
    private readonly double lengthsPerArea;

    public ExportedScenario(TrussModel original, Scenario scenario, double loadFactor, Work work)
    {
        Model = loadFactor == 1 ? original : AtLoadFactor(original, loadFactor);
        Scenario = Model.Scenario(scenario.LoadCase.Index, scenario.Events.Select(each => each.Index));
        LoadFactor = loadFactor;
        lengthsPerArea = Model.Units.SquareLengthsPerArea();

        var problem = new ElasticProblem(Model, work);
        var sections = Model.SectionsIn(Scenario);
        var state = ScenarioStates.Of(problem, sections, Scenario.LoadCase.Index, work).All[^1];
        Result = state.ToResult(Scenario);
        Mechanisms = state.IsCollapsed
            ? []
            : new StiffnessFactor(problem, sections, state.Slack, work).Mechanisms.Basis;

        Loads = new NodalLoad[Model.Nodes.Count];
        Members = [.. Carrying()];
        for (int node = 0; state.SuddenLoad is { } sudden && node < Loads.Length; node++)
            AddLoad(node, Structure.Freedoms.AtNode(node, sudden), Structure.Freedoms.MomentAt(node, sudden));
    }

    public TrussModel Model { get; }

    public Scenario Scenario { get; }

    public double LoadFactor { get; }

    public ElasticResult Result { get; }

    public Structure Structure => Model.Structure;

    /// <summary>The movements that nothing resists and no load drives, over the degrees of freedom.</summary>
    public IReadOnlyList<SparseVector> Mechanisms { get; }

    /// <summary>Those that are neither lost, nor without area, nor slack.</summary>
    public ExportedMember[] Members { get; }

    /// <summary>The load on each node, with half of what lies along each of its members.</summary>
    public NodalLoad[] Loads { get; }

    public bool IsFrame => Array.Exists(Members, member => member.Definition.HasRigidEnd);

    /// <summary>A modulus in the model's force over its length squared.</summary>
    public double InDeckUnits(double? modulus) => (modulus ?? 0) * Model.Units.ForcePerStressArea() / lengthsPerArea;

    private static TrussVector? Sum(TrussVector? a, TrussVector? b, double factor) =>
        (a ?? b) is { } any
            ? Geometry.OfDimension(
                any.Dimension,
                Along(a, b, factor, 0),
                Along(a, b, factor, 1),
                Along(a, b, factor, 2)
            )
            : default(TrussVector?);

    private static double Along(TrussVector? a, TrussVector? b, double factor, int axis) =>
        (a?[axis] ?? 0) + factor * (b?[axis] ?? 0);

    /// <summary>The model whose whole load is that of another at a load factor.</summary>
    private static TrussModel AtLoadFactor(TrussModel model, double factor)
    {
        LoadCaseDefinition Scaled(LoadCaseDefinition loadCase) =>
            loadCase with
            {
                SelfWeight = Sum(loadCase.SelfWeight, loadCase.VariableSelfWeight, factor),
                VariableSelfWeight = null,
                Variable = loadCase.Variable.Select(load => load.Times(factor)).ToArray(),
            };
        return model.Rebuilt(
            model.Definition with
            {
                LoadCases = model.Structure.Assembly.Truss.LoadCases.Select(Scaled).ToArray(),
            }
        );
    }

    /// <summary>Puts every load on the nodes, and returns the members that carry them.</summary>
    private IEnumerable<ExportedMember> Carrying()
    {
        var loadCase = Scenario.LoadCase.Definition;
        var loads = loadCase.Permanent.Concat(loadCase.Variable).ToLookup(load => load.Member);
        foreach (var load in loads[null])
            AddLoad(Structure.Topology.NodeIndex[load.Node!], load.Force, load.Moment ?? default);

        var gravity = Sum(loadCase.SelfWeight, loadCase.VariableSelfWeight, 1) ?? default;
        double[] shares = Scenario.Shares();
        var slack = Result.SlackCables.Select(cable => cable.Index).ToHashSet();
        foreach (var member in Model.Members)
        {
            double area = Model.Areas[member] * lengthsPerArea;
            var weight = Geometry.Scale(gravity, area * (member.Material.UnitWeight ?? 0));
            var spanLoad = loads[member.Id].Select(load => load.Distributed!.Value).Aggregate(weight, Geometry.Sum);
            AddLoad(member.From.Index, Geometry.Scale(spanLoad, member.Length / 2), default);
            AddLoad(member.To.Index, Geometry.Scale(spanLoad, member.Length / 2), default);
            if (area * shares[member.Index] > 0 && !slack.Contains(member.Index))
                yield return Damaged(member, area, shares[member.Index], spanLoad);
        }
    }

    /// <summary>Another area makes a similar section, and damage leaves a share of each stiffness.</summary>
    private ExportedMember Damaged(Member member, double area, double share, TrussVector spanLoad)
    {
        var assembly = Structure.Assembly;
        if (Result.IsSudden)
            spanLoad = Geometry.Scale(spanLoad, SuddenLoss.SpanFactor(Model, 1 - share));
        var section = assembly.CrossSections[member.Index]?.Properties;
        double Scaled(double? moment) => share * moment * area * area / (section?.Area * section?.Area) ?? 0;
        return new(
            member,
            assembly.Truss.Members[member.Index],
            assembly.Elements[member.Index].Axes,
            share * area,
            spanLoad
        )
        {
            SecondMomentY = Scaled(section?.SecondMomentY),
            SecondMomentZ = Scaled(section?.SecondMomentZ),
            TorsionConstant = Scaled(section?.TorsionConstant),
        };
    }

    private void AddLoad(int node, TrussVector force, TrussVector moment) =>
        Loads[node] = new NodalLoad(Geometry.Sum(Loads[node].Force, force), Geometry.Sum(Loads[node].Moment, moment));
}
