using static Redundancy.Reports.DeckText;

namespace Redundancy.Reports;

/// <summary>The members and supports of a truss, in keywords that CalculiX and Abaqus share.</summary>
internal static class TrussElements
{
    public static void Add(ExportedScenario scenario, DeckText deck)
    {
        int sets = 0;
        foreach (var alike in scenario.Members.GroupBy(member => (member.Area, member.Member.Material.Index)))
        {
            sets++;
            Line(deck.Elements, $"*ELEMENT, TYPE=T3D2, ELSET=BARS{sets}");
            foreach (var member in alike.Select(each => each.Member))
                Line(deck.Elements, $"{member.Index + 1}, {member.From.Index + 1}, {member.To.Index + 1}");
            Line(deck.Elements, $"*SOLID SECTION, ELSET=BARS{sets}, MATERIAL=MATERIAL{alike.Key.Index + 1}");
            Line(deck.Elements, $"{Number(alike.Key.Area)}");
        }

        var joined = scenario.Members.SelectMany(each => new[] { each.Member.From, each.Member.To }).ToHashSet();
        foreach (var node in scenario.Model.Nodes.Where(joined.Contains))
        {
            DeckFreedom Along(int axis) => new(node.Index + 1, axis + 1);
            foreach (var held in DeckRestraints.HeldDirections(node))
            {
                if (held.Length == 1)
                    deck.Hold(Along(held[0].Axis));
                else
                    deck.Equate([.. held.Select(term => (Along(term.Axis), term.Coefficient))]);
            }

            if (scenario.Model.Dimension == 2)
                deck.Hold(Along(2));
        }

        // A load on a node that has lost its members stays out only if its support takes it.
        foreach (
            var node in scenario.Model.Nodes.Where(node =>
                joined.Contains(node) || scenario.Result.Displacements is null
            )
        )
            deck.Load(node.Index + 1, first: 1, scenario.Loads[node.Index].Force);
    }
}
