using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// Solves a large design LP by splitting. After each round the modes give a bound, and the working set is revised,
/// which loses nothing of the solver's progress. Once the bound is close, <see cref="SplittingFinish"/> makes a design.
/// </summary>
internal sealed class SplittingSearch : IDisposable
{
    /// <summary>The share of the gap that the bound may take at first. The design's error takes the rest.</summary>
    private const double GapForBound = 0.5;

    /// <summary>Each attempt at a design halves that share. After so many, the bound is not what is lacking.</summary>
    private const int MostAttempts = 3;

    /// <summary>The finish stiffens the penalty, so it closes a design error of this many times the bound's.</summary>
    private const double DesignErrorPerBoundError = 3;

    /// <summary>Before this many steps, the modes say little about which members would pay.</summary>
    private const int StepsBeforePricing = 30;

    /// <summary>Before this many, the areas are too far from their end for a condition to count as idle.</summary>
    private const int StepsBeforeDropping = 80;

    /// <summary>So many steps show most idle conditions, and a round with many untried ones takes no more.</summary>
    private const int StepsToTry = 25;

    // A member joins a little under the price, which still moves, and leaves well under it, so that it does not return.
    private const double JoiningPrice = 0.97;
    private const double LeavingPrice = 0.8;

    /// <summary>The accuracy at the first search. A rougher design says little about which scenarios govern.</summary>
    private const double FirstSearch = 0.03;

    /// <summary>After one that finds little, the next is at this share of the accuracy.</summary>
    private const double SearchRatio = 0.2;

    /// <summary>Scenarios that pass by less than this join too: they would fail next.</summary>
    private const double LeastMargin = 0.02;

    /// <summary>A check on the way costs a whole search and only serves a stop, so the first is at this step.</summary>
    private const int FirstCheck = 400;

    /// <summary>Each later one is at this many times the steps.</summary>
    private const int CheckInterval = 6;

    /// <summary>Within this many gaps the final check is near, so no design is checked on the way.</summary>
    private const double NearTheEnd = 3;

    private readonly DesignProblem problem;
    private readonly double gap;
    private readonly WorkingSet workingSet;
    private readonly CheckedDesigns incumbent;
    private readonly Work work;
    private readonly Rounds rounds;
    private readonly SingleLosses singleLosses;
    private readonly bool hasSeveralEvents;
    private double nextSearch;
    private int nextCheck = FirstCheck;

    /// <param name="workingSet">The seeded working set. It is left with what proved to govern.</param>
    /// <param name="gap">The relative gap.</param>
    /// <param name="mostSteps">The steps after which to give up.</param>
    /// <param name="incumbent">Receives the designs and bounds.</param>
    /// <param name="work">The threads and the clock.</param>
    public SplittingSearch(WorkingSet workingSet, double gap, double mostSteps, CheckedDesigns incumbent, Work work)
    {
        problem = workingSet.Subproblem.Problem;
        this.gap = gap;
        this.workingSet = workingSet;
        this.incumbent = incumbent;
        this.work = work;
        rounds = new Rounds(problem, gap, mostSteps, incumbent, work);
        singleLosses = new SingleLosses(problem, workingSet);
        hasSeveralEvents = problem.Demands.Any(demand => demand.MaxEvents > 1);
        nextSearch = hasSeveralEvents ? FirstSearch : SearchRatio * FirstSearch;
    }

    /// <summary>The last design, with some area added for the scenarios that it has not met; null at first.</summary>
    public double[]? RoughDesign { get; private set; }

    /// <summary>A checked design within the gap. Null if the problem is settled, or left to another method.</summary>
    public CheckedDesign? Run()
    {
        double tolerance = GapForBound * gap;
        for (int attempt = 0; attempt < MostAttempts && Converge(tolerance); attempt++)
        {
            if (new SplittingFinish(rounds, workingSet, gap, incumbent, work).Run() is { } design)
                return design;
            tolerance /= 2;
        }

        return null;
    }

    public void Dispose() => rounds.Dispose();

