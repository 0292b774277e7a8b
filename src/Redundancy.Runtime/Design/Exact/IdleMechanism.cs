using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Validation;

namespace Redundancy.Design.Exact;

/// <summary>
/// An optimum keeps only the members that its loads need, and those may be free to move some other way.
/// </summary>
internal static class IdleMechanism
{
    /// <summary>More names than this would bury the advice that follows them.</summary>
    private const int MostNames = 5;

    /// <summary>One random push may by chance hardly move some node that is free. Two will not both.</summary>
    private const int Pushes = 2;

    /// <summary>A movement below this share of the largest in a mechanism is rounding.</summary>
    private const double NegligibleShare = 1e-6;

    /// <summary>Says where the members that remain can move without stretching; null if they cannot.</summary>
    public static string? Warning(TrussModel design, Work work)
    {
        Node[] loose = LooseNodes(design, work);
        if (loose.Length == 0)
            return null;
        string names = string.Join(", ", loose.Take(MostNames).Select(node => $"'{node}'"));
        if (loose.Length > MostNames)
            names += $" and {loose.Length - MostNames} more";
        string noun = loose.Length > 1 ? "nodes" : "node";
        string finding = $"The members that remain form a mechanism, which moves {noun} {names}";
        return IsKnownToBeIdle(design, work)
            ? $"{finding} in a direction that no load drives. Brace it, or give the members a least area."
            : $"{finding}.";
    }

    private static bool IsKnownToBeIdle(TrussModel design, Work work)
    {
        try
        {
            var intact = WorstCaseSearch.Solve(design.WithDamage(0), new(), work);
            return intact is not { Status: ResultStatus.Solved, LoadFactor: 0 };
        }
        catch (SolverException)
        {
            // The wording of a note is no reason to lose the design.
            return false;
        }
    }

    /// <summary>The nodes of the remaining members that move in some mechanism.</summary>
    private static Node[] LooseNodes(TrussModel design, Work work)
    {
        var structure = design.Structure;
        Member[] remaining = [.. design.Members.Where(member => design.Areas[member] > 0)];
        int[] columns = structure.Assembly.ColumnsOf(remaining.Select(member => member.Index));
        var pattern = structure.PatternOfColumns(columns, work);
        var framework = new Framework(structure.Matrix, pattern, structure.DirectionNoise, new Budget(long.MaxValue));
        framework.Keep(columns.ToHashSet().Contains);

        int[] start = structure.Freedoms.Start;
        Range FreedomsOf(Node node) => start[node.Index]..start[node.Index + 1];
        Node[] nodes = [.. remaining.SelectMany(member => new[] { member.From, member.To }).Distinct()];
        var loose = new HashSet<Node>();
        for (int seed = 0; seed < Pushes; seed++)
        {
            // A node that has lost all its members is no part of the design, and is not pushed.
            double[] random = Vectors.Random(structure.Matrix.RowCount, seed);
            double[] push = new double[random.Length];
            foreach (var node in nodes)
                random.AsSpan(FreedomsOf(node)).CopyTo(push.AsSpan(FreedomsOf(node)));
            if (framework.Loosest(push) is not { Exact: true, Mode: var mode })
                continue;
            double negligible = NegligibleShare * Dense.Largest(mode);
            loose.UnionWith(nodes.Where(node => Dense.Largest(mode.AsSpan(FreedomsOf(node))) > negligible));
        }

        return [.. loose.OrderBy(node => node.Index)];
    }
}
