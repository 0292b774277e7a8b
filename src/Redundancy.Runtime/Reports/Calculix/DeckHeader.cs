using System.Globalization;
using System.Text;
using Redundancy.Definition;
using static Redundancy.Reports.DeckText;

namespace Redundancy.Reports;

/// <summary>The comments at the head of a deck: what it holds, what to compare, and our figures.</summary>
internal sealed class DeckHeader(ExportedScenario scenario, StringBuilder text)
{
    private const int Width = 100;

    private readonly TrussModel model = scenario.Model;
    private readonly ElasticResult result = scenario.Result;

    /// <param name="gauges">Those of a frame; null for a truss.</param>
    /// <param name="stops">The freedoms that are held to stop idle mechanisms.</param>
    public void Write(List<(int Gauge, Node Node, bool IsMoment)>? gauges, List<DeckFreedom> stops)
    {
        DescribeScenario();
        DescribeModel(stops);
        if (result.Displacements is not { } displacements)
        {
            Say(
                $"Redundancy finds this scenario COLLAPSED: the load drives a mechanism, so there are no figures. "
                    + $"Expect a singular matrix, displacements without meaning, or a load on a node without members."
            );
            return;
        }

        Say(
            $"Run 'ccx NAME' on NAME.inp, and compare NAME.dat with the tables below. They should agree to about five "
                + $"digits of the largest value. This checks the linear elastic analysis, and no resistance."
        );
        var rotations = gauges is null ? null : result.Rotations;
        Table($"DISPLACEMENTS: node, x, y, z{(rotations is null ? "" : ", rotations about x, y, z in radians")}, id");
        var joined = scenario.Members.SelectMany(each => new[] { each.Member.From, each.Member.To }).ToHashSet();
        foreach (var node in model.Nodes.Where(joined.Contains))
            Row(
                node.Index + 1,
                rotations is null ? [displacements[node]] : [displacements[node], rotations[node]],
                node.Id
            );
        if (gauges is null)
            TrussReactions();
        else
            FrameReactions(gauges);
        Table("AXIAL FORCES at midspan: member, force (positive in tension), id");
        foreach (var member in scenario.Members.Select(each => each.Member))
            Line(text, $"** {Label(member.Index + 1)} {Figure(result.Forces![member])}  {Quote(member.Id)}");
        Line(text, $"**");
    }

    private static string Figure(double value) =>
        (value + 0.0).ToString("0.000000E+00", CultureInfo.InvariantCulture).PadLeft(13);

    private static string Label(int number) => FormattableString.Invariant($"{number,7}");

    private static string Listed(IEnumerable<TrussPart> parts) =>
        string.Join(", ", parts.Select(part => Quote(part.Id)));

    private void DescribeScenario()
    {
        var events = scenario.Scenario.Events;
        string scaled = model.Scale == LoadScale.Total ? "whole" : "variable";
        Say(
            $"{(model.Name is { } name ? Quote(name) : "A model")} from Redundancy, in {model.Units.LengthSymbol} and "
                + $"{model.Units.ForceSymbol}: the load case "
                + $"{Quote(scenario.Scenario.LoadCase.Id)} with its {scaled} load "
                + $"times {scenario.LoadFactor}, {(events.Count == 0 ? "intact" : "after " + Listed(events))}."
        );
        double[] shares = scenario.Scenario.Shares();
        SayOf(
            model.Members.Where(member => shares[member.Index] == 0),
            "Lost, with their weight and load left at their ends"
        );
        SayOf(
            model.Members.Where(member => shares[member.Index] is > 0 and < 1),
            "Weakened, with their sections reduced"
        );
        SayOf(model.Members.Where(member => model.Areas[member] == 0), "Left out for having no area");
        SayOf(
            result.SlackCables,
            "Left out as slack cables, so check that their ends come closer and that no other cable is compressed"
        );
        if (result.IsSudden)
            Say(
                $"The loss is sudden. The loads include {model.DynamicFactor - 1} times what the lost members carried "
                    + $"in the intact structure, reversed. With a dynamic factor of 1, the deck is the static state."
            );
    }

    private void DescribeModel(List<DeckFreedom> stops)
    {
        Say($"Self-weight and loads along members are given as their equivalent loads on the nodes.");
        if (scenario.IsFrame)
            Say(
                $"This frame is for CalculiX, and not for Abaqus. Member n is the U1 beams of "
                    + $"the set MEMBERnY, without "
                    + $"shear deformation. A pinned end has a node of its own. In space, "
                    + $"MEMBERnZ bends about the other "
                    + $"axis and has half the area, and a spring TWISTn at midspan brings the torsion down to GJ/L."
            );
        if (stops.Count > 0)
        {
            var held = stops.Select(stop => FormattableString.Invariant($"{stop.Node}/{stop.Direction}"));
            Say(
                $"Some movements meet no stiffness and no load. To keep the matrix regular, these freedoms are held at "
                    + $"our values, which takes no force (node/direction): {string.Join(", ", held)}."
            );
        }
    }

    private void TrussReactions()
    {
        Table("REACTIONS: node, x, y, z, then with the node's own load added, as CalculiX prints RF, id");
        foreach (var node in model.Nodes.Where(node => node.IsSupport))
        {
            var reaction = result.Reactions![node];
            Row(node.Index + 1, [reaction, Geometry.Sum(reaction, scenario.Loads[node.Index].Force)], node.Id);
        }
    }

    private void FrameReactions(List<(int Gauge, Node Node, bool IsMoment)> gauges)
    {
        Table("REACTIONS: the node of the stiff spring whose RF they are, x, y, z, id of the support");
        foreach (var (gauge, node, isMoment) in gauges)
            Row(
                gauge,
                [(isMoment ? result.ReactionMoments : result.Reactions)![node]],
                node.Id,
                isMoment ? " moment" : " force"
            );
    }

    private void Table(string title) => Line(text, $"**\n** {title}");

    private void Row(int node, TrussVector[] vectors, string id, string ending = "")
    {
        var figures = vectors.SelectMany(vector => new[] { vector.X, vector.Y, vector.Z }).Select(Figure);
        Line(text, $"** {Label(node)} {string.Join(' ', figures)}  {Quote(id)}{ending}");
    }

    private void SayOf(IEnumerable<Member> members, string what)
    {
        if (Listed(members) is { Length: > 0 } listed)
            Say($"{what}: {listed}.");
    }

    /// <summary>A paragraph, broken into comment lines.</summary>
    private void Say(Validation.Sentence paragraph)
    {
        string line = "**";
        foreach (string word in paragraph.ToString().Split(' '))
        {
            if (line.Length + word.Length >= Width)
            {
                Line(text, $"{line}");
                line = "**";
            }

            line += " " + word;
        }

        Line(text, $"{line}");
    }
}
