using Redundancy.Numerics;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Plastic.Frames;

/// <summary>A plastic hinge in a mode of any scale.</summary>
/// <param name="Member">The index of its beam.</param>
/// <param name="Place">A share of the length.</param>
/// <param name="Strain">Its extension and its two rotations.</param>
/// <param name="Twist">Its rotation about the member.</param>
internal sealed record Hinge(int Member, double Place, Resultants Strain, double Twist = 0)
{
    public double Rotation => double.Hypot(Strain.My, Strain.Mz);
}

/// <summary>What a collapse mode of a fibre model does to the members, in terms that outlive that model.</summary>
/// <param name="Members">The indices of the members that yield.</param>
/// <param name="Hinges">The hinges, member by member and along each.</param>
internal sealed record FrameYield(int[] Members, Hinge[] Hinges)
{
    /// <summary>A rotation below this share of the mode's largest entry may be a solver's tolerance.</summary>
    private const double VisibleRotation = 1e-6;

    /// <summary>Sections this near each other lie on the two sides of one hinge.</summary>
    private const double SameHinge = 0.01;

    /// <summary>A load factor that the true stress blocks of the shapes do not exceed, where it is known.</summary>
    public double? BoundOfShapes { get; init; }

    /// <summary>A state of a fibre model as one of its frame.</summary>
    /// <param name="fibres">The fibre model.</param>
    /// <param name="capacities">Those of the scenario.</param>
    /// <param name="state">A state that is not unbounded.</param>
    public static LimitState OnFrame(TrussModel fibres, Capacities capacities, LimitState state)
    {
        double[] mode = Dense.Scaled(state.Mode!, 1 / Dense.Largest(state.Mode));
        int[] members = [.. LimitState.YieldingMembers(fibres.Structure, capacities, mode).Select(each => each.Index)];
        var hinges = members.SelectMany(member => HingesOf(fibres.Structure, member, mode));
        return state with
        {
            Forces = state.Forces is null ? null : FibreFields.OnFrame(fibres, state.Forces),
            Mode = mode[..fibres.Frame.Structure.Matrix.RowCount],
            Yield = new FrameYield(members, [.. hinges]),
        };
    }

    /// <summary>The sections of a beam that clearly turn in a mode whose largest entry has a given size.</summary>
    public static IEnumerable<Hinge> Turning(Structure structure, int member, double[] mode, double modeSize)
    {
        var beam = (FibreBeam)structure.Assembly.Elements[member];
        int firstRow = structure.Freedoms.InnerStart[member];
        return beam
            .Sections.Select((section, s) => new Hinge(member, section.Place, beam.StrainOf(s, mode, firstRow)))
            .Where(hinge => hinge.Rotation * beam.Length > VisibleRotation * modeSize);
    }

    /// <summary>One hinge that moves the two ends of a beam as two others do.</summary>
    public static Hinge Merged(Hinge first, Hinge second)
    {
        double share = second.Rotation / (first.Rotation + second.Rotation);
        return first with
        {
            Place = first.Place + share * (second.Place - first.Place),
            Strain = first.Strain + second.Strain,
        };
    }

    private static IEnumerable<Hinge> HingesOf(Structure structure, int member, double[] mode)
    {
        if (structure.Assembly.Elements[member] is not FibreBeam beam)
            return [];
        List<Hinge> hinges = [];
        foreach (var hinge in Turning(structure, member, mode, modeSize: 1))
        {
            if (hinges.Count > 0 && hinge.Place - hinges[^1].Place < SameHinge)
                hinges[^1] = Merged(hinges[^1], hinge);
            else
                hinges.Add(hinge);
        }

        double twist = Enumerable
            .Range(0, beam.Beam.ColumnCount)
            .Where(column => beam.Beam.UnitForces(column).T != 0)
            .Sum(column => structure.Matrix.Dot(structure.Assembly.FirstColumn[member] + column, mode));
        if (Math.Abs(twist) > VisibleRotation)
            hinges.Add(new Hinge(member, 0.5, default, twist / beam.Length));
        return hinges.OrderBy(hinge => hinge.Place);
    }
}
