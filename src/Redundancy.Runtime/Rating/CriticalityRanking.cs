using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Rating;

/// <summary>Ranks the members by the worst scenario of the events that damage them.</summary>
internal static class CriticalityRanking
{
    public static CriticalityResult Run(TrussModel model, Measure measure, Work work)
    {
        var kind = KnownMeasures.Of(measure);
        var sense = kind.Sense;
        var (intact, byEvent) = kind.WorstByEvent(model, work);
        double Harm(ScenarioValue worst) => -sense.Merit(sense.ValueOf(worst));

        var byMember = new ScenarioValue?[model.Members.Count];
        foreach (var damage in model.Events.Where(damage => byEvent[damage.Index] is not null))
        {
            foreach (int i in damage.MemberIndices)
            {
                if (
                    byMember[i] is not { } known
                    || Sense.SmallerIsBetter.IsWorse(
                        Harm(byEvent[damage.Index]!),
                        Harm(known),
                        Sense.SmallerIsBetter.Resolution
                    )
                )
                    byMember[i] = byEvent[damage.Index];
            }
        }

        var ranked = new List<MemberCriticality>();
        var (rank, leader) = (0, 0.0);
        foreach (
            var member in model
                .Members.Where(m => byMember[m.Index] is not null)
                .OrderByDescending(m => Harm(byMember[m.Index]!))
        )
        {
            var worst = byMember[member.Index]!;
            if (rank == 0 || Sense.SmallerIsBetter.IsWorse(leader, Harm(worst), Sense.TieTolerance))
                (rank, leader) = (ranked.Count + 1, Harm(worst));
            ranked.Add(new MemberCriticality(member, rank, worst));
        }

        return new CriticalityResult(model, measure, ResultStatus.Solved)
        {
            Intact = intact,
            Members = [.. ranked.OrderBy(entry => entry.Rank).ThenBy(entry => entry.Member.Index)],
        };
    }
}
