using System.Numerics;
using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>
/// Places the symbols of supports, loads and damage, each on the side of its node that the members leave free.
/// </summary>
internal sealed class Symbols(ReportView view, Space space, Camera camera, List<(string Swatch, string Text)> legend)
{
    private readonly TrussModel model = view.Model;
    private readonly ILookup<int, Vector3> spokes = view
        .Model.Members.SelectMany(member =>
            new[] { (Near: member.From.Index, Far: member.To.Index), (Near: member.To.Index, Far: member.From.Index) }
        )
        .ToLookup(end => end.Near, end => Vector3.Normalize(space.Points[end.Far] - space.Points[end.Near]));

    public IEnumerable<Mark> Supports()
    {
        var supports = model.Nodes.Where(node => node.IsSupport).ToList();
        var everyAxis = model.Dimension == 2 ? Axes.XY : Axes.XYZ;
        var pins = supports.Where(node => (node.Fixed & everyAxis) == everyAxis).ToList();

        // A plane truss written in 3D may hold every node out of its plane. Those supports would bury the drawing.
        var unseen = Enumerable
            .Range(0, model.Dimension)
            .Where(axis =>
                model.Nodes.All(node =>
                    node.Fixed.HasFlag((Axes)(1 << axis)) && node.At[axis] == model.Nodes[0].At[axis]
                )
            )
            .ToList();
        double size =
            supports.Count > 60 ? 0.45
            : supports.Count > 16 ? 0.7
            : 1;
        Vector3[] sides = [-Vector3.UnitZ, -Vector3.UnitX, Vector3.UnitX, Vector3.UnitZ];
        var side =
            model.Dimension == 3 && space.Elevation != 0
                ? sides[0]
                : sides.MinBy(direction => pins.Sum(pin => Crowding(pin, direction)));
        foreach (var pin in pins)
            yield return new(space.Points[pin.Index], side, Support(size, true));

        bool rolls = false;
        foreach (var node in supports.Except(pins))
        {
            var held = Enumerable
                .Range(0, model.Dimension)
                .Except(unseen)
                .Where(axis => node.Fixed.HasFlag((Axes)(1 << axis)))
                .Select(space.Axis);
            foreach (var normal in node.RollerNormal is { } inclined ? held.Append(space.Direction(inclined)) : held)
            {
                rolls = true;
                var below = normal.Z < 0 ? normal : -normal;
                bool flips =
                    below.Z > -0.5f
                        ? Crowding(node, -below) < Crowding(node, below)
                        : model.Dimension == 2 && Crowding(node, below) > 0.9f + Crowding(node, -below);
                yield return new(space.Points[node.Index], flips ? -below : below, Support(size, false));
            }
        }

        if (pins.Count > 0)
            legend.Add((Upright(Support(0.7, true)), "Pinned"));
        if (rolls)
            legend.Add((Upright(Support(0.7, false)), "Held in one direction"));
        foreach (int axis in unseen)
            legend.Add(("", $"Every node is held along {"xyz"[axis]}"));
    }

