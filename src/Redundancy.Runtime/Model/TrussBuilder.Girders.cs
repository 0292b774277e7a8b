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
        RequireGirder(kind, bays, span);
        RequirePositive(depth, nameof(depth));
        return AddBays(kind, bays, span, _ => depth, area, grouped, options ?? new LayoutOptions());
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

    /// <summary>
    /// Adds a girder whose top chord rises in straight lines from its ends to a ridge. It is otherwise as one with
    /// parallel chords. Where it has no depth the chords meet at the bottom node, and there is no top node.
    /// </summary>
    /// <param name="kind">The web.</param>
    /// <param name="bays">The number of bays.</param>
    /// <param name="span">The length of the bottom chord.</param>
    /// <param name="eavesDepth">The distance between the chords at the ends; 0 for a triangle.</param>
    /// <param name="ridgeDepth">The same at the ridge.</param>
    /// <param name="area">The area of every member.</param>
    /// <param name="ridgeAt">
    /// The distance of the ridge from the start: that of a top node, or 0 or the span for a single pitch. The default
    /// is midspan.
    /// </param>
    /// <param name="grouped">Whether the members form the groups bottom, top, posts and diagonals.</param>
    /// <param name="options">Its place, names and members.</param>
    public TrussBuilder AddPitchedGirder(
        GirderKind kind,
        int bays,
        double span,
        double eavesDepth,
        double ridgeDepth,
        double area,
        double? ridgeAt = null,
        bool grouped = false,
        LayoutOptions? options = null
    )
    {
        RequireGirder(kind, bays, span);
        RequirePositive(ridgeDepth, nameof(ridgeDepth));
        if (!Numbers.IsNotNegative(eavesDepth))
            throw new ArgumentOutOfRangeException(nameof(eavesDepth), eavesDepth, "It must be finite and at least 0.");
        double ridge = BaysToRidge(kind, bays, span, ridgeAt ?? span / 2);
        double DepthAt(double bay)
        {
            double shareOfRise =
                bay == ridge ? 1
                : bay < ridge ? bay / ridge
                : (bays - bay) / (bays - ridge);
            return (1 - shareOfRise) * eavesDepth + shareOfRise * ridgeDepth;
        }

        return AddBays(kind, bays, span, DepthAt, area, grouped, options ?? new LayoutOptions());
    }

    /// <summary>Adds a pitched girder whose members have a section.</summary>
    [OverloadResolutionPriority(-1)]
    public TrussBuilder AddPitchedGirder(
        GirderKind kind,
        int bays,
        double span,
        double eavesDepth,
        double ridgeDepth,
        string section,
        double? ridgeAt = null,
        bool grouped = false,
        LayoutOptions? options = null
    ) =>
        AddWithSection(section, () =>
            AddPitchedGirder(kind, bays, span, eavesDepth, ridgeDepth, double.NaN, ridgeAt, grouped, options)
        );

    /// <summary>A ridge between two top nodes would be cut off, and leave less depth than was asked for.</summary>
    private static double BaysToRidge(GirderKind kind, int bays, double span, double ridgeAt)
    {
        if (!(ridgeAt >= 0 && ridgeAt <= span))
            throw new ArgumentOutOfRangeException(nameof(ridgeAt), ridgeAt, "The ridge must lie within the span.");
        double asked = bays * ridgeAt / span;
        double topNode = kind == GirderKind.Warren ? Math.Min(Math.Floor(asked), bays - 1) + 0.5 : Math.Round(asked);
        foreach (double place in (double[])[topNode, 0, bays])
        {
            if (Math.Abs(place - asked) <= SamePosition * bays)
                return place;
        }

        double nearest = span * topNode / bays;
        throw new ArgumentException(
            FormattableString.Invariant($"No top node is at the ridge, {ridgeAt:G6}; the nearest is at {nearest:G8}. ")
                + "Move the ridge, or change the number of bays.",
            nameof(ridgeAt)
        );
    }

    private void RequireGirder(GirderKind kind, int bays, double span)
    {
        if (kind is < GirderKind.Pratt or > GirderKind.Vierendeel)
            throw new ArgumentOutOfRangeException(nameof(kind), kind, "This is no kind of girder.");
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bays);
        RequirePositive(span, nameof(span));
        RequireRoom(
            nodes.Count + 2.0 * bays + (kind == GirderKind.Warren ? 1 : 2),
            Limits.Nodes,
            "nodes",
            nameof(bays)
        );
    }

    /// <summary>Adds a girder whose depth is a function of the number of bays from its start.</summary>
    private TrussBuilder AddBays(
        GirderKind kind,
        int bays,
        double span,
        Func<double, double> depthAt,
        double area,
        bool grouped,
        LayoutOptions options
    )
    {
        bool warren = kind == GirderKind.Warren;
        var origin = options.Origin ?? default;
        TrussVector At(double bay, double height) =>
            origin.Dimension == 2
                ? new(origin.X + span * bay / bays, origin.Y + height)
                : new(origin.X + span * bay / bays, origin.Y, origin.Z + height);
        double BayOfTop(int i) => warren ? i + 0.5 : i;
        bool HasTop(int i) => depthAt(BayOfTop(i)) > 0;
        static string Bottom(int i) => FormattableString.Invariant($"b{i}");
        string Top(int i) => HasTop(i) ? FormattableString.Invariant($"t{i}") : Bottom(i);
        bool vierendeel = kind == GirderKind.Vierendeel;
        var ends = vierendeel ? MemberEnds.Rigid : MemberEnds.Pinned;
        void Bar(string from, string to, string group) => Join(from, to, area, options, grouped ? group : null, ends);

        int tops = warren ? bays : bays + 1;
        for (int i = 0; i <= bays; i++)
            AddNode(options.Prefix + Bottom(i), At(i, 0));
        foreach (int i in Enumerable.Range(0, tops).Where(HasTop))
            AddNode(options.Prefix + Top(i), At(BayOfTop(i), depthAt(BayOfTop(i))));
        for (int i = 0; i < bays; i++)
            Bar(Bottom(i), Bottom(i + 1), "bottom");
        for (int i = 0; i + 1 < tops; i++)
            Bar(Top(i), Top(i + 1), "top");
        foreach (int i in Enumerable.Range(0, warren ? 0 : tops).Where(HasTop))
            Bar(Bottom(i), Top(i), "posts");
        for (int i = 0; !vierendeel && i < bays; i++)
        {
            // A bay in which the chords meet is a triangle already.
            if (!warren && !(HasTop(i) && HasTop(i + 1)))
                continue;
            bool leftHalf = 2 * i < bays;
            if (kind != GirderKind.Pratt || !leftHalf)
                Bar(Bottom(i), Top(warren ? i : i + 1), "diagonals");
            if (kind != GirderKind.Pratt || leftHalf)
                Bar(Top(i), Bottom(i + 1), "diagonals");
        }

        return this;
    }
}
