using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// The sections whose worst case is best within the volume. It bisects on the value: a level is reached by any design
/// that meets it within the volume, and it is a bound once the least volume for it is proved to be greater.
/// </summary>
/// <remarks>
/// A level is a quality, of which more is better: a factor on the load, or the inverse of an elastic response.
/// </remarks>
internal sealed class WithinVolumeSearch(SectionChoices choices, OptimizeOptions options, History history, Work work)
    : CatalogueSearch(choices, options, history, work)
{
    private const string Phase = "Choosing sections";

    /// <summary>A volume that is passed by this share, the rounding of its sum, is kept.</summary>
    private const double VolumeRounding = 1e-12;

    /// <summary>Until a level is missed, each is this multiple of the best design's.</summary>
    private const double Growth = 2;

    /// <summary>While no design carries any load, each level is this share of the last.</summary>
    private const double Fall = 1e-3;

    /// <summary>A load factor below this is zero for any purpose.</summary>
    private const double LeastLevel = 1e-10;

    /// <summary>Designs are few, so this near a missed level the best design may well be the optimum.</summary>
    private const double NearlyThere = 1.02;

    /// <summary>Where levels are missed without proof, they are not told apart more finely than this.</summary>
    private const double UnprovedGap = 2e-3;

    /// <summary>
    /// The last level lies this share of the gap above the best design, to be within it after rounding.
    /// </summary>
    private const double WithinGap = 0.999;

    /// <summary>One level gets this share of the effort that is allowed for all.</summary>
    private const double SharePerLevel = 0.1;

    private readonly IKnownMeasure measure = KnownMeasures.Of(options.Measure);
    private readonly Measure name = options.Measure;
    private int[]? best;
    private double reached = -1;
    private double bestValue;

    /// <summary>The least level that no design was found for, and the least that none can reach.</summary>
    private double missed = double.PositiveInfinity;

    private double ruledOut = double.PositiveInfinity;

    private TrussModel Model => Choices.Model;

    private double VolumeLimit => Model.MaxVolume * (1 + VolumeRounding);

    private bool IsClosed => ruledOut <= Math.Max(LeastLevel, reached * (1 + Gap)) || double.IsInfinity(reached);

    protected override Outcome Search()
    {
        if (Choices.Options.CostOf(Choices.Lightest) > VolumeLimit)
        {
            const string TooLarge = "The lightest sections of the catalogues already take more than the volume.";
            return new Outcome(ResultStatus.Infeasible) { Warnings = [TooLarge] };
        }

        Take(Evenly());
        if (best is null)
        {
            // Any design that stands is a start. An elastic measure takes a limit that only a collapse misses.
            var (examiner, sizer) = Attempt(measure.IsPlastic ? 0 : Math.Sqrt(double.Epsilon), mustDecide: true);
            if (best is null)
                return NoDesign(examiner, sizer);
        }

        TimeWouldHelp = true;
        bool wasReached = true;
        while (!IsClosed && (missed == ruledOut || missed > Math.Max(LeastLevel, reached * (1 + UnprovedGap))))
            wasReached = Attempt(NextLevel(wasReached), mustDecide: false).Examiner.Best is not null;
        while (!IsClosed && HasTimeLimit && TimeWouldHelp)
            Attempt(Math.Max(LeastLevel, reached * (1 + WithinGap * Gap)), mustDecide: true);
        if (!IsClosed)
            TightenBound();
        bool isUnbounded = measure.Sense == Sense.GreaterIsBetter && double.IsInfinity(reached);
        return isUnbounded ? new Outcome(ResultStatus.Unbounded) : Found(ResultStatus.Solved);
    }

    protected override Outcome Found(ResultStatus status) =>
        new(status)
        {
            Design = best is null ? null : Choices.Delivered(best),
            Value = bestValue,
            Bound = Bound,
            Sense = measure.Sense,
            IsLocal = status == ResultStatus.Solved && !IsClosed,
        };

    private double? Bound => double.IsFinite(ruledOut) ? Converted(Math.Max(ruledOut, reached)) : null;

    /// <summary>Turns a value into its level, or a level into its value.</summary>
    private double Converted(double number) => measure.Sense == Sense.GreaterIsBetter ? number : 1 / number;

    /// <summary>The strongest choice with about one area everywhere that fits the volume.</summary>
    private int[] Evenly()
    {
        double[] areas = [.. Choices.Areas.SelectMany(byRank => byRank).Distinct().Order()];
        int[] fitting = Choices.Lightest;
        for (int low = 0, high = areas.Length - 1; low <= high;)
        {
            int middle = (low + high) / 2;
            int[] choice = Shortlists.StrongestUpTo(areas[middle]);
            if (Choices.Options.CostOf(choice) <= VolumeLimit)
                (fitting, low) = (choice, middle + 1);
            else
                high = middle - 1;
        }

        return fitting;
    }

    private void Take(int[] choice) => Take(choice, measure.Worst(Choices.Design(choice), Work.Inner()));

    private void Take(int[] choice, ScenarioValue worst)
    {
        double value = measure.Sense.ValueOf(worst);
        if (worst.Status == ResultStatus.Collapsed || Converted(value) <= reached)
            return;
        best = choice;
        bestValue = value;
        reached = Converted(value);
        missed = missed > reached ? missed : ruledOut;
        History.Record(Phase, bestValue, Bound);
    }

    private double NextLevel(bool wasReached)
    {
        if (reached == 0)
            return double.IsFinite(missed) ? Fall * missed : 1;
        if (double.IsInfinity(missed))
            return Growth * reached;
        double justAbove = reached * (1 + WithinGap * Gap);
        return missed < NearlyThere * reached && !wasReached
            ? justAbove
            : Math.Max(justAbove, Math.Sqrt(reached * missed));
    }

    private (Examiner Examiner, Sizer Sizer) Attempt(double level, bool mustDecide)
    {
        var (examiner, sizer) = SizerAt(level, mustDecide);
        sizer.Run();
        TimeWouldHelp &= sizer.HasExactCuts;
        if (examiner.Best is { } design)
        {
            Take(design.Choice, design.Checks[0].Worst);
        }
        else
        {
            missed = Math.Min(missed, level);
            ruledOut = sizer.IsClosed ? Math.Min(ruledOut, level) : ruledOut;
            History.Record(Phase, best is null ? null : bestValue, Bound);
        }

        return (examiner, sizer);
    }

    /// <summary>Bisects between the levels that are missed and ruled out, by the cuts alone.</summary>
    private void TightenBound()
    {
        const int Steps = 8;
        double open = missed;
        for (int step = 0; step < Steps && ruledOut > open * (1 + UnprovedGap); step++)
        {
            double level = double.IsFinite(ruledOut) ? Math.Sqrt(open * ruledOut) : Growth * open;
            var sizer = SizerAt(level, mustDecide: false).Sizer;
            sizer.Relax();
            (open, ruledOut) = sizer.IsClosed ? (open, level) : (level, ruledOut);
        }

        History.Record(Phase, bestValue, Bound);
    }

    private (Examiner Examiner, Sizer Sizer) SizerAt(double level, bool mustDecide)
    {
        Requirement[] requirement = [new(name, Converted(level), Model.MaxEvents)];
        var examiner = new Examiner(Choices, requirement, Pool, Effort, () => { }, Work) { VolumeLimit = VolumeLimit };
        var sizer = new Sizer(examiner, Shortlists, Gap, () => { })
        {
            AnyWillDo = true,
            Allowance = (mustDecide ? 1 : SharePerLevel) * Allowance(examiner),
            GoesOn = mustDecide && HasTimeLimit,
        };
        return (examiner, sizer);
    }
}
