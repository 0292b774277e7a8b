namespace Redundancy.Design.Catalogue;

/// <summary>Parts of the catalogues in which a good design is quicker to find. No bound is drawn from them.</summary>
internal sealed class Shortlists
{
    /// <summary>A catalogue of up to so many sections is short enough as it is.</summary>
    private const int ShortCatalogue = 16;

    /// <summary>A section must resist this much more than the last on the shortlist to join it.</summary>
    private const double LeastStep = 1.05;

    private readonly SectionChoices choices;
    private readonly int[] start;
    private readonly double[] volumes;

    /// <summary>For each option, the resistances of its group in compression, or in tension for cables.</summary>
    private readonly double[] strengths;

    public Shortlists(SectionChoices choices)
    {
        this.choices = choices;
        start = choices.Options.Start;
        volumes = choices.Options.Cost;
        strengths = new double[volumes.Length];
        foreach (var member in choices.Model.Members)
        {
            double[] byRank = StrengthsOf(member);
            Numerics.Dense.Add(strengths.AsSpan(choices.FirstOption(member.Index), byRank.Length), 1, byRank);
        }

        Efficient = [.. choices.Options.Groups.SelectMany(EfficientOf)];
    }

    /// <summary>Of a long catalogue, the sections that are clearly stronger than all lighter ones.</summary>
    public bool[] Efficient { get; }

    /// <summary>The choice that is most likely to pass, though its own weight may bring it down.</summary>
    public int[] Strongest => choices.Best((group, rank) => Score(start[group] + rank));

    /// <summary>
    /// The strongest choice in which no area is above a limit, or else the lightest section of a group.
    /// </summary>
    public int[] StrongestUpTo(double area) =>
        choices.Best(
            (group, rank) => choices.Groups[group].Sections?[rank].Area <= area ? Score(start[group] + rank) : -rank
        );

    /// <summary>A choice, and the efficient options that are heavier.</summary>
    public bool[] From(int[] choice) => Where((chosen, k) => k == chosen || (k > chosen && Efficient[k]), choice);

    /// <summary>The options within a factor of a choice in volume, and those next to it in any case.</summary>
    public bool[] Around(int[] choice, double factor)
    {
        bool IsNear(int chosen, int option)
        {
            var between = Efficient.AsSpan(Math.Min(chosen, option)..Math.Max(chosen, option));
            bool isNext = between.Length <= 1 || !between[1..].Contains(true);
            return isNext
                || (volumes[option] <= factor * volumes[chosen] && factor * volumes[option] >= volumes[chosen]);
        }

        return Where(IsNear, choice);
    }

    /// <summary>Of some options, those of a few groups. The other groups keep the option of a choice.</summary>
    public bool[] Freeing(IReadOnlySet<int> groups, int[] choice, bool[] allowed) =>
        Where((chosen, k) => k == chosen || (allowed[k] && groups.Contains(choices.Options.GroupOf[k])), choice);

    /// <summary>A beam counts with the geometric mean of its axial resistance and its moment over its length.</summary>
    private double[] StrengthsOf(Member member)
    {
        int column = choices.Model.Structure.Assembly.FirstColumn[member.Index];
        double[] axial = choices.Sections[column][0].IsCable ? choices.Tension[column] : choices.Compression[column];
        if (choices.Surfaces[member.Index] is not { } surfaces)
            return axial;
        return [.. axial.Zip(surfaces, (force, surface) => Math.Sqrt(force * surface.Resistances.My / member.Length))];
    }

    private bool[] Where(Func<int, int, bool> allowsBesideChosen, int[] choice) =>
        [.. choices.Options.GroupOf.Select((group, option) => allowsBesideChosen(choice[group], option))];

    private double Score(int option) => strengths[option] * volumes[option];

    private IEnumerable<bool> EfficientOf(int group)
    {
        bool isShort = start[group + 1] - start[group] <= ShortCatalogue;
        double strongest = 0;
        for (int option = start[group]; option < start[group + 1]; option++)
        {
            bool isEnd = option == start[group] || option == start[group + 1] - 1;
            bool joins = isShort || isEnd || strengths[option] > LeastStep * strongest;
            strongest = joins ? strengths[option] : strongest;
            yield return joins;
        }
    }
}
