using Redundancy.Design.Catalogue.Choice;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// The local search for requirements that give no exact cuts. Each step takes the lightest choice near the last that
/// its <see cref="Estimates"/> allow, and analyses it in full.
/// </summary>
internal sealed class Descent(Examiner examiner, Shortlists shortlists, double gap)
{
    /// <summary>At first an area may change by this factor in one step.</summary>
    private const double FirstReach = 2;

    /// <summary>After a step from one failure to another, the reach is raised to this power.</summary>
    private const double Shrinking = 0.8;

    /// <summary>
    /// After so many failures in a row, steps aim inside the limits by <see cref="Margin"/> for each more.
    /// </summary>
    private const int FailuresBeforeMargin = 4;

    private const double Margin = 0.005;

    /// <summary>With a design in hand, a descent ends after so many failures in a row.</summary>
    private const int MostFailures = 8;

    private const int MostSteps = 50;

    /// <summary>The rows that a design failed stay for so many steps, so that the steps do not go to and fro.</summary>
    private const int RememberedSteps = 3;

    /// <summary>Near the best design an estimate errs by about this share, so choices within it are analysed.</summary>
    private const double Doubt = 0.005;

    /// <summary>The effort of the search for one step.</summary>
    private const double EffortPerStep = 0.1 * Effort.Step;

    /// <summary>The effort of analysing the doubtful choices around a design.</summary>
    private const double EffortToPolish = 0.5 * Effort.Step;

    private readonly Effort effort = examiner.Effort;
    private readonly Estimates estimates = new(examiner, shortlists);

    /// <inheritdoc cref="Sizer.AnyWillDo"/>
    public bool AnyWillDo { get; init; }

    /// <summary>The count of effort at which it ends.</summary>
    public double EffortLimit { get; init; }

    private bool IsDone => (AnyWillDo && examiner.Best is not null) || effort.Spent > EffortLimit;

    /// <summary>Descends from a light choice and from a heavy one, which often end at different designs.</summary>
    public void Run(int[] light)
    {
        int[] heavy = examiner.Best?.Choice ?? shortlists.Strongest;
        Descend(light);
        if (!AnyWillDo || examiner.Best is null)
            Descend(heavy);

        // So far a collapse factor has been taken for first failure, which is safe. Its reserve may allow less.
        if (examiner.Requirements.Any(CollapseDesign.Relaxes))
        {
            estimates.AllowShedding();
            Descend(examiner.Best?.Choice ?? heavy);
            Descend(light);
        }

        while (examiner.Best is { } best && !IsDone)
        {
            var doubtful = estimates.At(best.Choice).Select(row => Tightened(row, -Doubt));
            Lightest(
                doubtful,
                shortlists.Around(best.Choice, FirstReach),
                best.Volume,
                examiner.Passes,
                EffortToPolish
            );
            if (examiner.Best == best)
                return;
        }
    }

    private static Inequality Tightened(Inequality row, double share) => row with { Least = row.Least + share };

    private void Descend(int[] choice)
    {
        var failedRows = new Queue<Inequality[]>();
        double lightest = double.PositiveInfinity;
        double reach = FirstReach;
        int failures = 0;
        for (int step = 0; step < MostSteps && !IsDone; step++)
        {
            var verified = examiner.Examine(choice).Verified;
            lightest = Math.Min(lightest, verified?.Volume ?? lightest);
            failures = verified is null ? failures + 1 : 0;
            if (IsDone || (failures > MostFailures && double.IsFinite(lightest)))
                return;
            if (failures > 1)
                reach = Math.Pow(reach, Shrinking);

            double margin = Margin * Math.Max(0, failures - FailuresBeforeMargin);
            Inequality[] rows = [.. estimates.At(choice).Select(row => Tightened(row, margin))];
            var remembered = failedRows.SelectMany(earlier => earlier);
            int[]? next = Step([.. rows, .. remembered], shortlists.Around(choice, reach), lightest);
            if (next is null && double.IsInfinity(lightest))
                next = TowardsPassing(rows, choice);
            if (next is null)
                return;

            failedRows.Enqueue(Array.FindAll(rows, row => row.Slack(choice) < 0));
            if (failedRows.Count > RememberedSteps)
                failedRows.Dequeue();
            choice = next;
        }
    }

    /// <summary>
    /// Where no near choice meets the estimates: any that does, or else one that misses them by half.
    /// </summary>
    private int[]? TowardsPassing(Inequality[] rows, int[] choice)
    {
        double missed = rows.Select(row => -row.Slack(choice)).Append(0).Max();
        Inequality[] halfway = Array.ConvertAll(rows, row => Tightened(row, -missed / 2));
        return Step(rows, shortlists.Around(choice, FirstReach), double.PositiveInfinity)
            ?? Step(rows, examiner.Choices.Options.AllAllowed(), double.PositiveInfinity)
            ?? Step(halfway, examiner.Choices.Options.AllAllowed(), double.PositiveInfinity);
    }

    private int[]? Step(Inequality[] rows, bool[] allowed, double ceiling) =>
        Lightest(rows, allowed, ceiling / (1 + gap), choice => !examiner.HasFailed(choice), EffortPerStep);

    private int[]? Lightest(
        IEnumerable<Inequality> rows,
        bool[] allowed,
        double ceiling,
        Func<int[], bool> accepts,
        double allowance
    )
    {
        var program = examiner.Pool.Program(allowed);
        foreach (var row in rows)
            program.Require(row);
        var record = new ChoiceRecord(ceiling, gap, accepts);
        double until = effort.Spent + allowance;
        new ChoiceSolver(record, effort, () => effort.Spent > until).Solve(program);
        return record.Best;
    }
}
