namespace Redundancy.Benchmarks;

/// <summary>The optimizer on large structures with few sizes, as a whole process, at α = 1 and a gap of 0.1%.</summary>
internal static class GroupedBenchmark
{
    /// <summary>Members are grouped by so many classes of slope, and so many bands of the structure.</summary>
    private const int Slopes = 3;

    private const int Bands = 12;

    public static void Run(TextWriter output)
    {
        double reference = OptimizeBenchmark.Reference(output);
        output.WriteHeading(
            "model",
            "members",
            "groups",
            "status",
            "load factor",
            "bound",
            "time",
            "memory",
            "share of T"
        );
        WriteRow(output, "roof-25-grouped", CommandRun.CasePath("roof-25-grouped"), reference);

        var folder = Directory.CreateTempSubdirectory("redundancy");
        string path = Path.Combine(folder.FullName, "grouped.truss.json");
        (string Name, TrussModel Model)[] uneven =
        [
            ("uneven dome", UnevenStructures.Dome(2000)),
            ("uneven tower", UnevenStructures.Tower(1000)),
            ("uneven bridge", UnevenStructures.Bridge(1000)),
        ];
        foreach (var (name, model) in uneven)
        {
            Grouped(model).Save(path);
            WriteRow(output, name, path, reference);
        }

        folder.Delete(recursive: true);
    }

    private static void WriteRow(TextWriter output, string name, string path, double reference)
    {
        var members = TrussModel.Load(path).Members;
        var run = CommandRun.Of("optimize", path, "--gap", "1e-3", "--time-limit", "300");
        output.WriteRow(
            name,
            $"{members.Count:N0}",
            $"{members.DistinctBy(member => member.Group).Count()}",
            $"{run.Status}",
            $"{run.Number("loadFactor"):G6}",
            $"{run.Number("bound"):G6}",
            $"{run.Seconds:F1} s",
            $"{run.Megabytes:F0} MB",
            $"T / {reference / run.Seconds:F1}"
        );
    }

    /// <summary>Members are listed ring by ring or bay by bay, so a run of them is a band of the structure.</summary>
    private static TrussModel Grouped(TrussModel model)
    {
        double HeightOf(Node node) => model.Dimension == 2 ? node.At.Y : node.At.Z;
        string GroupOf(Member member)
        {
            double rise = Math.Abs(HeightOf(member.To) - HeightOf(member.From)) / member.Length;
            int slope = Math.Min(Slopes - 1, (int)(Slopes * rise));
            return $"{Bands * member.Index / model.Members.Count}-{slope}";
        }

        var truss = model.Definition;
        var members = truss.Members.Select((member, i) => member with { Group = GroupOf(model.Members[i]) });
        return TrussModel.Create(truss with { Members = members.ToArray() });
    }
}