    public IEnumerable<Mark> Loads()
    {
        var loadCase = view.Scenario?.LoadCase ?? view.LoadCase ?? model.LoadCases[0];
        var (permanent, variable) = (loadCase.Permanent, loadCase.Variable);
        var loaded = model.Nodes.Where(node => permanent[node].Length + variable[node].Length > 0).ToList();
        float longest =
            loaded.Count > 200 ? 10
            : loaded.Count > 40 ? 18
            : loaded.Count > 12 || model.Nodes.Count > 120 ? 34
            : 50;
        Vector3 Side(Node node, TrussVector force) =>
            space.Direction(force) is var along && Crowding(node, along) < Crowding(node, -along) ? along : -along;
        bool Stacks(Node node) =>
            permanent[node].Length > 0
            && variable[node].Length > 0
            && Vector3.Dot(Side(node, permanent[node]), Side(node, variable[node])) > 0.9f;
        bool Crowded(Node node) =>
            loaded.Any(other =>
                other != node
                && Vector2.Distance(camera.Project(space.Points[node.Index]), camera.Project(space.Points[other.Index]))
                    < 95
            );

        // Sizes stand at the arrows where there is room, and otherwise in the legend.
        bool labelled = loaded.Count <= 12 && !loaded.Any(node => Stacks(node) || Crowded(node));

        // Hundreds of arrows would hide a result. The view of the bare truss has them.
        bool drawn = loaded.Count <= 60 || (view.Scenario is null && view.Ranking is null);
        var marks = new List<Mark>();
        foreach (var (forces, isVariable) in new[] { (permanent, false), (variable, true) })
        {
            double[] sizes = [.. loaded.Select(node => forces[node].Length).Where(size => size > 0)];
            if (sizes.Length == 0)
                continue;
            double largest = sizes.Max();
            string times = isVariable && !view.IsElastic && view.Forces is not null ? " × λ" : "";
            string amount =
                sizes.Length == 1 ? Force(largest) + times
                : sizes.Min() == largest ? $"{Force(largest)}{times} each"
                : $"up to {Force(largest)}{times}";
            string name = $"{(isVariable ? "Variable" : "Permanent")} load{(labelled ? "" : $", {amount}")}";
            legend.Add(
                drawn
                    ? (Arrow(0, 24, 24, isVariable), name)
                    : ("", $"{name} ({Words.Count(sizes.Length, "node")}, not drawn)")
            );
            foreach (var node in loaded.Where(node => drawn && forces[node].Length > 0))
            {
                var side = Side(node, forces[node]);
                float room = Stacks(node) ? 0.7f * longest : longest,
                    near = 0.1f * longest + (isVariable && Stacks(node) ? 1.05f * room : 0);
                float far = near + room * (float)(0.55 + 0.45 * forces[node].Length / largest);
                string arrow =
                    Vector3.Dot(side, space.Direction(forces[node])) > 0
                        ? Arrow(near, far, longest, isVariable)
                        : Arrow(far, near, longest, isVariable);
                marks.Add(
                    new(
                        space.Points[node.Index],
                        side,
                        arrow,
                        true,
                        labelled ? Force(forces[node].Length) + times : "",
                        far + 5
                    )
                );
            }
        }

        if (model.LoadCases.Count > 1 && view.Scenario is null)
            legend.Add(("", $"Loads of case '{loadCase.Id}'"));
        if (loadCase.SelfWeight is not null)
            legend.Add(("", "Self-weight acts too"));
        return marks;
    }

    public IEnumerable<Mark> Crosses(double[] shares)
    {
        var damaged = model.Members.Where(member => shares[member.Index] < 1).ToList();
        return damaged.Count > 24
            ? []
            : damaged.Select(member => new Mark(
                Vector3.Lerp(space.Points[member.From.Index], space.Points[member.To.Index], 0.42f),
                Vector3.Zero,
                Cross
            ));
    }

    public IEnumerable<Mark> Triad() =>
        Enumerable
            .Range(0, model.Dimension)
            .Select(axis => new Mark(
                null,
                space.Axis(axis),
                $"<path d=\"M0 0h24\" stroke=\"{Muted}\"/>",
                true,
                "xyz"[axis..(axis + 1)],
                28
            ));

    public static string Cross =>
        $"<circle r=\"8.5\" fill=\"#fff\" stroke=\"{Text}\" stroke-width=\"1.4\"/><path d=\"M-4-4l8 8m0-8l-8 8\" stroke=\"{Text}\" stroke-width=\"2\"/>";

    private static string Upright(string support) => $"<g transform=\"translate(12 -7) rotate(90)\">{support}</g>";

    private static string Support(double size, bool pinned) =>
        $"<path d=\"M0 0L{Px(15 * size)} {Px(-9 * size)}v{Px(18 * size)}zM{Px((pinned ? 15 : 20) * size)} {Px(-13 * size)}v{Px(26 * size)}\" "
        + $"fill=\"{(pinned ? Muted : "#fff")}\" stroke=\"{Text}\" stroke-width=\"{Px(1.3 * size)}\"/>";

    private static string Arrow(float tail, float tip, float size, bool isVariable)
    {
        float head = Math.Clamp(0.3f * size, 3.5f, 11),
            back = tip - Math.Sign(tip - tail) * head;
        return $"<path d=\"M{Px(tail)} 0H{Px(back)}v{Px(-0.4 * head)}L{Px(tip)} 0L{Px(back)} {Px(0.4 * head)}V0z\" fill=\"{(isVariable ? Text : "#fff")}\" "
            + $"stroke=\"{(isVariable ? Text : Muted)}\" stroke-width=\"{Px(Math.Clamp(size / 30, 0.5, 1.6))}\"/>";
    }

    private string Force(double size) => $"{Words.Number(size, 4)} {model.Units.ForceSymbol}";

    /// <summary>How much the members of a node lie in the way of a symbol on one side of it.</summary>
    private float Crowding(Node node, Vector3 side) =>
        spokes[node.Index].Sum(spoke => Vector3.Dot(spoke, side) is var cosine && cosine > 0.4f ? cosine : 0);
}
