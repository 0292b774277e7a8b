using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The typical sizes of a valid truss, in its own units, against which a number can be judged.</summary>
internal sealed class Sizes
{
    private readonly Topology topology;

    public Sizes(TrussDefinition truss, Topology topology, double[] lengths)
    {
        this.topology = topology;
        Lengths = lengths;
        Materials = [.. topology.Material.Select(material => truss.Materials[material])];
        TypicalLength = Median(JoinedLengths(truss));
        TypicalArea = Median(truss.Members.Select(member => member.Area).Where(area => area > 0));
        Volume = truss.Members.Select((member, i) => member.Area * lengths[i]).Sum();

        double Extent(int axis) => truss.Nodes.Max(node => node.At[axis]) - truss.Nodes.Min(node => node.At[axis]);
        Diagonal = new TrussVector(Extent(0), Extent(1), Extent(2)).Length;

        double load = truss.LoadCases.Max(c => c.Permanent.Concat(c.Variable).Sum(each => Resultant(each).Length));
        double strength = Materials.Max(material => material.YieldStress) * truss.Units.ForcePerStressArea();
        AreaForLoads = load / strength;
    }

    /// <summary>The length of each member.</summary>
    public double[] Lengths { get; }

    /// <summary>The material of each member.</summary>
    public MaterialDefinition[] Materials { get; }

    /// <summary>The median length. A beam that is divided into several members counts with its whole length.</summary>
    public double TypicalLength { get; }

    /// <summary>The median of the areas that are not zero; zero if all are.</summary>
    public double TypicalArea { get; }

    public double Volume { get; }

    /// <summary>The diagonal of the box around the nodes.</summary>
    public double Diagonal { get; }

    /// <summary>The area of the strongest material that yields under all the loads of the heaviest case.</summary>
    public double AreaForLoads { get; }

    /// <summary>The whole force of a load.</summary>
    public TrussVector Resultant(LoadDefinition load) =>
        load.Distributed is { } perLength
            ? Geometry.Scale(perLength, Lengths[topology.MemberIndex[load.Member!]])
            : load.Force;

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted.Length == 0 ? 0 : sorted[sorted.Length / 2];
    }

    /// <summary>For each member, the length of its run: members that are rigidly joined where no other meets.</summary>
    private IEnumerable<double> JoinedLengths(TrussDefinition truss)
    {
        if (!truss.Members.Any(member => member.HasRigidEnd))
            return Lengths;
        var members = Enumerable.Range(0, Lengths.Length);
        var ends = members
            .Select(i => new End(topology.From[i], i, truss.Members[i].IsRigidAtFrom))
            .Concat(members.Select(i => new End(topology.To[i], i, truss.Members[i].IsRigidAtTo)));
        var splices = ends.GroupBy(end => end.Node)
            .Where(atNode => atNode.Count() == 2 && atNode.All(end => end.IsRigid))
            .ToList();
        int[] first = [.. splices.Select(splice => splice.First().Member)];
        int[] second = [.. splices.Select(splice => splice.Last().Member)];
        var runs = ConnectionCheck.Parts(Lengths.Length, first, second);
        return runs.SelectMany(run => Enumerable.Repeat(run.Sum(i => Lengths[i]), run.Length));
    }

    private sealed record End(int Node, int Member, bool IsRigid);
}
