using Redundancy.Definition;

namespace Redundancy.Reports;

/// <summary>
/// The loads of one load case against the reactions of the intact structure. The loads are added up from the input,
/// without the matrices of the analysis, and the reactions come from the member forces that the analysis found.
/// </summary>
internal sealed class Balance
{
    /// <summary>
    /// The analyses balance each node to 1e-8, and a whole structure may add up a thousand such errors.
    /// </summary>
    private const double Tolerance = 1e-5;

    public Balance(
        TrussModel model,
        LoadCase loadCase,
        ResultStatus status,
        double loadFactor,
        NodeVectors? reactions,
        NodeVectors? moments
    )
    {
        LoadCase = loadCase;
        Status = status;
        LoadFactor = loadFactor;
        Reactions = reactions;
        ReactionMoments = moments;
        var origin = Origin(model).At;
        Loads = new(origin);
        AddLoads(model, loadCase.Definition.Permanent, loadCase.SelfWeight, 1);
        AddLoads(model, loadCase.Definition.Variable, loadCase.VariableSelfWeight, loadFactor);
        if (reactions is null)
            return;

        Supports = new(origin);
        foreach (var node in model.Nodes.Where(node => node.IsSupport))
        {
            Supports.AddForce(node.At, reactions[node]);
            Supports.AddMoment(moments?[node] ?? default);
        }

        // A moment counts as a force at the greatest distance, so that either kind of load gives a scale for both.
        double size = model.Nodes.Max(node => Geometry.Difference(node.At, origin).Length);
        Scale = Math.Max(Loads.GrossForce, Loads.GrossMoment / size);
        MomentScale = Scale * size;
        double force = Geometry.Sum(Loads.Force, Supports.Force).Length;
        double moment = Geometry.Sum(Loads.Moment, Supports.Moment).Length;
        Imbalance = Scale > 0 ? Math.Max(force / Scale, moment / MomentScale) : 0;
    }

    public LoadCase LoadCase { get; }

    /// <summary>That of the analysis.</summary>
    public ResultStatus Status { get; }

    /// <summary>The factor on the variable load.</summary>
    public double LoadFactor { get; }

    public Resultant Loads { get; }

    /// <summary>Null where the analysis gave no reactions.</summary>
    public Resultant? Supports { get; }

    public NodeVectors? Reactions { get; }

    public NodeVectors? ReactionMoments { get; }

    /// <summary>The size of the loads as a force, and below as a moment.</summary>
    public double Scale { get; }

    public double MomentScale { get; }

    /// <summary>What the two sides leave over, as a share of the loads.</summary>
    public double? Imbalance { get; }

    public bool Fails => Imbalance is not (null or <= Tolerance);

    /// <summary>The node about which moments are taken. The origin of the coordinates may be far away.</summary>
    public static Node Origin(TrussModel model) => model.Nodes.FirstOrDefault(node => node.IsSupport) ?? model.Nodes[0];

    private static TrussVector Middle(Member member) => Geometry.Scale(Geometry.Sum(member.From.At, member.To.At), 0.5);

    private void AddLoads(TrussModel model, IEnumerable<LoadDefinition> loads, TrussVector? gravity, double factor)
    {
        foreach (var load in loads.Select(load => load.Times(factor)))
        {
            if (load.Distributed is { } perLength && model.Members[load.Member!] is var member)
            {
                Loads.AddForce(Middle(member), Geometry.Scale(perLength, member.Length));
                continue;
            }

            Loads.AddForce(model.Nodes[load.Node!].At, load.Force);
            Loads.AddMoment(load.Moment ?? default);
        }

        foreach (var member in model.Members)
            Loads.AddForce(
                Middle(member),
                Geometry.Scale(gravity ?? default, factor * Resultant.WeightOf(model, member))
            );
    }
}
