using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Damage that is stated but never analysed, because a load case's maxEvents can only lower α.</summary>
internal static class EventCapCheck
{
    public static void Run(TrussDefinition truss, ProblemList problems)
    {
        int stated = truss.StatedAlpha();
        int greatestCap = truss.GreatestCap();
        void CheckAlpha(int? alpha, Place place)
        {
            if (alpha > greatestCap)
                problems.Add(
                    Rules.DamageCapped,
                    place.Key("maxEvents"),
                    $"The number of events of {place} is {alpha}, but every load case caps it at {greatestCap} or "
                        + $"less; leave maxEvents out of the load cases that must be carried after damage"
                );
        }

        CheckAlpha(truss.Damage.MaxEvents, Places.Damage);
        for (int i = 0; i < truss.Requirements.Count; i++)
            CheckAlpha(truss.Requirements[i].MaxEvents, Places.RequirementAt(i));
        if (stated == 0 && greatestCap == 0 && truss.Damage.DynamicFactor > 1)
            problems.Add(
                Rules.DamageCapped,
                Places.Damage.Key("dynamicFactor"),
                $"The dynamic factor has no effect: every load case caps the number of events at 0"
            );

        int[] raised =
        [
            .. Enumerable.Range(0, truss.LoadCases.Count).Where(c => truss.LoadCases[c].MaxEvents > stated),
        ];
        if (raised.Length == 0)
            return;
        var first = truss.LoadCaseAt(raised[0]);
        problems.Add(
            Rules.DamageCapped,
            first.Key("maxEvents"),
            $"{first.Subject} allows {truss.LoadCases[raised[0]].MaxEvents} for maxEvents, but is analysed with "
                + $"{stated}, as a load case can only lower the damage model's; raise that"
                + $"{Names.Also(raised.Select(c => truss.LoadCases[c].Id))}"
        );
    }
}
