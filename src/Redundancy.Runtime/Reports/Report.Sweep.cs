using Redundancy.Json;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The steps that the summary names. The table has them all.</summary>
    private const int StepsInSummary = 12;

    /// <summary>The key figures that fit in a row of the page.</summary>
    private const int StepsInKeyFigures = 6;

    /// <summary>The price of redundancy: the designs of a sweep over α, side by side.</summary>
    /// <exception cref="ArgumentException">There is no design, or they differ in truss or objective.</exception>
    public static Report Of(IReadOnlyList<DesignResult> sweep)
    {
        ArgumentNullException.ThrowIfNull(sweep);
        bool Differs(DesignResult step) =>
            step.Start.Structure != sweep[0].Start.Structure || step.Objective != sweep[0].Objective;
        if (sweep.Count == 0 || sweep.Any(Differs))
            throw new ArgumentException(
                "A sweep needs one or more results, all of one truss and one objective.",
                nameof(sweep)
            );

        var last = sweep[^1];
        var model = last.Start;
        ReportView[] views = [.. SweepViews(sweep)];
        var status = sweep.Any(step => step.Status == ResultStatus.Stopped) ? ResultStatus.Stopped : last.Status;
        string what =
            last.Objective == Objective.Volume
                ? $"least volume, in {model.Units.Volume()},"
                : $"best worst-case {DesignWords.WordsOf(last).Name}";
        string values = List(sweep.Select(step => $"{StepValue(step)} at {StepAlpha(step)}"), StepsInSummary);
        bool isLocal = status == ResultStatus.Solved && sweep.Any(step => step.IsLocal);
        var verdict = isLocal ? Verdict.LocalOnly : Verdict.Of(status);
        return new Report(model, "The price of redundancy", verdict, $"{IfStopped(status)}The {what} is {values}.")
        {
            Subject = last.Design ?? model,
            Notes = [.. sweep.SelectMany(StepNotes)],
            KeyFigures = [.. sweep.Take(StepsInKeyFigures).Select(StepFigure)],
            Tables = [SweepTable(sweep), .. SectionTables(last)],
            Views = views.Length > 0 ? views : [Plain(model)],
            Comparison = [.. views.Where(view => view.Scenario is null)],
            Assumptions = [.. DesignAssumptions(sweep[0])],
        }.Holding(status, meets: null, (json, _) => json.Sweep(sweep));
    }

    /// <summary>Each design, followed by its worst scenario.</summary>
    private static IEnumerable<ReportView> SweepViews(IReadOnlyList<DesignResult> sweep)
    {
        TrussModel[] designs = [.. sweep.Select(step => step.Design).OfType<TrussModel>()];
        foreach (var step in sweep)
        {
            if (step.Design is not { } design)
                continue;
            yield return new(design, $"Design for {StepAlpha(step)}", DesignWords.Caption(step))
            {
                ScaledWith = designs,
                StartAreas = step.Start.Areas,
            };
            if (step.WorstCase?.Scenarios is not [var worst, ..])
                continue;
            var value = new ScenarioValue(worst.Scenario, worst.Status, worst.LoadFactor);
            yield return ViewOf(design, value, Measure.LoadFactor, $"{StepAlpha(step)}: ");
        }
    }

    private static ReportTable SweepTable(IReadOnlyList<DesignResult> sweep)
    {
        double? first = DesignWords.Achieved(sweep[0]);
        string[] Row(DesignResult step)
        {
            double? achieved = DesignWords.Achieved(step);
            return
            [
                Count(step.Start.MaxEvents),
                StepState(step),
                Number(achieved),
                Number(step.Bound),
                first > 0 && achieved / first is { } ratio ? Number(ratio, ShortDigits) : NoValue,
                step.Design is { } design ? Count(design.Areas.Count(area => area > 0)) : NoValue,
            ];
        }

        string ratioHeader = $"Ratio to {StepAlpha(sweep[0])}";
        string[] headers = ["α", "Status", DesignWords.Label(sweep[0]), "Bound", ratioHeader, "Members"];
        return new("The price of redundancy", headers, textColumns: 2, sweep.Select(Row));
    }

    private static string StepAlpha(DesignResult step) => $"α = {Count(step.Start.MaxEvents)}";

    private static string StepState(DesignResult step)
    {
        if (step.Status != ResultStatus.Solved)
            return Outcome(step.Status, null);
        return step.IsLocal ? "local only" : "solved";
    }

    /// <summary>The value, with a qualification unless it is proved optimal.</summary>
    private static string StepValue(DesignResult step)
    {
        if (DesignWords.Achieved(step) is not { } value)
            return StepState(step);
        bool isProved = step.Status == ResultStatus.Solved && !step.IsLocal;
        return isProved ? Number(value) : $"{Number(value)} ({StepState(step)})";
    }

    private static (string, string) StepFigure(DesignResult step) =>
        ($"{DesignWords.Label(step)}, {StepAlpha(step)}", StepValue(step));

    private static IEnumerable<string> StepNotes(DesignResult step)
    {
        var notes = step.Status == ResultStatus.Infeasible ? [DesignWords.Sentence(step, null)] : step.Warnings;
        return notes.Select(note => $"{StepAlpha(step)}: {note}");
    }
}