    /// <summary>Runs rounds until the bound is within a tolerance of the estimate. False if they give up.</summary>
    private bool Converge(double tolerance)
    {
        bool isTrying = false;
        while (!workingSet.IsSettled && rounds.Run(workingSet.Subproblem, isTrying ? StepsToTry : Rounds.MostSteps))
        {
            var certificate = workingSet.Certify(rounds.Solver.Modes());
            if (workingSet.IsSettled)
                return false;
            incumbent.Report($"Optimizing with {workingSet.Conditions.Count} scenarios");

            double[] values = rounds.Solver.Values;
            var (modeError, price) = Prices(certificate.Gain, values);
            double boundError = Math.Abs(incumbent.GapOf(rounds.Estimate));
            double accuracy = Math.Max(boundError, rounds.DesignError);
            rounds.Balance(modeError);
            rounds.Note(accuracy);
            RoughDesign = Padded(Math.Max(gap, rounds.DesignError));

            if (rounds.Steps > StepsBeforePricing)
            {
                workingSet.Members.DropBelow(certificate.Gain, LeavingPrice * price, values);
                workingSet.Members.AddAbove(certificate.Gain, JoiningPrice * price, workingSet.Members.BatchSize);
            }

            bool drops = rounds.Steps > StepsBeforeDropping;
            if (drops)
                workingSet.Conditions.Drop(rounds.Solver.Weights().IsIdle);
            isTrying = singleLosses.AddSome(values, drops);
            if (isTrying)
                continue;
            if (boundError <= tolerance && rounds.DesignError < DesignErrorPerBoundError * tolerance)
                return true;
            if (accuracy < nextSearch)
                Search(accuracy);
            CheckIfDue(accuracy);
        }

        return false;
    }

    /// <summary>
    /// The share by which the present members could gain more from the same volume, which is the error of the modes,
    /// and the gain per volume at the margin without that error.
    /// </summary>
    private (double Error, double Price) Prices(double[] gain, double[] values)
    {
        var knapsack = new Knapsack(problem.Variables, gain, workingSet.Members.Contains);
        var best = knapsack.MostGain(problem.Variables.Volume(values));
        double ratio = best.Gain / Simd.Dot(gain, values);
        return ratio > 1 ? (ratio - 1, best.Price / ratio) : (0, best.Price);
    }

    /// <summary>The safe areas, with a share of their volume added evenly to the present members.</summary>
    private double[] Padded(double share)
    {
        int[] present = rounds.Solver.Subproblem.Variables;
        double[] values = [.. rounds.SafeValues];
        double added = share * problem.Variables.Volume(values) / present.Sum(v => problem.Variables.Lengths[v]);
        foreach (int variable in present)
            values[variable] += added;
        return rounds.Fitted(values);
    }

    /// <summary>Adds the scenarios that fail: those of several events, and any that left too soon.</summary>
    private void Search(double accuracy)
    {
        // Single losses have all been tried, so only clear failures are sought, which is much quicker.
        double margin = hasSeveralEvents ? Math.Max(accuracy, LeastMargin) : -accuracy;
        double[] design = rounds.Fitted(rounds.SafeValues);
        var found = workingSet.Conditions.Violations(design, rounds.SafeObjective, margin, workingSet.BatchSize, work);
        workingSet.Admit(found);
        double shortfall = found.Select(violation => violation.Shortfall).DefaultIfEmpty(0).Max();
        nextSearch = SearchRatio * accuracy;
        if (!(shortfall > accuracy))
            return;
        nextSearch = accuracy;
        rounds.ForgetProgress();
    }

    /// <summary>Analyses the rough design exactly now and then, so that a stop has a good one to return.</summary>
    private void CheckIfDue(double accuracy)
    {
        if (rounds.Steps < nextCheck || accuracy < NearTheEnd * gap)
            return;
        nextCheck = CheckInterval * rounds.Steps;
        incumbent.Try(RoughDesign!);
        incumbent.Record("Checking the design");
    }
}
