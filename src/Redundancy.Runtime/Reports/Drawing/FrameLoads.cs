using System.Numerics;

namespace Redundancy.Reports;

/// <summary>The loads that only frames have: a comb of arrows along a member, and a moment on a node.</summary>
internal sealed class FrameLoads(Scene scene, LoadArrows arrows)
{
    private const string Kind = "loads";

    // In pixels: from the member to the tips, from arrow to arrow, and the length and half the width of a head.
    private const float Gap = 4;
    private const float Pitch = 22;
    private const float Head = 4.5f;
    private const float HalfHead = 2;

    /// <summary>A load with a greater cosine to its member would lie on it, so it is drawn beside it.</summary>
    private const float AlongCosine = 0.95f;

    private readonly TrussModel model = scene.View.Model;
    private readonly LoadCase loadCase = scene.View.LoadCaseDrawn;

    public void Add()
    {
        var permanent = loadCase.PermanentDistributedLoads;
        AddCombs(permanent, under: null);
        AddCombs(loadCase.VariableDistributedLoads, under: permanent);
        AddMoments(loadCase.PermanentMoments, isVariable: false);
        AddMoments(loadCase.VariableMoments, isVariable: true);
    }

    /// <param name="loads">The permanent or the variable ones.</param>
    /// <param name="under">For variable loads, the permanent ones on which their combs stand.</param>
    private void AddCombs(MemberVectors loads, MemberVectors? under)
    {
        Member[] loaded = [.. model.Members.Where(member => loads[member].Length > 0)];
        if (loaded.Length == 0)
            return;
        bool isVariable = under is not null;
        string unit = $"{model.Units.ForceSymbol}/{model.Units.LengthSymbol}";
        string amounts = arrows.Amounts([.. loaded.Select(member => loads[member].Length)], isVariable, unit);
        string name = $"{LoadArrows.Name(isVariable)} along members, {amounts}";
        if (loaded.Length > Detail.MostCombs(scene.View.IsBare, model.Dimension))
        {
            scene.Legend.Add(("", $"{name} ({Words.Count(loaded.Length, "member")}, not drawn)"));
            return;
        }

        float height = Detail.CombHeight(model.Members.Count);
        var pen = new Pen(0, isVariable ? Ink.Text : Ink.Ghost, isVariable ? 0.9 : 0.7);
        float Start(Member member) => under?[member].Length > 0 ? Gap + height + 1 : Gap;
        var combs = loaded.SelectMany(member => Comb(member, loads[member], Start(member), height));
        scene.Traces.Add(Trace.Of(Kind, pen, combs));
        scene.Legend.Add((Shapes.CombSwatch(pen), name));
    }

    private IEnumerable<Vector3[]> Comb(Member member, TrussVector load, float start, float height)
    {
        var space = scene.Space;
        float pixel = 1 / scene.Camera.Scale;
        var direction = space.Direction(load);
        var along = space.Along(member);
        bool isAxial = Math.Abs(Vector3.Dot(direction, along)) > AlongCosine;
        var aside = isAxial ? space.Direction(model.Structure.Assembly.Elements[member.Index].Axes.Z) : -direction;
        var across = isAxial ? aside : Vector3.Normalize(along - Vector3.Dot(along, direction) * direction);
        Vector3 Tip(double place) => space.At(member, place) + aside * start * pixel;
        var shaft = -direction * height * pixel;
        scene.Layout.KeepClear(scene.Camera.Project(Tip(0) + shaft / 2), scene.Camera.Project(Tip(1) + shaft / 2));
        if (!isAxial)
            yield return [Tip(0) + shaft, Tip(1) + shaft];

        int gaps = Math.Max(2, (int)(member.Length / space.Size * scene.Camera.Scale / Pitch));
        foreach (var tip in Enumerable.Range(0, gaps + 1).Select(k => Tip((double)k / gaps)))
        {
            var neck = tip - direction * Head * pixel;
            yield return [tip + shaft, tip, neck + across * HalfHead * pixel, neck - across * HalfHead * pixel, tip];
        }
    }

    /// <summary>In a plane a moment is a curved arrow; in space, an arrow with two heads along its axis.</summary>
    private void AddMoments(NodeVectors moments, bool isVariable)
    {
        Node[] loaded = [.. model.Nodes.Where(node => moments[node].Length > 0)];
        if (loaded.Length == 0)
            return;
        bool isPlane = model.Dimension == 2;
        Mark MarkOf(Node node) =>
            isPlane
                ? new(scene.Space.Points[node.Index], Vector3.UnitX, Shapes.Turn(moments[node].Z > 0, isVariable))
                : new(
                    scene.Space.Points[node.Index],
                    scene.Space.Direction(moments[node]),
                    Shapes.Torque(isVariable),
                    IsArrow: true
                );
        scene.Marks.AddRange(loaded.Select(MarkOf));
        string amounts = arrows.Amounts(
            [.. loaded.Select(node => moments[node].Length)],
            isVariable,
            model.Units.Moment()
        );
        string swatch = Shapes.InSwatch(
            isPlane ? Shapes.Turn(true, isVariable) : Shapes.Torque(isVariable),
            isCentred: isPlane
        );
        scene.Legend.Add((swatch, $"{(isVariable ? "Variable" : "Permanent")} moment, {amounts}"));
    }
}
