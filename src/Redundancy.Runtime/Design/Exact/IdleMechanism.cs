using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact;

/// <summary>
/// An optimum keeps only the members that its loads need, and those may be free to move some other way.
/// </summary>
internal static class IdleMechanism
{
    /// <summary>More names than this would bury the advice that follows them.</summary>
    private const int MostNames = 5;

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

        var intact = WorstCaseSearch.Solve(design.WithDamage(0), new(), work);
        bool isDriven = intact is { Status: ResultStatus.Solved, LoadFactor: 0 };
        return isDriven
            ? $"{finding}."
            : $"{finding} in a direction that no load drives. Brace it, or give the members a least area.";
    }

    /// <summary>The nodes of the remaining members at which B Bᵀ has a zero pivot.</summary>
    private static Node[] LooseNodes(TrussModel design, Work work)
    {
        var structure = design.Structure;
        Member[] remaining = [.. design.Members.Where(member => design.Areas[member] > 0)];
        int[] columns = structure.Assembly.ColumnsOf(remaining.Select(member => member.Index));
        double[] weights = structure.ByColumn([.. design.Areas.Select(area => area > 0 ? 1.0 : 0)]);
        var factor = new NormalFactor(structure.PatternOfColumns(columns, work));
        factor.Factorize(structure.Matrix, weights, ElasticEstimate.MechanismPivot);

        int[] start = structure.Freedoms.Start;
        bool IsLoose(Node node) =>
            factor.Pattern.Position[start[node.Index]..start[node.Index + 1]].Any(j => factor.InversePivot[j] == 0);
        var nodes = remaining.SelectMany(member => new[] { member.From, member.To }).Distinct();
        return [.. nodes.Where(IsLoose).OrderBy(node => node.Index)];
    }
}
