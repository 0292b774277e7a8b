using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    private readonly List<FloorBeam> floorBeams = [];

    /// <summary>
    /// Adds a plane frame with rigid joints and clamped feet, in which y is up. Its nodes are named by column line and
    /// level, from A.0 on the ground; a member is named after its ends, as in B.0-B.1. The members form the groups
    /// columns and beams.
    /// </summary>
    /// <param name="bays">The number of bays.</param>
    /// <param name="storeys">The number of storeys.</param>
    /// <param name="spacing">The width of a bay and the height of a storey.</param>
    /// <param name="columnSection">The section of every column.</param>
    /// <param name="beamSection">The section of every beam.</param>
    /// <param name="protectBeams">Whether the beams are protected, so that only columns are lost.</param>
    /// <param name="options">Its place, names and members.</param>
    public TrussBuilder AddBuilding(
        int bays,
        int storeys,
        TrussVector spacing,
        string columnSection,
        string beamSection,
        bool protectBeams = false,
        LayoutOptions? options = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bays);
        options ??= new LayoutOptions();
        RequireSpacing(2, spacing, options);
        return AddStoreys(new(bays, 0, storeys, spacing), columnSection, beamSection, protectBeams, options);
    }

    /// <summary>
    /// The same as the plane building, in space, where z is up. Its nodes are A1.0, A2.0, …, with a letter along x and
    /// a number along y. The depth of each column lies along x.
    /// </summary>
    /// <param name="baysX">The number of bays along x.</param>
    /// <param name="baysY">The number of bays along y.</param>
    /// <param name="storeys">The number of storeys.</param>
    /// <param name="spacing">The size of a bay along x and along y, and the height of a storey.</param>
    /// <param name="columnSection">The section of every column.</param>
    /// <param name="beamSection">The section of every beam.</param>
    /// <param name="protectBeams">Whether the beams are protected, so that only columns are lost.</param>
    /// <param name="options">Its place, names and members.</param>
    public TrussBuilder AddBuilding(
        int baysX,
        int baysY,
        int storeys,
        TrussVector spacing,
        string columnSection,
        string beamSection,
        bool protectBeams = false,
        LayoutOptions? options = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(baysX);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(baysY);
        options ??= new LayoutOptions();
        RequireSpacing(3, spacing, options);
        return AddStoreys(new(baysX, baysY, storeys, spacing), columnSection, beamSection, protectBeams, options);
    }

    /// <summary>
    /// Adds a permanent load that acts downwards on the floors of the buildings added so far. In space a floor spans
    /// one way across the shorter side of its bays, along y if they are square, onto the beams at its two edges.
    /// </summary>
    /// <param name="loadCase">The load case.</param>
    /// <param name="intensity">The force per length² of floor, or in a plane per length of beam.</param>
    /// <param name="level">The one level that takes it, from 1 up. By default every level does, the roof too.</param>
    /// <exception cref="InvalidOperationException">No building has been added.</exception>
    public TrussBuilder AddPermanentFloorLoad(string loadCase, double intensity, int? level = null) =>
        LoadFloors(intensity, level, (beam, load) => AddPermanentDistributedLoad(loadCase, beam, load));

    /// <summary>As <see cref="AddPermanentFloorLoad"/>, for a load that the load factor multiplies.</summary>
    public TrussBuilder AddVariableFloorLoad(string loadCase, double intensity, int? level = null) =>
        LoadFloors(intensity, level, (beam, load) => AddVariableDistributedLoad(loadCase, beam, load));

    /// <summary>As <see cref="AddPermanentFloorLoad"/>, for a load of an action.</summary>
    public TrussBuilder AddActionFloorLoad(string action, double intensity, int? level = null) =>
        LoadFloors(intensity, level, (beam, load) => AddActionDistributedLoad(action, beam, load));

    private TrussBuilder AddStoreys(
        BuildingGrid grid,
        string columnSection,
        string beamSection,
        bool protectBeams,
        LayoutOptions options
    )
    {
        int storeys = grid.Storeys;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(storeys);
        ArgumentNullException.ThrowIfNull(columnSection);
        ArgumentNullException.ThrowIfNull(beamSection);
        RequireRoom(nodes.Count + grid.NodeCount, Limits.Nodes, "nodes", nameof(storeys));
        RequireRoom(members.Count + grid.MemberCount, Limits.Members, "members", nameof(storeys));

        AddLevel(grid, 0, options);
        for (int level = 1; level <= storeys; level++)
        {
            AddLevel(grid, level, options);
            foreach (var (from, to) in grid.Columns(level))
                JoinRigidly(from, to, columnSection, "columns", isProtected: false);
            foreach (var (from, to, floorWidth) in grid.Beams(level))
            {
                JoinRigidly(from, to, beamSection, "beams", protectBeams);
                if (floorWidth > 0)
                    floorBeams.Add(new(members[^1].Id, level, Geometry.Times(grid.Down, floorWidth)));
            }
        }

        return this;

        void JoinRigidly(string from, string to, string section, string group, bool isProtected)
        {
            Join(from, to, double.NaN, options, group, MemberEnds.Rigid);
            members[^1] = members[^1] with { Section = section, Protected = isProtected };
        }
    }

    private void AddLevel(BuildingGrid grid, int level, LayoutOptions options)
    {
        foreach (var (id, offset) in grid.Nodes(level))
        {
            var at = Geometry.Sum(options.Origin ?? default, offset);
            var node = new NodeDefinition(
                options.Prefix + id,
                Geometry.OfDimension(offset.Dimension, at.X, at.Y, at.Z)
            );
            nodes.Add(level == 0 ? Clamped(node) : node);
        }
    }

    private TrussBuilder LoadFloors(double intensity, int? level, Action<string, TrussVector> addLoad)
    {
        if (floorBeams.Count == 0)
            throw new InvalidOperationException("There are no floors to load; call AddBuilding first.");
        if (!Numbers.IsNotNegative(intensity))
            throw new ArgumentOutOfRangeException(
                nameof(intensity),
                intensity,
                "A floor load acts downwards, so it must be finite and at least 0."
            );
        var beams = floorBeams.FindAll(beam => level is null || beam.Level == level);
        if (beams.Count == 0)
            throw new ArgumentOutOfRangeException(
                nameof(level),
                level,
                FormattableString.Invariant($"The floors are at levels 1 to {floorBeams.Max(beam => beam.Level)}.")
            );
        foreach (var beam in beams)
            addLoad(beam.Id, Geometry.Times(beam.LoadPerIntensity, intensity));
        return this;
    }

    /// <summary>A beam on which a floor rests, with its force per length under a floor load of 1.</summary>
    private sealed record FloorBeam(string Id, int Level, TrussVector LoadPerIntensity);
}
