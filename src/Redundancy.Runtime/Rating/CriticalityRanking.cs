using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Rating;

/// <summary>Ranks the members by the worst scenario of the events that damage them.</summary>
internal static class CriticalityRanking
{
    public static CriticalityResult Run(TrussModel model, Measure measure, Work work)
    {
        var known = KnownMeasures.Of(measure);
        var (intact, byEvent) = CarriedShares.WorstByEvent(model, measure, work);
        var byMember = WorstByMember(model, byEvent, known.Sense);
        return new CriticalityResult(model, measure, ResultStatus.Solved)
        {
            Intact = intact,
            Members = [.. Rank(model, byMember, known.Sense)],
        };
    }

    /// <summary>Null for a member that no event damages. Of events that are equally bad, the first counts.</summary>
    private static ScenarioValue?[] WorstByMember(TrussModel model, ScenarioValue?[] byEvent, Sense sense)
    {
        bool IsWorse(ScenarioValue candidate, ScenarioValue? known) =>
            known is null
            || sense.IsWorse(CarriedShares.Rank(candidate, sense), CarriedShares.Rank(known, sense), sense.Resolution);

        var byMember = new ScenarioValue?[model.Members.Count];
        foreach (var damage in model.Events)
        {
            if (byEvent[damage.Index] is not { } worst)
                continue;
            foreach (int member in damage.MemberIndices)
            {
                if (IsWorse(worst, byMember[member]))
                    byMember[member] = worst;
            }
        }

        return byMember;
    }

    /// <summary>Worst first. Members that tie with the first of a rank share it, and keep the model's order.</summary>
    private static IEnumerable<MemberCriticality> Rank(TrussModel model, ScenarioValue?[] byMember, Sense sense)
    {
        double ValueOf(Member member) => CarriedShares.Rank(byMember[member.Index]!, sense);

        var damaged = model.Members.Where(member => byMember[member.Index] is not null);
        var ranked = new List<MemberCriticality>();
        int rank = 0;
        double firstOfRank = 0;
        foreach (var member in damaged.OrderBy(member => sense.Merit(ValueOf(member))))
        {
            if (rank == 0 || sense.IsWorse(firstOfRank, ValueOf(member), Sense.TieTolerance))
            {
                rank = ranked.Count + 1;
                firstOfRank = ValueOf(member);
            }

            ranked.Add(new MemberCriticality(member, rank, byMember[member.Index]!));
        }

        return ranked.OrderBy(entry => entry.Rank).ThenBy(entry => entry.Member.Index);
    }
}
