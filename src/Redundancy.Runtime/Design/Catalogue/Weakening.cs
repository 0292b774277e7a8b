using Redundancy.Struts;

namespace Redundancy.Design.Catalogue;

/// <summary>What a scenario does to the columns, in a form that applies to any of their sections.</summary>
internal sealed class Weakening
{
    private readonly SectionChoices choices;
    private readonly Dictionary<int, double> left = [];
    private readonly Dictionary<int, double> bucklingShares;

    /// <param name="choices">The sections.</param>
    /// <param name="events">The events of the scenario.</param>
    /// <param name="struts">The struts that it lengthens.</param>
    public Weakening(SectionChoices choices, int[] events, IEnumerable<Lengthening> struts)
    {
        this.choices = choices;
        foreach (var damage in choices.Model.EventsInOrder(events))
        {
            foreach (int column in damage.Columns)
                left[column] = Math.Min(Left(column), damage.Residual);
        }

        bucklingShares = struts.ToDictionary(
            strut => strut.Column,
            strut => Math.Pow(strut.Member.Length / strut.Length, 2)
        );
    }

    /// <summary>The columns that are damaged, each with the share that it loses.</summary>
    public IEnumerable<(int Column, double Share)> Losses => left.Select(pair => (pair.Key, 1 - pair.Value));

    /// <summary>The share of a column that is left.</summary>
    public double Left(int column) => left.GetValueOrDefault(column, 1);

    /// <summary>A column's resistance by rank, in tension or else in compression.</summary>
    public double[] Resistances(int column, bool inTension)
    {
        if (!left.ContainsKey(column) && !bucklingShares.ContainsKey(column))
            return inTension ? choices.Tension[column] : choices.Compression[column];
        double share = bucklingShares.GetValueOrDefault(column, 1);
        var damaged = choices.Sections[column].Select(each => each.Damaged(Left(column)).WithBucklingShare(share));
        return
        [
            .. damaged.Zip(choices.AreasOfColumn(column), (section, area) =>
                inTension ? section.Tension(area) : section.Compression(area)
            ),
        ];
    }
}
