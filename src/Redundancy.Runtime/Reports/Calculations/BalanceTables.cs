using static Redundancy.Reports.Listing;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The totals of the loads against those of the reactions, and the reactions support by support.</summary>
internal sealed class BalanceTables(CalculationRuns runs, Listing listing)
{
    /// <summary>A share of the load below this is the rounding of the analysis, and is shown as zero.</summary>
    private const double Rounding = 1e-9;

    private readonly TrussModel model = runs.Model;

    private bool IsAtLimit => runs.Envelope is null;

    private IEnumerable<int> ForceAxes => Enumerable.Range(0, model.Dimension);

    private int[] MomentAxes => FrameComponents.TurningAxes(model);

    public IEnumerable<Part> Parts() =>
        runs.Balances.Any(balance => balance.Reactions is not null) ? [Totals(), Supports()] : [Totals()];

    private static string Component(double? value, double scale) =>
        value is { } known ? Number(Math.Abs(known) <= Rounding * scale ? 0 : known) : NoValue;

    private static string Difference(Balance balance) =>
        balance.Imbalance switch
        {
            null => $"none found: {Outcome(balance.Status, null)}",
            < Rounding => $"below {Number(Rounding)}",
            { } share => Number(share, RoughDigits),
        };

    private Part Totals()
    {
        var units = model.Units;
        var balances = runs.Balances.OrderByDescending(balance => balance.Fails);
        var sides = balances.SelectMany(each => new Side[] { new(each, IsLoad: true), new(each, IsLoad: false) });
        Field<Side>[] texts =
        [
            new("Load case", side => side.IsLoad ? side.Of.LoadCase.Id : ""),
            new("Sum of", side => side.IsLoad ? "loads" : "reactions"),
        ];
        Field<Side> Force(int axis) =>
            new($"F{"xyz"[axis]} ({units.ForceSymbol})", side => Component(side.Sum?.Force[axis], side.Of.Scale));
        Field<Side> Moment(int axis) =>
            new($"M{"xyz"[axis]} ({units.Moment()})", side => Component(side.Sum?.Moment[axis], side.Of.MomentScale));
        Field<Side>[] numbers =
        [
            new("λ", side => IsAtLimit && side.IsLoad ? Number(side.Of.LoadFactor) : ""),
            .. ForceAxes.Select(Force),
            .. MomentAxes.Select(Moment),
            new("Imbalance", side => side.IsLoad ? "" : Difference(side.Of)),
        ];
        string analysis = IsAtLimit ? "a limit analysis, at the load factor λ" : "an elastic analysis";
        return listing.Cut(Table("Loads against reactions", sides, texts, numbers)) with
        {
            Remark =
                "The loads are added up from the input, with self-weight. The reactions follow from the member "
                + $"forces of the undamaged structure in {analysis}. Moments are about node "
                + $"'{Balance.Origin(model).Id}', and the imbalance is a share of the loads.",
        };
    }

    private Part Supports()
    {
        var all =
            from balance in runs.Balances
            where balance.Reactions is not null
            from node in model.Nodes
            where node.IsSupport
            select new Reaction(balance, node);
        if (!listing.ListsEach(all.Count()))
            all = all.OrderByDescending(each => each.Force.Length);
        var units = model.Units;
        Field<Reaction> Force(int axis) =>
            new($"R{"xyz"[axis]} ({units.ForceSymbol})", each => Component(each.Force[axis], each.Of.Scale));
        Field<Reaction> Moment(int axis) =>
            new($"M{"xyz"[axis]} ({units.Moment()})", each =>
                each.Of.ReactionMoments is { } moments ? Component(moments[each.Node][axis], each.Of.MomentScale) : ""
            );
        Field<Reaction>[] texts = [new("Load case", each => each.Of.LoadCase.Id), new("Support", each => each.Node.Id)];
        var table = Table(
            "Reactions without damage",
            all,
            texts,
            [.. ForceAxes.Select(Force), .. MomentAxes.Select(Moment)]
        );
        return listing.Cut(table, "largest") with
        {
            Remark = IsAtLimit ? "These are at the plastic limit, where reactions need not be unique." : "",
        };
    }

    private sealed record Side(Balance Of, bool IsLoad)
    {
        public Resultant? Sum => IsLoad ? Of.Loads : Of.Supports;
    }

    private sealed record Reaction(Balance Of, Node Node)
    {
        public TrussVector Force => Of.Reactions![Node];
    }
}
