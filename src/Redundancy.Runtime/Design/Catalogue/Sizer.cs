using Redundancy.Design.Catalogue.Choice;
using Redundancy.Measures;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// The lightest choice that meets some requirements. It takes the lightest that the cuts allow and analyses it. If that
/// passes, it is the optimum. If not, it gives new cuts.
/// </summary>
/// <remarks>
/// Where a design fails and no valid cut shuts it out, as under a limit on stress, a descent looks for a good design,
/// and the choices below it are then tried one by one for a while. That closes only a small problem.
/// </remarks>
internal sealed class Sizer(Examiner examiner, Shortlists shortlists, double gap, Action proved)
{
    /// <summary>The effort of a first attempt at a proof, after which a better design is sought.</summary>
    private const double FirstAttempt = 3 * Effort.Step;

    /// <summary>The share of the allowance that goes to a bound by cuts, and again to trying choices.</summary>
    private const double BoundingShare = 0.05;

    /// <summary>Choices are tried one by one if there are no more than this, most of which the cuts rule out.</summary>
    private const double FewChoices = 1e6;

    /// <summary>
    /// They are also tried if the design is within this factor of the bound, which leaves few of them.
    /// </summary>
    private const double SmallGap = 1.02;

    /// <summary>Once it has a candidate, a search of the cuts goes on for at least this effort.</summary>
    private const double LeastPatience = 0.05 * Effort.Step;

    /// <summary>The share of the allowance that blends may take.</summary>
    private const double RelaxingShare = 0.25;

    /// <summary>
    /// A choice that fails is repaired if the best design is heavier by this factor, which a repair seldom adds.
    /// </summary>
    private const double WorthRepair = 1.03;

    /// <summary>A repair only ever adds steel, so it passes within a few rounds or not at all.</summary>
    private const int MostRepairs = 30;

    private readonly Effort effort = examiner.Effort;
    private readonly double startingEffort = examiner.Effort.Spent;
    private readonly ChoiceProgram options = examiner.Choices.Options;

    /// <summary>The effort after which the search ends without a proof.</summary>
    public required double Allowance { get; init; }

    /// <summary>Whether a search that has exact cuts goes on beyond that, because a time limit will end it.</summary>
    public bool GoesOn { get; init; }

    /// <summary>Whether the first design within the examiner's volume ends the search.</summary>
    public bool AnyWillDo { get; init; }

    /// <summary>No design that meets the requirements has less volume.</summary>
    public double Bound { get; private set; } = examiner.Choices.Options.CostOf(examiner.Choices.Lightest);

    /// <summary>
    /// Whether each design that fails gives a cut that shuts it out. That is so for static load factors, unless a brace
    /// turns out to be too soft for its strut.
    /// </summary>
    public bool HasExactCuts { get; private set; } =
        examiner.Requirements.All(each =>
            KnownMeasures.Of(each).IsPlastic && !(examiner.Choices.Model.LossesAreSudden && each.MaxEvents > 0)
        );

    /// <summary>Whether the best design is within the gap of the bound, or there is proved to be none.</summary>
    public bool IsClosed => Bound >= examiner.Ceiling / (1 + Gap);

    private double EffortLimit => startingEffort + Allowance;

    private double Gap => AnyWillDo ? 0 : gap;

    private bool IsDone => IsClosed || (AnyWillDo && examiner.Best is not null);

    public void Run()
    {
        if (IsDone)
            return;
        int[] light = Relax();
        if (HasExactCuts)
            CutAndChoose(light);
        if (!IsDone && !HasExactCuts)
            DescendAndBound(light);
    }

    /// <summary>
    /// Gathers cuts at blends of sections and takes their bound. It gives a light choice to start from.
    /// </summary>
    public int[] Relax()
    {
        double until = After(RelaxingShare * Allowance);
        double[]? point = new Relaxation(examiner).Run(shortlists.Efficient, () => effort.Spent > until);
        return Propose(options.AllAllowed(), until: 0)
            ?? (point is null ? examiner.Choices.Lightest : GreedyChoice.Nearest(options, point));
    }

