using System.Numerics;
using System.Runtime.CompilerServices;
using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    /// <summary>The positions in the member list of the members of ground structures.</summary>
    private HashSet<int> candidates = [];

    /// <summary>
    /// Adds a plane grid of nodes n0_0, n1_0, … with a member between every two that are within reach, for an optimizer
    /// to choose from. A member that would pass through a node is left out, and so is one whose ends are both fixed
    /// along every axis.
    /// </summary>
    /// <param name="baysX">The number of bays along x.</param>
    /// <param name="baysY">The number of bays along y.</param>
    /// <param name="spacing">The size of a bay along each axis.</param>
    /// <param name="area">The area of every member.</param>
    /// <param name="reach">
    /// The most bays that a member may cross along any one axis. 1 gives the sides and diagonals of each bay.
    /// </param>
    /// <param name="options">Its place, names and members.</param>
    public TrussBuilder AddGroundStructure(
        int baysX,
        int baysY,
        TrussVector spacing,
        double area,
        int reach = 1,
        LayoutOptions? options = null
    ) => AddGrid(2, baysX, baysY, 0, spacing, area, reach, options ?? new LayoutOptions());

    /// <summary>The same as the plane ground structure, in space, with the nodes n0_0_0, n1_0_0, …</summary>
    /// <param name="baysX">The number of bays along x.</param>
    /// <param name="baysY">The number of bays along y.</param>
    /// <param name="baysZ">The number of bays along z.</param>
    /// <param name="spacing">The size of a bay along each axis.</param>
    /// <param name="area">The area of every member.</param>
    /// <param name="reach">
    /// The most bays that a member may cross along any one axis. 1 gives the edges and diagonals of each cell.
    /// </param>
    /// <param name="options">Its place, names and members.</param>
    public TrussBuilder AddGroundStructure(
        int baysX,
        int baysY,
        int baysZ,
        TrussVector spacing,
        double area,
        int reach = 1,
        LayoutOptions? options = null
    ) => AddGrid(3, baysX, baysY, baysZ, spacing, area, reach, options ?? new LayoutOptions());

    /// <summary>Adds a plane ground structure whose members have a section.</summary>
    [OverloadResolutionPriority(-1)]
    public TrussBuilder AddGroundStructure(
        int baysX,
        int baysY,
        TrussVector spacing,
        string section,
        int reach = 1,
        LayoutOptions? options = null
    ) => AddWithSection(section, () => AddGroundStructure(baysX, baysY, spacing, double.NaN, reach, options));

    /// <summary>Adds a ground structure in space whose members have a section.</summary>
    [OverloadResolutionPriority(-1)]
    public TrussBuilder AddGroundStructure(
        int baysX,
        int baysY,
        int baysZ,
        TrussVector spacing,
        string section,
        int reach = 1,
        LayoutOptions? options = null
    ) => AddWithSection(section, () => AddGroundStructure(baysX, baysY, baysZ, spacing, double.NaN, reach, options));

    private static IEnumerable<(int X, int Y, int Z)> Box((int X, int Y, int Z) low, (int X, int Y, int Z) high) =>
        from x in Enumerable.Range(low.X, high.X - low.X + 1)
        from y in Enumerable.Range(low.Y, high.Y - low.Y + 1)
        from z in Enumerable.Range(low.Z, high.Z - low.Z + 1)
        select (x, y, z);

    private TrussBuilder AddGrid(
        int dimension,
        int baysX,
        int baysY,
        int baysZ,
        TrussVector spacing,
        double area,
        int reach,
        LayoutOptions options
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(baysX);
        ArgumentOutOfRangeException.ThrowIfNegative(baysY);
        ArgumentOutOfRangeException.ThrowIfNegative(baysZ);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(reach);
        RequireSpacing(dimension, spacing, options);
        RequireRoom(nodes.Count + (baysX + 1.0) * (baysY + 1.0) * (baysZ + 1.0), Limits.Nodes, "nodes", nameof(baysX));

        // One of each pair of opposite steps. A step with a common factor would pass through a node.
        var x = Math.Min(reach, baysX);
        var y = Math.Min(reach, baysY);
        var z = Math.Min(reach, baysZ);
        var steps = Box((0, -y, -z), (x, y, z))
            .Where(step =>
                step.CompareTo((0, 0, 0)) > 0
                && BigInteger.GreatestCommonDivisor(step.X, BigInteger.GreatestCommonDivisor(step.Y, step.Z)).IsOne
            )
            .ToList();
        double count = steps.Sum(step =>
            (baysX + 1.0 - step.X) * (baysY + 1.0 - Math.Abs(step.Y)) * (baysZ + 1.0 - Math.Abs(step.Z))
        );
        RequireRoom(members.Count + count, Limits.Members, "members", nameof(reach));

        var origin = options.Origin ?? default;
        string Id(int i, int j, int k) =>
            dimension == 2 ? FormattableString.Invariant($"n{i}_{j}") : FormattableString.Invariant($"n{i}_{j}_{k}");
        foreach (var (i, j, k) in Box((0, 0, 0), (baysX, baysY, baysZ)))
        {
            AddNode(
                options.Prefix + Id(i, j, k),
                Geometry.OfDimension(
                    dimension,
                    origin.X + i * spacing.X,
                    origin.Y + j * spacing.Y,
                    origin.Z + k * spacing.Z
                )
            );
            foreach (
                var step in steps.Where(step =>
                    i + step.X <= baysX && (uint)(j + step.Y) <= baysY && (uint)(k + step.Z) <= baysZ
                )
            )
            {
                candidates.Add(members.Count);
                Join(Id(i, j, k), Id(i + step.X, j + step.Y, k + step.Z), area, options);
            }
        }

        return this;
    }

    /// <summary>
    /// A candidate between two fixed nodes can carry nothing, yet it would count as volume and as an event.
    /// </summary>
    private IEnumerable<MemberDefinition> WithoutIdleCandidates(NodeDefinition[] finalNodes)
    {
        var held = finalNodes
            .Where(node => node.Fixed == Geometry.Translations(node.At.Dimension))
            .Select(node => node.Id)
            .ToHashSet();
        return members.Where(
            (member, i) => !(candidates.Contains(i) && held.Contains(member.From) && held.Contains(member.To))
        );
    }
}
