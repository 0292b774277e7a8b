using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The worst case of a user's measure. Nothing is known about it, so every scenario is evaluated.</summary>
internal static class CustomSearch
{
    /// <summary>The worst value alone; infinite where the truss fails.</summary>
    public static double Value(TrussModel model, CustomMeasure measure, Work work)
    {
        var list = new WorstList(1);
        Scan(model, measure, list, work);
        return list.Entries[0].Value;
    }

    /// <summary>The full result at the model's own α and residuals. A stop gives a stopped result.</summary>
    public static CustomWorstCaseResult Solve(
        TrussModel model,
        CustomMeasure measure,
        WorstCaseOptions options,
        Work work
    )
    {
        var list = WorstList.For(options);
        ResultStatus status;
        try
        {
            Scan(model, measure, list, work);
            status = list.Entries[0].Status;
        }
        catch (OperationCanceledException) when (work.IsStopped)
        {
            status = ResultStatus.Stopped;
        }

        var ties = list.Ties();
        return new CustomWorstCaseResult(model, status)
        {
            Value = list.WorstValue,
            Scenarios = [.. ties.Take(options.MaxTies).Select(tie => tie.ToResult(model))],
            ScenariosCut = ties.Count > options.MaxTies,
            Top = [.. list.Entries.Take(options.Top).Select(entry => entry.ToResult(model))],
            ScenarioCount = ScenarioScan.Count(model),
        };
    }

    private static void Scan(TrussModel model, CustomMeasure measure, IScenarioSink sink, Work work)
    {
        void Evaluate(Stretch stretch, Span<double> values)
        {
            for (int c = 0; c < values.Length; c++)
            {
                work.ThrowIfStopped();
                var scenario = model.Scenario(c, stretch.First);
                values[c] = measure(model, scenario);
                if (double.IsNaN(values[c]) || double.IsNegativeInfinity(values[c]))
                    throw new InvalidOperationException(
                        $"The measure gave no number for '{scenario}'. A failure is +∞."
                    );
            }
        }

        ScenarioScan.Run(model, 1, () => Evaluate, sink, work);
    }
}
