using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The typical sizes of a valid truss, in its own units, against which a number can be judged.</summary>
internal sealed class Sizes
{
    public Sizes(TrussDefinition truss, Topology topology, double[] lengths)
    {
        Lengths = lengths;
        Materials = [.. topology.Material.Select(material => truss.Materials[material])];
        TypicalLength = Median(lengths);
        TypicalArea = Median(truss.Members.Select(member => member.Area).Where(area => area > 0));
        Volume = truss.Members.Select((member, i) => member.Area * lengths[i]).Sum();

        double Extent(int axis) => truss.Nodes.Max(node => node.At[axis]) - truss.Nodes.Min(node => node.At[axis]);
        Diagonal = new TrussVector(Extent(0), Extent(1), Extent(2)).Length;

        double load = truss.LoadCases.Max(c => c.Permanent.Concat(c.Variable).Sum(each => each.Force.Length));
        double strength = Materials.Max(material => material.YieldStress) * truss.Units.ForcePerStressArea();
        AreaForLoads = load / strength;
    }

    /// <summary>The length of each member.</summary>
    public double[] Lengths { get; }

    /// <summary>The material of each member.</summary>
    public MaterialDefinition[] Materials { get; }

    /// <summary>The median length.</summary>
    public double TypicalLength { get; }

    /// <summary>The median of the areas that are not zero; zero if all are.</summary>
    public double TypicalArea { get; }

    public double Volume { get; }

    /// <summary>The diagonal of the box around the nodes.</summary>
    public double Diagonal { get; }

    /// <summary>The area of the strongest material that yields under all the loads of the heaviest case.</summary>
    public double AreaForLoads { get; }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted.Length == 0 ? 0 : sorted[sorted.Length / 2];
    }
}
