using System.Diagnostics;
using System.Text;
using static System.FormattableString;

namespace Redundancy.Benchmarks;

/// <summary>
/// Reading and checking a braced girder of 5,000 members and one of 50,000. Linear cost gives a ratio of 10.
/// </summary>
internal static class ReadingBenchmark
{
    public static void Run(TextWriter output)
    {
        var folder = Directory.CreateTempSubdirectory("redundancy-reading");
        try
        {
            string small = WriteGirder(folder, 1_000),
                large = WriteGirder(folder, 10_000);
            var deck = new NastranOptions(LengthUnit.Metre, ForceUnit.Newton) { YieldStress = 2e8 };
            (string Name, Action<string> Read)[] tasks =
            [
                ("JSON", at => TrussModel.Load(Path.Combine(at, "whole.truss.json"))),
                ("CSV tables", at => TrussModel.Load(Path.Combine(at, "tables.truss.json"))),
                ("Nastran deck", at => TrussModel.ImportNastran(Path.Combine(at, "girder.bdf"), deck)),
                ("JSON, with statics and redundancy", at =>
                    TrussModel.Load(Path.Combine(at, "whole.truss.json")).Check()
                ),
            ];
            output.WriteLine("| read and check | 5,000 members | 50,000 members | ratio |");
            output.WriteLine("| --- | --- | --- | --- |");
            foreach (var (name, read) in tasks)
            {
                // The sizes take turns and do equal work, so that both meet the same compiled code, collections and
                // load on the machine.
                var runs = Enumerable
                    .Range(0, 5)
                    .Select(_ => (Small: Time(read, small, 10), Large: Time(read, large, 1)))
                    .ToList();
                double few = runs.Min(run => run.Small),
                    many = runs.Min(run => run.Large);
                output.WriteLine(Invariant($"| {name} | {few:F0} ms | {many:F0} ms | {many / few:F1} |"));
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double Time(Action<string> read, string folder, int repeats)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        for (int k = 0; k < repeats; k++)
            read(folder);
        return clock.Elapsed.TotalMilliseconds / repeats;
    }

    /// <summary>
    /// Five members to a bay, with nodes 2k+1 below and 2k+2 above, and a support at every tenth bay.
    /// </summary>
    private static string WriteGirder(DirectoryInfo parent, int bays)
    {
        string folder = parent.CreateSubdirectory(Invariant($"{bays}")).FullName;
        var nodes = new StringBuilder("id,x,y,fixed\n");
        var members = new StringBuilder("id,from,to,area\n");
        var deck = new StringBuilder("LOAD=1\nBEGIN BULK\nMAT1,1,2.+11\nPROD,1,1,.001\nFORCE,1,12,,1000.,0.,-1.,0.\n");
        for (int node = 1; node <= 2 * bays + 2; node++)
        {
            var x = (node - 1) / 2 * 1.5;
            var y = (node - 1) % 2 * 1.25;
            var held = (node - 1) % 20 < 2;
            nodes.AppendLine(Invariant($"{node},{x},{y},{(held ? "xy" : "")}"));
            deck.AppendLine(Invariant($"GRID,{node},,{x:F2},{y:F2},0.,,{(held ? 123 : 3)}"));
        }

        (int From, int To)[] bay = [(1, 3), (2, 4), (1, 4), (2, 3), (3, 4)];
        for (int member = 0; member < 5 * bays; member++)
        {
            var from = member / 5 * 2 + bay[member % 5].From;
            var to = member / 5 * 2 + bay[member % 5].To;
            members.AppendLine(Invariant($"{member + 1},{from},{to},1000"));
            deck.AppendLine(Invariant($"CROD,{member + 1},1,{from},{to}"));
        }

        File.WriteAllText(Path.Combine(folder, "nodes.csv"), nodes.ToString());
        File.WriteAllText(Path.Combine(folder, "members.csv"), members.ToString());
        File.WriteAllText(Path.Combine(folder, "girder.bdf"), deck + "ENDDATA\n");
        File.WriteAllText(
            Path.Combine(folder, "tables.truss.json"),
            """
            {
              "format": 1,
              "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
              "materials": [{"id": "steel", "yieldStress": 200}],
              "nodes": "nodes.csv",
              "members": "members.csv",
              "loadCases": [{"id": "main", "variable": [{"node": 12, "force": [0, -1]}]}]
            }
            """
        );
        TrussModel.Load(Path.Combine(folder, "tables.truss.json")).Save(Path.Combine(folder, "whole.truss.json"));
        return folder;
    }
}
