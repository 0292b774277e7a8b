using System.Diagnostics;
using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Benchmarks;

/// <summary>
/// How the checks grow with the model: each kind of truss at about 5,000 members, and at ten times that.
/// </summary>
internal static class CheckBenchmark
{
    public static void Run(TextWriter output)
    {
        output.WriteLine(
            "| model | α | members | references, values, geometry | statics, redundancy "
                + "| members × 10: growth of each | findings |"
        );
        output.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        Compare(output, "cross-braced girder", Girder(1000), Girder(10_000));
        Compare(output, "plane ground structure", Grid(35), Grid(111));
    }

    private static TrussDefinition Girder(int bays)
    {
        var builder = Steel()
            .AddGirder(GirderKind.CrossBraced, bays, bays, 1, 1000)
            .AddVariableLoad("load", "b5", (0, -1));
        for (int i = 0; i <= bays; i += 20)
            builder.SetSupport(FormattableString.Invariant($"b{i}"), Axes.XY);
        return builder.ToDefinition();
    }

    private static TrussDefinition Grid(int bays)
    {
        var builder = Steel().AddGroundStructure(bays, bays, (1, 1), 1000);
        foreach (string node in builder.NodesWhere(at => at.X == 0))
            builder.SetSupport(node, Axes.XY);
        return builder.AddVariableLoad("load", builder.NodeAt((bays, bays / 2)), (0, -1)).ToDefinition();
    }

    private static TrussBuilder Steel() =>
        new TrussBuilder(Units.Metric).AddMaterial("steel", 200).AddLoadCase("load").SetDamage(2);

    private static void Compare(TextWriter output, string name, TrussDefinition small, TrussDefinition large)
    {
        double definition = Best(() => Validator.CheckDefinition(small)),
            statics = Best(() => Validator.CheckStatics(small));
        double definitionGrowth = Best(() => Validator.CheckDefinition(large)) / definition,
            staticsGrowth = Best(() => Validator.CheckStatics(large)) / statics;
        string findings = string.Join(
            " ",
            Validator.CheckStatics(large).Select(problem => problem.Rule.Id).Distinct().DefaultIfEmpty("none")
        );
        output.WriteRow(
            name,
            "2",
            $"{small.Members.Count:N0}",
            $"{definition:F0} ms",
            $"{statics:F0} ms",
            $"{definitionGrowth:F0}×, {staticsGrowth:F0}×",
            findings
        );
    }

    private static double Best(Action action) =>
        Enumerable
            .Range(0, 5)
            .Min(_ =>
            {
                long start = Stopwatch.GetTimestamp();
                action();
                return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            });
}
