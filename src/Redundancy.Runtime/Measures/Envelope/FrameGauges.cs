using Redundancy.Elastic;
using Redundancy.Statics;

namespace Redundancy.Measures.Envelope;

/// <summary>
/// The gauges that only a frame has: the section forces at both ends of each member and anywhere along it, and the
/// reactions. Each of these groups has three forces and three moments, and each of those has two gauges: one for its
/// greatest value, and one for the negative of its least. Moments are divided by a length, so that all are forces.
/// </summary>
internal sealed class FrameGauges
{
    private const int Components = 6;
    private const int FirstMoment = 3;
    private const int PerGroup = 2 * Components;
    private const int GroupsPerMember = 3;

    private readonly TrussModel model;
    private readonly int first;
    private readonly double arm;
    private readonly Node[] supports;

    /// <summary>For each support, the reaction to a unit of each column that ends there.</summary>
    private readonly (int Column, NodalLoad Reaction)[][] columnsAt;

    /// <summary>By load case and node, the reaction to the loads that act on the node itself.</summary>
    private readonly NodalLoad[][] direct;

    /// <param name="model">The frame.</param>
    /// <param name="first">The index of its first gauge.</param>
    public FrameGauges(TrussModel model, int first)
    {
        this.model = model;
        this.first = first;
        arm = model.Members.Average(member => member.Length);
        supports = [.. model.Nodes.Where(node => node.IsSupport)];
        columnsAt = Array.ConvertAll(supports, node => ColumnsAt(node.Index).ToArray());
        double[] none = new double[model.Structure.Assembly.ColumnCount];
        direct = [.. model.LoadCases.Select(loadCase => Reactions.ByNode(model, loadCase, 1, none))];
    }

    /// <summary>The index after its last gauge.</summary>
    public int End => GroupOfSupport(supports.Length);

    public void Read(int loadCase, double[] forces, SpanLoads spans, double[] readings)
    {
        for (int member = 0; member < model.Members.Count; member++)
        {
            var span = spans.Along(member, forces);
            int atFrom = GroupOfMember(member);
            int atTo = atFrom + PerGroup;
            int along = atTo + PerGroup;
            Set(readings, atFrom, span.At(0));
            Set(readings, atTo, span.At(1));
            for (int k = 0; k < PerGroup; k++)
                readings[along + k] = Math.Max(readings[atFrom + k], readings[atTo + k]);
            Widen(readings, along, FirstMoment + 1, span.At(span.VertexOfMy).My / arm);
            Widen(readings, along, FirstMoment + 2, span.At(span.VertexOfMz).Mz / arm);
        }

        for (int support = 0; support < supports.Length; support++)
        {
            var sum = direct[loadCase][supports[support].Index];
            foreach (var (column, reaction) in columnsAt[support])
                sum = sum.Plus(forces[column], reaction);
            var (force, moment) = sum;
            Set(readings, GroupOfSupport(support), [force.X, force.Y, force.Z, moment.X, moment.Y, moment.Z]);
        }
    }

    /// <summary>The envelopes of a member, from the greatest reading of each gauge.</summary>
    public (SectionEnvelope AtFrom, SectionEnvelope AtTo, SectionEnvelope Along) Of(
        Member member,
        Func<int, ExtremeValue> greatest
    )
    {
        SectionEnvelope Group(int k) => new(RangesOf(GroupOfMember(member.Index) + k * PerGroup, greatest));
        return (Group(0), Group(1), Group(2));
    }

    /// <summary>The envelopes of the reactions, from the greatest reading of each gauge.</summary>
    public ReactionEnvelope[] OfSupports(Func<int, ExtremeValue> greatest) =>
        [.. supports.Select((node, k) => new ReactionEnvelope(node, RangesOf(GroupOfSupport(k), greatest)))];

    private static void Widen(double[] readings, int group, int component, double value)
    {
        int gauge = group + 2 * component;
        readings[gauge] = Math.Max(readings[gauge], value);
        readings[gauge + 1] = Math.Max(readings[gauge + 1], -value);
    }

    private int GroupOfMember(int member) => first + member * GroupsPerMember * PerGroup;

    private int GroupOfSupport(int support) => GroupOfMember(model.Members.Count) + support * PerGroup;

    private double ArmOf(int component) => component < FirstMoment ? 1 : arm;

    private void Set(double[] readings, int group, SectionForces forces) =>
        Set(readings, group, [forces.N, forces.Vy, forces.Vz, forces.T, forces.My, forces.Mz]);

    private void Set(double[] readings, int group, ReadOnlySpan<double> values)
    {
        for (int component = 0; component < Components; component++)
        {
            double reading = values[component] / ArmOf(component);
            readings[group + 2 * component] = reading;
            readings[group + 2 * component + 1] = -reading;
        }
    }

    private ForceRange[] RangesOf(int group, Func<int, ExtremeValue> greatest)
    {
        ForceRange RangeOf(int component) =>
            new(
                least: greatest(group + 2 * component + 1).Times(-ArmOf(component)),
                greatest: greatest(group + 2 * component).Times(ArmOf(component))
            );
        return [.. Enumerable.Range(0, Components).Select(RangeOf)];
    }

    private IEnumerable<(int Column, NodalLoad Reaction)> ColumnsAt(int node)
    {
        var assembly = model.Structure.Assembly;
        for (int member = 0; member < assembly.Elements.Length; member++)
        {
            var element = assembly.Elements[member];
            if (element.From != node && element.To != node)
                continue;
            for (int column = 0; column < element.ColumnCount; column++)
            {
                var load = element.From == node ? element.Column(column).AtFrom : element.Column(column).AtTo;
                yield return (assembly.FirstColumn[member] + column, Reactions.HeldPart(model.Structure, node, load));
            }
        }
    }
}
