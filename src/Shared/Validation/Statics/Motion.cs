using System.Globalization;
using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// A mechanism in an engineer's words: the node that shows it best, its direction, and what goes along.
/// </summary>
internal sealed class Motion
{
    /// <summary>A movement below this share of the largest is rounding.</summary>
    private const double Still = 1e-6;

    /// <param name="paths">The truss.</param>
    /// <param name="mode">The movement.</param>
    /// <param name="load">The load that drives it, if any: the node named is the one where it does most work.</param>
    /// <param name="lost">The members that are gone, if any.</param>
    public Motion(LoadPaths paths, double[] mode, double[]? load = null, bool[]? lost = null)
    {
        var truss = paths.Truss;
        TrussVector[] moves = [.. truss.Nodes.Select((_, n) => paths.Freedoms.AtNode(n, mode))];
        double[] scores =
        [
            .. moves.Select((move, n) => Geometry.Dot(move, load is null ? move : paths.Freedoms.AtNode(n, load))),
        ];
        double best = scores.Max(),
            largest = moves.Max(move => move.Length);
        int node = Array.FindIndex(scores, score => score >= best - Still * Math.Abs(best));
        Node = truss.NodeAt(node);

        double[] direction =
        [
            .. Enumerable
                .Range(0, truss.Dimension)
                .Select(axis => Math.Round(moves[node][axis] / moves[node].Length, 2)),
        ];
        double sign = load is null && direction.FirstOrDefault(component => component != 0) < 0 ? -1 : 1;
        Direction =
            "("
            + string.Join(
                ", ",
                direction.Select(c => c == 0 ? "0" : (sign * c).ToString("0.##", CultureInfo.InvariantCulture))
            )
            + ")";

        var others = truss
            .Nodes.Where((_, n) => n != node && moves[n].Length > Still * largest)
            .Select(other => other.Id)
            .ToList();
        var slack = truss
            .Members.Where(
                (_, i) => paths.Cable[i] && lost?[i] != true && paths.Framework.Matrix.Dot(i, mode) < -Still * largest
            )
            .Select(member => member.Id)
            .ToList();
        Company = others.Count == 0 ? "" : $", with {(others.Count == 1 ? "node" : "nodes")} {Names.List(others)}";
        Slack =
            slack.Count == 0 ? ""
            : slack.Count == 1 ? $", as cable {Names.List(slack)} goes slack"
            : $", as cables {Names.List(slack)} go slack";
    }

    public Place Node { get; }

    public string Direction { get; }

    /// <summary>A clause that names the other nodes that move, or nothing.</summary>
    public string Company { get; }

    /// <summary>A clause that names the cables that shorten, or nothing.</summary>
    public string Slack { get; }
}
