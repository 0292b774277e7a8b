using Redundancy.Design.Catalogue.Choice;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// Estimates how the worst case of a frame follows its sections. Each group in turn is given a few other sections and
/// analysed, and the changes are taken to add up. That guides a search, and proves nothing.
/// </summary>
internal sealed class SampledEstimates(Examiner examiner, Shortlists shortlists)
{
    /// <summary>A design that misses its limit by this factor is as bad as one that collapses.</summary>
    private const double Hopeless = 100;

    /// <summary>The places along the shortlist, from the section at hand, that are tried.</summary>
    private static readonly int[] Steps = [-8, -4, -2, -1, 1, 2];

    private readonly ChoiceProgram options = examiner.Choices.Options;
    private readonly Dictionary<(string Choice, Requirement Requirement), double> known = [];

    public Inequality Row(int[] choice, Requirement requirement)
    {
        double present = Utilization(choice, requirement);
        double[] terms = [.. Enumerable.Repeat(-Hopeless, options.OptionCount)];
        foreach (int group in options.Groups)
        {
            int[] listed = Listed(group, choice[group]);
            int place = Array.IndexOf(listed, choice[group]);
            int[] tried =
            [
                .. Steps.Append(0).Select(step => Math.Clamp(place + step, 0, listed.Length - 1)).Distinct().Order(),
            ];
            double Gain(int at)
            {
                int[] other = [.. choice];
                other[group] = listed[at];
                return present - Utilization(other, requirement);
            }

            // A section between two that were tried is taken to be no better than the lighter.
            double[] gains = Array.ConvertAll(tried, Gain);
            for (int at = tried[0]; at < listed.Length; at++)
                terms[listed[at]] = gains[Array.FindLastIndex(tried, each => each <= at)];
        }

        return new Inequality(terms, present - 1);
    }

    private int[] Listed(int group, int chosen) =>
        [
            .. Enumerable
                .Range(options.Start[group], options.Start[group + 1] - options.Start[group])
                .Where(option => option == chosen || shortlists.Efficient[option]),
        ];

    /// <summary>The worst value over the limit, or its inverse, so that a design passes at 1 or less.</summary>
    private double Utilization(int[] choice, Requirement requirement)
    {
        var key = (string.Join(',', choice), requirement);
        if (known.TryGetValue(key, out double utilization))
            return utilization;
        var design = examiner.Choices.Design(choice).WithDamage(requirement.MaxEvents);
        examiner.Effort.Spend(Examiner.EffortOf(design));
        var measure = KnownMeasures.Of(requirement);
        double value = measure.Sense.ValueOf(measure.Worst(design, examiner.Work));
        if (measure.Sense == Sense.SmallerIsBetter)
            utilization = value / requirement.Limit;
        else
            utilization = value > 0 ? requirement.Limit / value : Hopeless;
        return known[key] = Math.Min(utilization, Hopeless);
    }
}
