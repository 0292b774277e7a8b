using Redundancy.Definition;
using static Redundancy.Reports.Listing;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The actions and the load cases as they were stated. Equal loads share a row.</summary>
internal sealed class LoadEcho(TrussModel model, Listing listing)
{
    private readonly TrussDefinition stated = model.Definition;

    public IEnumerable<Part> Parts() => [Actions(), Combinations()];

    private static string Terms(IEnumerable<FactoredAction> actions, bool hasOwn) =>
        string.Join(
            " + ",
            actions.Select(term => $"{Number(term.Factor)} × {term.Action}").Concat(hasOwn ? ["its own loads"] : [])
        );

    private Part Actions()
    {
        Row[][] sets =
        [
            .. stated.Actions.Select(action => RowsOf(action.Id, action.Loads, action.SelfWeight)),
            .. stated.LoadCases.SelectMany(each =>
                new[]
                {
                    RowsOf($"{each.Id}, permanent", each.Permanent, each.SelfWeight),
                    RowsOf($"{each.Id}, variable", each.Variable, gravity: null),
                }
            ),
        ];
        Field<Row>[] texts = [new("Action", row => row.Set), new("Load", row => row.Load), new("On", row => row.On)];
        Field<Row>[] numbers = [new($"Sum ({model.Units.ForceSymbol})", row => Vector(row.Sum, model.Dimension))];
        if (listing.ListsEach(sets.Sum(rows => rows.Length)))
            return new Part { Table = Table("Actions", sets.SelectMany(rows => rows), texts, numbers) };

        static Row Total(Row[] rows) =>
            rows is [var only]
                ? only
                : new(
                    rows[0].Set,
                    Count(rows.Length, "different load"),
                    "",
                    rows.Select(row => row.Sum).Aggregate(Geometry.Sum)
                );
        var part = listing.Cut(Table("Actions", sets.Where(rows => rows.Length > 0).Select(Total), texts, numbers));
        return part with { LeftOut = $"The loads of an action are given only as their sum. {part.LeftOut}".TrimEnd() };
    }

    private Row[] RowsOf(string set, IEnumerable<LoadDefinition> loads, TrussVector? gravity)
    {
        Row RowOf(IGrouping<string, LoadDefinition> equal)
        {
            string on = listing.Ids(equal.Select(load => load.Node ?? load.Member!));
            return new(set, equal.Key, on, equal.Select(ForceOf).Aggregate(Geometry.Sum));
        }

        Row[] rows = [.. loads.GroupBy(Describe).Select(RowOf)];
        if (gravity is not { } direction)
            return rows;
        var weight = Geometry.Scale(direction, model.Members.Sum(member => Resultant.WeightOf(model, member)));
        return [new(set, $"self-weight × {Vector(direction, model.Dimension)}", "every member", weight), .. rows];
    }

    private TrussVector ForceOf(LoadDefinition load) =>
        load.Distributed is { } perLength ? Geometry.Scale(perLength, model.Members[load.Member!].Length) : load.Force;

    private string Describe(LoadDefinition load)
    {
        var units = model.Units;
        if (load.Distributed is { } perLength)
            return $"{Vector(perLength, model.Dimension)} {units.ForceSymbol}/{units.LengthSymbol}";
        string force = $"{Vector(load.Force, model.Dimension)} {units.ForceSymbol}";
        if (load.Moment is not { } moment)
            return force;
        string turning = $"{Vector(moment, 3)} {units.Moment()}";
        return load.StatesForce ? $"{force} and {turning}" : turning;
    }

    private Part Combinations()
    {
        Field<LoadCaseDefinition>[] texts =
        [
            new("Load case", each => each.Id),
            new("Permanent", each =>
                Terms(each.PermanentActions, each.Permanent.Count > 0 || each.SelfWeight is not null)
            ),
            new("Variable", each => Terms(each.VariableActions, each.Variable.Count > 0)),
            new("Checked", each => each.MaxEvents is { } cap ? $"only {Reach(cap)}" : "with all damage"),
        ];
        return listing.Cut(Table("Combinations", stated.LoadCases, texts, []));
    }

    /// <param name="Set">The action, or the load case that lists the load itself.</param>
    /// <param name="Load">Its size, in words.</param>
    /// <param name="On">The nodes or the members.</param>
    /// <param name="Sum">The force on all of them.</param>
    private sealed record Row(string Set, string Load, string On, TrussVector Sum);
}
