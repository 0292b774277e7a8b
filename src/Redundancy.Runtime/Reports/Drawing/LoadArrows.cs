using System.Numerics;

namespace Redundancy.Reports;

/// <summary>Places the arrows of a view's loads, each on the side of its node that the members leave free.</summary>
internal sealed class LoadArrows
{
    /// <summary>The two arrows of a node would overlap at a greater cosine, so they go end to end.</summary>
    private const float OverlapCosine = 0.9f;

    /// <summary>The width of a label, in pixels. Nearer nodes leave no room for theirs.</summary>
    private const float LabelWidth = 95;

    /// <summary>From the end of an arrow to its label, in pixels.</summary>
    private const float LabelGap = 5;

    /// <summary>From a node to its arrow, as a share of the longest arrow.</summary>
    private const float NodeGap = 0.1f;

    // Arrows that go end to end are shortened to fit the margin, and the second starts just beyond the first.
    private const float StackedLength = 0.7f;
    private const float StackedOffset = 1.05f;

    // An arrow's length is a fixed share, so that a small load shows, and a share that grows with the load.
    private const double FixedShare = 0.55;
    private const double GrowingShare = 0.45;

    private readonly ReportView view;
    private readonly Space space;
    private readonly Spokes spokes;
    private readonly LoadCase loadCase;
    private readonly List<Node> loaded;
    private readonly float longest;
    private readonly bool areLabelled;
    private readonly bool areDrawn;

    public LoadArrows(ReportView view, Space space, Camera camera, Spokes spokes)
    {
        this.view = view;
        this.space = space;
        this.spokes = spokes;
        var model = view.Model;
        loadCase = view.LoadCaseDrawn;
        loaded = [.. model.Nodes.Where(node => loadCase.Permanent[node].Length + loadCase.Variable[node].Length > 0)];
        longest = Detail.ArrowLength(loaded.Count, model.Nodes.Count);

        // Sizes stand at the arrows where there is room, and otherwise in the legend.
        areLabelled =
            loaded.Count <= Detail.MostLabelledLoads && !loaded.Any(node => Stacks(node) || IsCrowded(node, camera));

        // The view of the bare truss has the arrows that would hide a result.
        areDrawn = loaded.Count <= Detail.MostLoadsOverResult || view.IsBare;
    }

    public static string Name(bool isVariable) => isVariable ? "Variable load" : "Permanent load";

    /// <summary>"9 kN each", or "up to 14.4 kN × λ".</summary>
    public string Amounts(double[] sizes, bool isVariable, string unit)
    {
        string largest = Amount(sizes.Max(), isVariable, unit);
        if (sizes.Length == 1)
            return largest;
        return sizes.Min() == sizes.Max() ? $"{largest} each" : $"up to {largest}";
    }

    public IEnumerable<Mark> Marks() => areDrawn ? Marks(isVariable: false).Concat(Marks(isVariable: true)) : [];

    public IEnumerable<(string Swatch, string Text)> Legend()
    {
        foreach (bool isVariable in new[] { false, true })
        {
            double[] sizes = Sizes(isVariable);
            if (sizes.Length == 0)
                continue;
            string name = Name(isVariable);
            if (!areLabelled)
                name += $", {Amounts(sizes, isVariable, view.Model.Units.ForceSymbol)}";
            yield return areDrawn
                ? (Shapes.ArrowSwatch(isVariable), name)
                : ("", $"{name} ({Words.Count(sizes.Length, "node")}, not drawn)");
        }

        if (view.Model.LoadCases.Count > 1 && view.Scenario is null)
            yield return ("", $"Loads of case '{loadCase.Id}'");
        if (loadCase.HasSelfWeight)
            yield return ("", "Self-weight acts too");
        if (view.SuddenLoads?.Max(load => load.Length) is { } added)
        {
            string amount = Amount(added, isVariable: false);
            yield return ("", $"Sudden state: up to {amount} more acts at the ends of the damaged members");
        }
    }

    private IEnumerable<Mark> Marks(bool isVariable)
    {
        var forces = Forces(isVariable);
        double largest = Sizes(isVariable).DefaultIfEmpty().Max();
        foreach (var node in loaded.Where(node => forces[node].Length > 0))
        {
            var force = forces[node];
            var side = Side(node, force);
            float room = Stacks(node) ? StackedLength * longest : longest;
            float near = NodeGap * longest + (isVariable && Stacks(node) ? StackedOffset * room : 0);
            float far = near + room * (float)(FixedShare + GrowingShare * force.Length / largest);
            bool pulls = Vector3.Dot(side, space.Direction(force)) > 0;
            var (tail, tip) = pulls ? (near, far) : (far, near);
            string arrow = Shapes.Arrow(tail, tip, longest, isVariable);
            string label = areLabelled ? Amount(force.Length, isVariable) : "";
            yield return new(space.Points[node.Index], side, arrow, IsArrow: true, label, far + LabelGap);
        }
    }

    private NodeVectors Forces(bool isVariable) => isVariable ? loadCase.Variable : loadCase.Permanent;

    private double[] Sizes(bool isVariable) =>
        [.. loaded.Select(node => Forces(isVariable)[node].Length).Where(size => size > 0)];

    private string Amount(double size, bool isVariable, string? unit = null)
    {
        bool isFactored = isVariable && !view.IsElastic && !view.IsBuckling && view.Forces is not null;
        string amount = $"{Words.Number(size, Words.ShortDigits)} {unit ?? view.Model.Units.ForceSymbol}";
        return isFactored ? $"{amount} × λ" : amount;
    }

    private Vector3 Side(Node node, TrussVector force)
    {
        var along = space.Direction(force);
        return spokes.Crowding(node, along) < spokes.Crowding(node, -along) ? along : -along;
    }

    private bool Stacks(Node node)
    {
        var permanent = loadCase.Permanent[node];
        var variable = loadCase.Variable[node];
        return permanent.Length > 0
            && variable.Length > 0
            && Vector3.Dot(Side(node, permanent), Side(node, variable)) > OverlapCosine;
    }

    private bool IsCrowded(Node node, Camera camera)
    {
        Vector2 At(Node each) => camera.Project(space.Points[each.Index]);
        return loaded.Any(other => other != node && Vector2.Distance(At(node), At(other)) < LabelWidth);
    }
}
