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

    /// <summary>Two decimals tell a direction to within a degree.</summary>
    private const int Decimals = 2;

    /// <param name="paths">The truss.</param>
    /// <param name="mode">The movement.</param>
    /// <param name="load">The load that drives it, if any: the node named is the one where it does most work.</param>
    /// <param name="lost">The members that are gone, if any.</param>
    public Motion(LoadPaths paths, double[] mode, double[]? load = null, bool[]? lost = null)
    {
        var truss = paths.Truss;
        TrussVector[] moves = [.. truss.Nodes.Select((_, n) => paths.Freedoms.AtNode(n, mode))];
        double Score(TrussVector move, int n) =>
            Geometry.Dot(move, load is null ? move : paths.Freedoms.AtNode(n, load));
        double[] scores = [.. moves.Select(Score)];
        double best = scores.Max();
        int node = Array.FindIndex(scores, score => score >= best - Still * Math.Abs(best));
        Node = truss.NodeAt(node);
        Direction = Spell(moves[node], truss.Dimension, eitherWay: load is null);

        double noMove = Still * moves.Max(move => move.Length);
        bool Moves(NodeDefinition _, int n) => n != node && moves[n].Length > noMove;
        string[] others = [.. truss.Nodes.Where(Moves).Select(other => other.Id)];
        Company = others.Length switch
        {
            0 => "",
            1 => $", with node {Names.List(others)}",
            _ => $", with nodes {Names.List(others)}",
        };

        bool GoesSlack(MemberDefinition _, int i) =>
            paths.Cable[i] && lost?[i] != true && paths.Framework.Matrix.Dot(i, mode) < -noMove;
        string[] slack = [.. truss.Members.Where(GoesSlack).Select(member => member.Id)];
        Slack = slack.Length switch
        {
            0 => "",
            1 => $", as cable {Names.List(slack)} goes slack",
            _ => $", as cables {Names.List(slack)} go slack",
        };
    }

    public Place Node { get; }

    public string Direction { get; }

    /// <summary>A clause that names the other nodes that move, or nothing.</summary>
    public string Company { get; }

    /// <summary>A clause that names the cables that shorten, or nothing.</summary>
    public string Slack { get; }

    /// <summary>A unit vector as text. One that may point either way is turned to begin with a plus.</summary>
    private static string Spell(TrussVector move, int dimension, bool eitherWay)
    {
        double[] unit =
        [
            .. Enumerable.Range(0, dimension).Select(axis => Math.Round(move[axis] / move.Length, Decimals)),
        ];
        double sign = eitherWay && unit.FirstOrDefault(component => component != 0) < 0 ? -1 : 1;
        var components = unit.Select(c => c == 0 ? "0" : (sign * c).ToString("0.##", CultureInfo.InvariantCulture));
        return $"({string.Join(", ", components)})";
    }
}
