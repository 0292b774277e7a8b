using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    /// <summary>
    /// A position within this share of the size of the truss is at a node: it allows for typed thirds.
    /// </summary>
    private const double SamePosition = 1e-6;

    /// <summary>
    /// The id of the node at a position, among those added so far, to a millionth of the size of the truss.
    /// </summary>
    /// <exception cref="ArgumentException">There is none. The message names the nearest.</exception>
    public string NodeAt(TrussVector position)
    {
        var nearest = nodes.MinBy(node => Geometry.Difference(node.At, position).Length)
            ?? throw new ArgumentException(
                $"There is no node at {position}, as none has been added yet.",
                nameof(position)
            );
        double size = nodes.Max(node => Geometry.Difference(node.At, nearest.At).Length);
        return Geometry.Difference(nearest.At, position).Length <= SamePosition * size
            ? nearest.Id
            : throw new ArgumentException(
                $"There is no node at {position}; the nearest is {Names.Quote(nearest.Id)} at {nearest.At}.",
                nameof(position)
            );
    }

    /// <summary>The ids of the nodes added so far whose position meets a condition.</summary>
    public IReadOnlyList<string> NodesWhere(Func<TrussVector, bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return [.. nodes.Where(node => condition(node.At)).Select(node => node.Id)];
    }

    private static void RequirePositive(double value, string parameter)
    {
        if (!Numbers.IsPositive(value))
            throw new ArgumentOutOfRangeException(parameter, value, "It must be finite and greater than 0.");
    }

    private static void RequireSpacing(int dimension, TrussVector spacing, LayoutOptions options)
    {
        if (spacing.Dimension != dimension)
            throw new ArgumentException(
                $"The spacing of a {dimension}D grid needs {dimension} components.",
                nameof(spacing)
            );
        if (options.Origin is { } stated && stated.Dimension != dimension)
            throw new ArgumentException(
                $"The origin of a {dimension}D grid needs {dimension} components.",
                nameof(options)
            );
        for (int axis = 0; axis < dimension; axis++)
            RequirePositive(spacing[axis], nameof(spacing));
    }

    private static void RequireRoom(double count, int limit, string what, string parameter)
    {
        if (count > limit)
            throw new ArgumentOutOfRangeException(
                parameter,
                FormattableString.Invariant($"The truss would have {count:N0} {what}; the limit is {limit:N0}.")
            );
    }

    private void Join(
        string from,
        string to,
        double area,
        LayoutOptions options,
        string? group = null,
        MemberEnds ends = MemberEnds.Pinned
    )
    {
        AddMember(
            $"{options.Prefix}{from}-{to}",
            options.Prefix + from,
            options.Prefix + to,
            area,
            options.Material,
            group is null ? null : options.Prefix + group,
            options.MinArea,
            options.MaxArea,
            buckling: options.Buckling
        );
        members[^1] = members[^1] with { Ends = ends };
    }

    /// <summary>Adds a layout, and gives each of its members a section.</summary>
    private TrussBuilder AddWithSection(string section, Action addLayout)
    {
        ArgumentNullException.ThrowIfNull(section);
        int first = members.Count;
        addLayout();
        for (int i = first; i < members.Count; i++)
            members[i] = WithSection(members[i], section);
        return this;
    }
}