    private void CutAndChoose(int[] light)
    {
        Repair(light);
        if (shortlists.Efficient.Contains(false))
            Search(shortlists.Efficient, After(FirstAttempt));
        Search(options.AllAllowed(), After(FirstAttempt));
        if (!IsDone && HasExactCuts)
            new Neighbourhoods(examiner, shortlists, Gap).Improve((effort.Spent + EffortLimit) / 2, () => IsDone);
        Search(options.AllAllowed(), GoesOn ? double.PositiveInfinity : EffortLimit);
    }

    private void DescendAndBound(int[] light)
    {
        var descent = new Descent(examiner, shortlists, gap)
        {
            AnyWillDo = AnyWillDo,
            EffortLimit = effort.Spent + Allowance,
        };
        descent.Run(light);
        Search(options.AllAllowed(), effort.Spent + BoundingShare * Allowance);

        double until = effort.Spent + BoundingShare * Allowance;
        double choices = examiner.Choices.Groups.Aggregate(1.0, (count, group) => count * group.OptionCount);
        if (!IsDone && (choices <= FewChoices || examiner.Ceiling < SmallGap * Bound))
            Solve(options.AllAllowed(), examiner.Passes, () => effort.Spent > until || IsDone);
    }

    private double After(double more) => Math.Min(EffortLimit, effort.Spent + more);

    /// <summary>Analyses the lightest choices that the cuts allow, until one passes or gives no cut.</summary>
    private void Search(bool[] allowed, double until)
    {
        while (!IsDone && effort.Spent < until)
        {
            if (Propose(allowed, until) is not { } choice || IsDone)
                return;
            var found = Examine(choice);
            if (LacksCut(found) && !new Relaxation(examiner).CutsOff(choice))
                return;
            if (!AnyWillDo && examiner.Ceiling > WorthRepair * options.CostOf(choice))
                Repair(choice);
        }
    }

    private Examination Examine(int[] choice)
    {
        examiner.Pool.Trim(examiner.Choices.PointOf(choice));
        var found = examiner.Examine(choice);
        HasExactCuts &= !LacksCut(found);
        return found;
    }

    /// <summary>
    /// Whether a failure shows that the cuts are not enough. A frame that fails a load factor without a cut does so by
    /// the little that its fibres underrate its shapes, and the few such choices are ruled out one by one.
    /// </summary>
    private bool LacksCut(Examination found) =>
        found is { Failure: not null, IsCutOff: false } && !(HasExactCuts && found.Failure.OfFrame is not null);

    /// <summary>Strengthens a choice, by as little as the cuts allow, until it passes.</summary>
    private void Repair(int[] choice)
    {
        for (int round = 0; round < MostRepairs && !IsDone && HasExactCuts; round++)
        {
            var program = examiner.Pool.Program(shortlists.From(choice));
            if (new GreedyChoice(new ChoiceMatrix(program, effort)).From(program.Start[..^1]) is not { } repaired)
                return;
            choice = Array.ConvertAll(repaired, option => program.Source[option]);
            if (options.CostOf(choice) >= examiner.Ceiling || examiner.HasFailed(choice))
                return;
            if (Examine(choice).Verified is not null)
                return;
        }
    }

    /// <summary>A light choice that the cuts allow and that has not failed; null if none is found.</summary>
    private int[]? Propose(bool[] allowed, double until)
    {
        // A candidate may well fail, and its cuts change the problem. So the search ends soon after it has one.
        double started = effort.Spent;
        bool Accepts(int[] choice)
        {
            if (examiner.HasFailed(choice))
                return false;
            double patience = AnyWillDo ? 0 : Math.Max(LeastPatience, effort.Spent - started);
            until = Math.Min(until, effort.Spent + patience);
            return true;
        }

        return Solve(allowed, Accepts, () => effort.Spent > until);
    }

    private int[]? Solve(bool[] allowed, Func<int[], bool> accepts, Func<bool> ends)
    {
        var program = examiner.Pool.Program(allowed);
        var record = new ChoiceRecord(examiner.Ceiling, Gap, accepts);
        try
        {
            new ChoiceSolver(record, effort, ends).Solve(program);
        }
        finally
        {
            if (program.OptionCount == options.OptionCount && record.Bound > Bound)
            {
                Bound = record.Bound;
                proved();
            }
        }

        return record.Best;
    }
}
