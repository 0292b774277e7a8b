using System.Runtime.CompilerServices;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    /// <summary>
    /// Adds a parallel-chord girder along x, without supports or loads. Its bottom nodes are b0, b1, … and its top
    /// nodes t0, t1, …; a member is named after its ends, as in b0-t1.
    /// </summary>
    /// <param name="kind">The web.</param>
    /// <param name="bays">The number of bays.</param>
    /// <param name="span">The length of the bottom chord.</param>
    /// <param name="depth">The distance between the chords.</param>
    /// <param name="area">The area of every member.</param>
    /// <param name="grouped">
    /// Whether the members form the groups bottom, top, posts and diagonals, each with one area when optimized.
    /// </param>
    /// <param name="options">Its place, names and members.</param>
    public TrussBuilder AddGirder(
        GirderKind kind,
        int bays,
        double span,
        double depth,
        double area,
        bool grouped = false,
        LayoutOptions? options = null
    )
    {
        if (kind is < GirderKind.Pratt or > GirderKind.Vierendeel)
            throw new ArgumentOutOfRangeException(nameof(kind), kind, "This is no kind of girder.");
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bays);
        RequirePositive(span, nameof(span));
        RequirePositive(depth, nameof(depth));
        bool warren = kind == GirderKind.Warren;
        RequireRoom(nodes.Count + 2.0 * bays + (warren ? 1 : 2), Limits.Nodes, "nodes", nameof(bays));

        options ??= new LayoutOptions();
        var origin = options.Origin ?? default;
        TrussVector At(double bay, double height) =>
            origin.Dimension == 2
                ? new(origin.X + span * bay / bays, origin.Y + height)
                : new(origin.X + span * bay / bays, origin.Y, origin.Z + height);
        static string Bottom(int i) => FormattableString.Invariant($"b{i}");
        static string Top(int i) => FormattableString.Invariant($"t{i}");
        bool vierendeel = kind == GirderKind.Vierendeel;
        var ends = vierendeel ? MemberEnds.Rigid : MemberEnds.Pinned;
        void Bar(string from, string to, string group) => Join(from, to, area, options, grouped ? group : null, ends);

        int tops = warren ? bays : bays + 1;
        for (int i = 0; i <= bays; i++)
            AddNode(options.Prefix + Bottom(i), At(i, 0));
        for (int i = 0; i < tops; i++)
            AddNode(options.Prefix + Top(i), At(warren ? i + 0.5 : i, depth));
        for (int i = 0; i < bays; i++)
            Bar(Bottom(i), Bottom(i + 1), "bottom");
        for (int i = 0; i + 1 < tops; i++)
            Bar(Top(i), Top(i + 1), "top");
        for (int i = 0; !warren && i <= bays; i++)
            Bar(Bottom(i), Top(i), "posts");
        for (int i = 0; !vierendeel && i < bays; i++)
        {
            bool leftHalf = 2 * i < bays;
            if (kind != GirderKind.Pratt || !leftHalf)
                Bar(Bottom(i), Top(warren ? i : i + 1), "diagonals");
            if (kind != GirderKind.Pratt || leftHalf)
                Bar(Top(i), Bottom(i + 1), "diagonals");
        }

        return this;
    }

    /// <summary>
    /// Adds a girder whose members have a section. <see cref="SetGroupSection"/> gives its groups other sections.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public TrussBuilder AddGirder(
        GirderKind kind,
        int bays,
        double span,
        double depth,
        string section,
        bool grouped = false,
        LayoutOptions? options = null
    ) => AddWithSection(section, () => AddGirder(kind, bays, span, depth, double.NaN, grouped, options));
}
