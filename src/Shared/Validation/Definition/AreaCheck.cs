using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Area bounds against each other, the areas, their groups and the volume.</summary>
internal static class AreaCheck
{
    /// <summary>A design that an optimizer wrote sits on its bounds only to rounding.</summary>
    private const double Slack = 1e-9;

    /// <summary>Finding the nearest name takes a pass over the groups, so only this many lone groups get one.</summary>
    private const int MostLoneGroups = 200;

    /// <summary>Shorter names, such as TC and BC, are one letter apart by design.</summary>
    private const int ShortestWord = 4;

    public static void Run(TrussDefinition truss, double[] lengths, ProblemList problems)
    {
        double[] least = new double[lengths.Length];
        double[] most = new double[lengths.Length];
        for (int i = 0; i < lengths.Length; i++)
        {
            var member = truss.Members[i];
            var place = truss.MemberAt(i);
            least[i] = Numbers.IsNotNegative(member.MinArea) ? member.MinArea!.Value : 0;
            most[i] = Numbers.IsNotNegative(member.MaxArea) ? member.MaxArea!.Value : double.PositiveInfinity;
            if (least[i] > most[i])
            {
                problems.Add(
                    Rules.ContradictoryBounds,
                    place.Key("minArea"),
                    $"The least area of {place}, {least[i]:G6}, is above its greatest, {most[i]:G6}"
                );
                least[i] = 0;
                most[i] = double.PositiveInfinity;
            }
            else if (Numbers.IsNotNegative(member.Area) && member.Area < least[i] * (1 - Slack))
            {
                problems.Add(
                    Rules.AreaOutsideBounds,
                    place.Key(member.AreaKey()),
                    $"The area of {place}, {member.Area:G6}, is below its least area, {least[i]:G6}"
                );
            }
            else if (Numbers.IsNotNegative(member.Area) && member.Area > most[i] * (1 + Slack))
            {
                problems.Add(
                    Rules.AreaOutsideBounds,
                    place.Key(member.AreaKey()),
                    $"The area of {place}, {member.Area:G6}, is above its greatest area, {most[i]:G6}"
                );
            }
        }

        var groups = Enumerable
            .Range(0, lengths.Length)
            .Where(i => References.FaultOf(truss.Members[i].Group) is null)
            .GroupBy(i => truss.Members[i].Group!, StringComparer.Ordinal)
            .ToList();
        foreach (var group in groups)
            ShareBounds(truss, group, least, most, problems);
        CheckSpelling(truss, groups, problems);

        double volume = least.Select((area, i) => area * lengths[i]).Sum();
        if (Numbers.IsPositive(truss.MaxVolume) && volume > truss.MaxVolume * (1 + Slack))
            problems.Add(
                Rules.VolumeTooSmall,
                "design.maxVolume",
                $"The least areas alone take a volume of {volume:G6}, but the greatest volume is {truss.MaxVolume:G6}"
            );
    }

    /// <summary>The members of a group share one area, so the tightest bounds among them hold for all.</summary>
    private static void ShareBounds(
        TrussDefinition truss,
        IGrouping<string, int> group,
        double[] least,
        double[] most,
        ProblemList problems
    )
    {
        int floor = group.Aggregate((a, b) => least[b] > least[a] ? b : a);
        int ceiling = group.Aggregate((a, b) => most[b] < most[a] ? b : a);
        double shared = least[floor];
        if (shared > most[ceiling])
        {
            problems.Add(
                Rules.ContradictoryBounds,
                truss.MemberAt(floor).Key("minArea"),
                $"Group {Names.Quote(group.Key)} shares one area, but {truss.MemberAt(floor)} needs at least "
                    + $"{shared:G6} and {truss.MemberAt(ceiling)} allows at most {most[ceiling]:G6}"
            );
            shared = 0;
        }

        foreach (int i in group)
            least[i] = shared;
    }

    /// <summary>
    /// Groups are not declared, so a misspelt one shows as a group of one member beside a larger group of nearly the
    /// same name. Names that differ only in a number, or in a one-letter tag (legA, chord-x), are a series and no slip.
    /// </summary>
    private static void CheckSpelling(TrussDefinition truss, List<IGrouping<string, int>> groups, ProblemList problems)
    {
        string[] shared = [.. groups.Where(group => group.Skip(1).Any()).Select(group => group.Key)];
        var loneGroups = groups.Where(group => group.Key.Length >= ShortestWord && !group.Skip(1).Any());
        foreach (var lone in loneGroups.Take(MostLoneGroups))
        {
            problems.ThrowIfCancelled();
            if (Names.Nearest(lone.Key, shared) is { } nearest && Stem(nearest) != Stem(lone.Key))
            {
                var place = truss.MemberAt(lone.First());
                problems.Add(
                    Rules.MisspeltGroup,
                    place.Key("group"),
                    $"{place.Subject} is alone in group {Names.Quote(lone.Key)}{Names.Offer(nearest)}",
                    nearest
                );
            }
        }
    }

    /// <summary>The name without its digits and its one-letter tag.</summary>
    private static string Stem(string name)
    {
        string untagged = EndsInTag(name) ? name.Remove(name.Length - 1) : name;
        return new([.. untagged.Where(letter => !char.IsDigit(letter))]);
    }

    private static bool EndsInTag(string name)
    {
        if (name.Length < 2)
            return false;
        char last = name[name.Length - 1];
        char before = name[name.Length - 2];
        return !char.IsLetter(before) || (char.IsUpper(last) && char.IsLower(before));
    }
}
