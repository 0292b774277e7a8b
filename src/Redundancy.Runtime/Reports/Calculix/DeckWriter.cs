using System.Text;
using static Redundancy.Reports.DeckText;

namespace Redundancy.Reports;

/// <summary>Writes a scenario as a linear static deck. Nodes and members keep their order, counted from 1.</summary>
internal static class DeckWriter
{
    public static string Write(ExportedScenario scenario)
    {
        var deck = new DeckText(scenario.Model.Nodes.Count);
        var gauges = scenario.IsFrame ? new FrameElements(scenario, deck).Gauges : null;
        if (gauges is null)
            TrussElements.Add(scenario, deck);
        var stops = DeckRestraints.Stops(scenario, deck.Dependent);
        foreach (var (freedom, at) in stops)
            deck.Hold(freedom, at);

        var text = new StringBuilder();
        new DeckHeader(scenario, text).Write(gauges, stops.ConvertAll(stop => stop.Freedom));
        Line(text, $"*HEADING\nA scenario of Redundancy\n*NODE, NSET=NODES");
        foreach (var node in scenario.Model.Nodes)
            Line(text, $"{node.Index + 1}, {Numbers(node.At)}");
        Part(text, "*NODE", deck.ExtraNodes);
        foreach (var material in scenario.Members.Select(member => member.Member.Material).Distinct())
        {
            Line(text, $"** {Quote(material.Id)}\n*MATERIAL, NAME=MATERIAL{material.Index + 1}\n*ELASTIC");
            Line(text, $"{Numbers(scenario.InDeckUnits(material.YoungsModulus), 0)}");
        }

        text.Append(deck.Elements);
        Part(text, "*EQUATION", deck.Equations);
        var supports = gauges?.Select(gauge => gauge.Gauge)
            ?? scenario.Model.Nodes.Where(node => node.IsSupport).Select(node => node.Index + 1);
        Line(text, $"*NSET, NSET=SUPPORTS");
        foreach (int support in supports)
            Line(text, $"{support},");

        Line(text, $"*STEP\n*STATIC");
        Part(text, "*BOUNDARY", deck.Boundaries);
        Part(text, "*CLOAD", deck.Loads);
        Line(text, $"*NODE PRINT, NSET=NODES\nU\n*NODE PRINT, NSET=SUPPORTS\nRF\n*END STEP");
        return text.ToString();
    }

    private static void Part(StringBuilder text, string keyword, StringBuilder lines)
    {
        if (lines.Length > 0)
            text.Append(keyword).Append('\n').Append(lines);
    }
}
