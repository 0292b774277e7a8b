namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// Choose one option in each group, at the least cost, so that every row a has a·y ≥ 1. All entries are from 0 to 1.
/// </summary>
/// <remarks>
/// Any inequality takes that form. Each group's least term is moved to the right side, and a term that is enough alone
/// is cut back to that side. This loses no choice, and it tightens the relaxation in which y is fractional.
/// </remarks>
internal sealed class ChoiceProgram
{
    /// <summary>A row that is short by no more than this is met: it is above the rounding of a vertex.</summary>
    public const double Tolerance = 1e-8;

    /// <param name="start">Group g has the options start[g] to start[g + 1] − 1, by ascending cost.</param>
    /// <param name="cost">The cost of each option.</param>
    public ChoiceProgram(int[] start, double[] cost)
        : this(start, cost, [.. Enumerable.Range(0, cost.Length)]) { }

    private ChoiceProgram(int[] start, double[] cost, int[] source)
    {
        Start = start;
        Cost = cost;
        Source = source;
        GroupOf = [.. Groups.SelectMany(group => Enumerable.Repeat(group, start[group + 1] - start[group]))];
    }

    public int[] Start { get; }

    public double[] Cost { get; }

    public int[] GroupOf { get; }

    /// <summary>The number that each option had before any restriction.</summary>
    public int[] Source { get; }

    public List<double[]> Rows { get; } = [];

    public int GroupCount => Start.Length - 1;

    public int OptionCount => Cost.Length;

    public IEnumerable<int> Groups => Enumerable.Range(0, GroupCount);

    public double CostOf(int[] choice) => choice.Sum(option => Cost[option]);

    public bool[] AllAllowed() => [.. Enumerable.Repeat(true, OptionCount)];

    /// <summary>Adds an inequality over the options as they were numbered before any restriction.</summary>
    public void Require(Inequality inequality) => Add(inequality.Terms, Source, inequality.Least);

    /// <summary>Adds an inequality over its own options.</summary>
    public void Add(Inequality inequality) => Add(inequality.Terms, places: null, inequality.Least);

    /// <summary>The program of some options, which must include one of each group.</summary>
    public ChoiceProgram Restricted(bool[] allowed)
    {
        int[] kept = [.. Enumerable.Range(0, OptionCount).Where(option => allowed[option])];
        int[] start = new int[Start.Length];
        for (int place = 0; place < kept.Length; place++)
            start[GroupOf[kept[place]] + 1] = place + 1;
        double[] cost = Array.ConvertAll(kept, option => Cost[option]);
        var restricted = new ChoiceProgram(start, cost, Array.ConvertAll(kept, option => Source[option]));
        foreach (double[] row in Rows)
            restricted.Add(row, kept, 1 - Tolerance);
        return restricted;
    }

    private void Add(double[] terms, int[]? places, double least)
    {
        double[] row = new double[OptionCount];
        for (int group = 0; group < GroupCount; group++)
        {
            double smallest = double.PositiveInfinity;
            for (int option = Start[group]; option < Start[group + 1]; option++)
            {
                row[option] = terms[places is null ? option : places[option]];
                smallest = row[option] < smallest ? row[option] : smallest;
            }

            for (int option = Start[group]; option < Start[group + 1]; option++)
                row[option] -= smallest;
            least -= smallest;
        }

        if (!(least > 0))
            return;
        for (int option = 0; option < row.Length; option++)
            row[option] = row[option] < least ? row[option] / least : 1;
        Rows.Add(row);
    }
}
