using Redundancy.Definition;

namespace Redundancy.Tests.Snapping;

/// <summary>Structures with straight chords and crossing nodes, drawn exactly, and their rounded twins.</summary>
internal static class DrawnTruss
{
    /// <summary>
    /// A tapered girder, with a node where its braces cross, turned in its plane together with its loads.
    /// </summary>
    public static TrussModel Girder(Random random)
    {
        int bays = random.Next(3, 8);
        double bay = 2 + random.NextDouble();
        double slope = 0.05 + 0.1 * random.NextDouble();
        double turn = 2 * Math.PI * random.NextDouble();
        TrussVector Turned(double x, double y) =>
            new(x * Math.Cos(turn) - y * Math.Sin(turn), x * Math.Sin(turn) + y * Math.Cos(turn));
        double Depth(int i) => 2 + slope * bay * (bays - i);

        var builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 355).AddLoadCase("tip");
        void Join(string from, string to) => builder.AddMember($"{from}-{to}", from, to, 100 * random.Next(20, 40));
        for (int i = 0; i <= bays; i++)
        {
            var held = i == 0 ? Axes.XY : Axes.None;
            builder.AddNode($"b{i}", Turned(bay * i, 0), held).AddNode($"t{i}", Turned(bay * i, Depth(i)), held);
            if (i == 0)
                continue;
            double share = Depth(i - 1) / (Depth(i - 1) + Depth(i));
            builder.AddNode($"x{i}", Turned(bay * (i - 1 + share), share * Depth(i)));
            foreach (string corner in new[] { $"b{i - 1}", $"t{i - 1}", $"b{i}", $"t{i}" })
                Join($"x{i}", corner);
            Join($"b{i - 1}", $"b{i}");
            Join($"t{i - 1}", $"t{i}");
            Join($"b{i}", $"t{i}");
        }

        return builder.AddVariableLoad("tip", $"b{bays}", Turned(0, -10)).Build();
    }

    /// <summary>A tapered square tower with a node where its braces cross, turned in plan and tilted.</summary>
    public static TrussModel Jacket(Random random)
    {
        int storeys = random.Next(1, 4);
        double height = 4 + 2 * random.NextDouble();
        double batter = 0.05 + 0.1 * random.NextDouble();
        double turn = 2 * Math.PI * random.NextDouble();
        double tilt = Math.PI * random.NextDouble();
        TrussVector Tilted(double x, double y, double z) =>
            new(x, y * Math.Cos(tilt) - z * Math.Sin(tilt), y * Math.Sin(tilt) + z * Math.Cos(tilt));
        double Radius(int level) => 5 - batter * height * level;
        TrussVector Corner(int level, int k)
        {
            double angle = turn + k * Math.PI / 2;
            return Tilted(Radius(level) * Math.Cos(angle), Radius(level) * Math.Sin(angle), height * level);
        }

        var builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 355).AddLoadCase("storm");
        void Join(string from, string to) => builder.AddMember($"{from}-{to}", from, to, 100 * random.Next(20, 40));
        for (int k = 0; k < 4; k++)
        {
            builder.AddNode($"n0_{k}", Corner(0, k), Axes.XYZ);
            builder.AddVariableLoad("storm", $"n{storeys}_{k}", Tilted(2, 0, -9));
        }

        for (int level = 1; level <= storeys; level++)
        {
            double share = Radius(level - 1) / (Radius(level - 1) + Radius(level));
            for (int k = 0; k < 4; k++)
            {
                int next = (k + 1) % 4;
                var foot = Corner(level - 1, k);
                var brace = Geometry.Difference(Corner(level, next), foot);
                builder.AddNode($"n{level}_{k}", Corner(level, k));
                builder.AddNode($"x{level}_{k}", Geometry.Sum(foot, Geometry.Scale(brace, share)));
                string[] corners = [$"n{level - 1}_{k}", $"n{level - 1}_{next}", $"n{level}_{k}", $"n{level}_{next}"];
                foreach (string corner in corners)
                    Join($"x{level}_{k}", corner);
                Join($"n{level - 1}_{k}", $"n{level}_{k}");
                Join($"n{level}_{k}", $"n{level}_{next}");
            }

            Join($"n{level}_0", $"n{level}_2");
        }

        return builder.Build();
    }

    /// <summary>A line of members through the points, pinned at both ends, with a post under each inner node.</summary>
    public static TrussBuilder Chord(Units units, params TrussVector[] points)
    {
        var builder = new TrussBuilder(units).AddMaterial("steel", 355).AddLoadCase("load");
        double post = points[1].X - points[0].X;
        for (int i = 0; i < points.Length; i++)
        {
            bool isEnd = i == 0 || i == points.Length - 1;
            builder.AddNode($"n{i}", points[i], isEnd ? Axes.XY : Axes.None);
            if (i > 0)
                builder.AddMember($"chord{i}", $"n{i - 1}", $"n{i}", 1000);
            if (isEnd)
                continue;
            builder.AddNode($"foot{i}", (points[i].X, -post), Axes.XY).AddMember($"post{i}", $"foot{i}", $"n{i}", 1000);
        }

        return builder.AddVariableLoad("load", "n1", (3, -10));
    }

    public static TrussModel Rounded(this TrussModel model, int decimals)
    {
        double Round(double value) => Math.Round(value, decimals);
        NodeDefinition Moved(NodeDefinition node) =>
            node with
            {
                At = Geometry.OfDimension(model.Dimension, Round(node.At.X), Round(node.At.Y), Round(node.At.Z)),
            };
        return TrussModel.Create(model.Definition with { Nodes = model.Definition.Nodes.Select(Moved).ToArray() });
    }

    /// <summary>The findings about nearly straight or flat joints.</summary>
    public static Finding[] FlatJoints(this TrussModel model) =>
        [.. model.Check().Where(found => found.Id == "RED065")];
}
