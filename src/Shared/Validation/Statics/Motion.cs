using System.Globalization;
using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>
/// A mechanism in an engineer's words: the node that shows it best, how it moves or turns, and what goes along.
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
    /// <param name="lost">The columns that are gone, if any.</param>
    public Motion(LoadPaths paths, double[] mode, double[]? load = null, bool[]? lost = null)
    {
        var truss = paths.Truss;
        var freedoms = paths.Freedoms;
        bool spins = IsSpin(freedoms, mode);
        Func<int, double[], TrussVector> atNode = spins ? freedoms.RotationAt : freedoms.AtNode;
        TrussVector[] moves = [.. truss.Nodes.Select((_, n) => atNode(n, mode))];
        double noMove = Still * moves.Max(move => move.Length);

        // Where only moments drive a frame, the node that moves furthest shows it best.
        double[] Works(double[] driving) => [.. moves.Select((move, n) => Geometry.Dot(move, atNode(n, driving)))];
        bool IsDrivenAt(double work, int n) => work > 0 && moves[n].Length > noMove;
        bool showsWork = load is not null && Works(load).Where(IsDrivenAt).Any();
        double[] scores = Works(showsWork ? load! : mode);
        double best = scores.Max();
        int node = Array.FindIndex(scores, score => score >= best - Still * Math.Abs(best));
        Node = truss.NodeAt(node);
        string direction = Spell(moves[node], spins ? 3 : truss.Dimension, eitherWay: load is null);
        Movement = spins ? "turn about " + direction : "move along " + direction;

        bool Moves(NodeDefinition _, int n) => n != node && moves[n].Length > noMove;
        string[] others = [.. truss.Nodes.Where(Moves).Select(other => other.Id)];
        Company = others.Length switch
        {
            0 => "",
            1 => $", with node {Names.List(others)}",
            _ => $", with nodes {Names.List(others)}",
        };

        bool GoesSlack(int _, int column) =>
            paths.Cable[column] && lost?[column] != true && paths.Framework.Matrix.Dot(column, mode) < -noMove;
        string[] slack = [.. paths.Assembly.MemberOf.Where(GoesSlack).Select(i => truss.Members[i].Id)];
        Slack = slack.Length switch
        {
            0 => "",
            1 => $", as cable {Names.List(slack)} goes slack",
            _ => $", as cables {Names.List(slack)} go slack",
        };
    }

    public Place Node { get; }

    /// <summary>What the node does, as in "move along (1, 0)".</summary>
    public string Movement { get; }

    /// <summary>A clause that names the other nodes that move, or nothing.</summary>
    public string Company { get; }

    /// <summary>A clause that names the cables that shorten, or nothing.</summary>
    public string Slack { get; }

    /// <summary>Whether a unit movement turns some nodes and moves none.</summary>
    public static bool IsSpin(Freedoms freedoms, double[] mode) =>
        mode.Where((_, k) => !freedoms.IsRotation[k]).All(value => Math.Abs(value) < Still);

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
