using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// The uniform load along each member under one load case, per length and in the member's local axes: its distributed
/// loads and, if it has a rigid end, its weight. <see cref="Loading"/> already has half of it at each end node, so
/// this only adds the forces of a simple span between them. A lost member has none of those.
/// </summary>
internal sealed class SpanLoading(Assembly assembly, LoadCaseDefinition loadCase)
{
    private readonly TrussVector[] permanent = Distributed(assembly, loadCase.Permanent);
    private readonly TrussVector[] variable = Distributed(assembly, loadCase.Variable);

    public TrussVector Permanent(int member, double area) => WithWeight(permanent, loadCase.SelfWeight, member, area);

    public TrussVector Variable(int member, double area) =>
        WithWeight(variable, loadCase.VariableSelfWeight, member, area);

    /// <summary>The whole load on each member at a load factor.</summary>
    public TrussVector[] Total(double[] areas, double loadFactor)
    {
        TrussVector On(double area, int member) =>
            Geometry.Sum(Permanent(member, area), Geometry.Scale(Variable(member, area), loadFactor));
        return [.. areas.Select(On)];
    }

    private static TrussVector[] Distributed(Assembly assembly, EquatableArray<LoadDefinition> loads)
    {
        var sums = new TrussVector[assembly.Elements.Length];
        foreach (var (member, load) in assembly.DistributedLoads(loads))
            sums[member] = Geometry.Sum(sums[member], load);
        return sums;
    }

    private TrussVector WithWeight(TrussVector[] distributed, TrussVector? gravity, int member, double area)
    {
        if (assembly.Elements[member] is not Beam beam)
            return new TrussVector(0, 0, 0);
        var weight = Geometry.Scale(beam.WeightAlong(gravity ?? default), area);
        return beam.Axes.ToLocal(Geometry.Sum(distributed[member], weight));
    }
}
