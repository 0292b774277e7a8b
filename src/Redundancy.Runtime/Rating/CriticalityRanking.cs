using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Rating;

/// <summary>Ranks the members by the worst scenario of the events that damage them.</summary>
internal static class CriticalityRanking
{
    public static CriticalityResult Run(TrussModel model, Measure measure, Work work)
    {
        var (intact, byEvent) =
            measure == Measure.LoadFactor ? ByLoadFactor(model, work) : ByElasticMeasure(model, measure, work);
        double Harm(ScenarioValue worst) =>
            worst.Status switch
            {
                ResultStatus.Collapsed => double.PositiveInfinity,
                ResultStatus.Unbounded => double.NegativeInfinity,
                _ => measure == Measure.LoadFactor ? -worst.Value!.Value : worst.Value!.Value,
            };

        var byMember = new ScenarioValue?[model.Members.Count];
        foreach (var damage in model.Events.Where(damage => byEvent[damage.Index] is not null))
        {
            foreach (int i in damage.MemberIndices)
            {
                if (
                    byMember[i] is not { } known
                    || Scored.Exceeds(Harm(byEvent[damage.Index]!), Harm(known), WorstList.Rounding)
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
            if (rank == 0 || Scored.Exceeds(leader, Harm(worst), Leaderboard.TieTolerance))
                (rank, leader) = (ranked.Count + 1, Harm(worst));
            ranked.Add(new MemberCriticality(member, rank, worst));
        }

        return new CriticalityResult(model, measure, ResultStatus.Solved)
        {
            Intact = intact,
            Members = [.. ranked.OrderBy(entry => entry.Rank).ThenBy(entry => entry.Member.Index)],
        };
    }

    private static (ScenarioValue Intact, ScenarioValue?[] ByEvent) ByLoadFactor(TrussModel model, Work work) =>
        (
            RequirementCheck.Worst(model.WithDamage(0), Measure.LoadFactor, work.Inner()),
            model.MaxEvents == 0 || model.Events.Count == 0
                ? new ScenarioValue?[model.Events.Count]
                :
                [
                    .. CriticalitySearch
                        .Run(new LimitProblem(model), work)
                        .Select(hit => RequirementCheck.ToResult(model, hit)),
                ]
        );

    private static (ScenarioValue Intact, ScenarioValue?[] ByEvent) ByElasticMeasure(
        TrussModel model,
        Measure measure,
        Work work
    )
    {
        var sink = new WorstByEvent(model.Events.Count);
        ElasticScan.Run(new ElasticProblem(model, work), measure, sink, work);
        return (sink.Intact!.ToResult(model), [.. sink.Worst.Select(worst => worst?.ToResult(model))]);
    }
}
