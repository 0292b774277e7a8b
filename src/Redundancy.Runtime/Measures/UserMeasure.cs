using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>A user's own measure. Nothing is known about it, so every scenario is evaluated.</summary>
internal sealed class UserMeasure(CustomMeasure measure) : IMeasure
{
    public Sense Sense => Sense.SmallerIsBetter;

    public Objective Objective => Objective.Custom;

    public bool IsConvex => false;

    public bool IsPlastic => false;

    public string Name(TrussModel model) => "value";

    public string? Unit(TrussModel model) => null;

    public void RequireData(TrussModel model)
    {
        // The user's code says what it lacks, by throwing.
    }

    public ScenarioValue Worst(TrussModel model, Work work)
    {
        var board = new ValueBoard();
        Scan(model, board, work);
        return board.Top[0].ToResult(model, Sense);
    }

    public Sample Sample(TrussModel design, Work work) => Measures.Sample.Of(Sense.ValueOf(Worst(design, work)));

    public DesignWorstCase Describe(TrussModel design, double knownValue, Work work)
    {
        var searched = Solve(design, new(), work);
        return new DesignWorstCase
        {
            Custom = searched.Status == ResultStatus.Stopped ? null : searched,
            Value = knownValue,
        };
    }

    public IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario) => [];

    /// <summary>The full result. A stop gives a stopped result.</summary>
    public CustomWorstCaseResult Solve(TrussModel model, WorstCaseOptions options, Work work)
    {
        var board = new ValueBoard(options.MaxTies, options.Top);
        ResultStatus status;
        try
        {
            Scan(model, board, work);
            status = Sense.StatusOf(board.Top[0].Value);
        }
        catch (OperationCanceledException) when (work.IsStopped)
        {
            status = ResultStatus.Stopped;
        }

        return new CustomWorstCaseResult(model, status)
        {
            Value = board.WorstValue,
            Scenarios = [.. board.Ties().Select(tie => tie.ToResult(model, Sense))],
            ScenariosCut = board.TiesCut,
            Top = [.. board.Top.Take(options.Top).Select(entry => entry.ToResult(model, Sense))],
            ScenarioCount = ScenarioScan.Count(model),
        };
    }

    private void Scan(TrussModel model, IScenarioSink sink, Work work)
    {
        void Evaluate(Strip strip, Span<double> values)
        {
            for (int loadCase = 0; loadCase < values.Length; loadCase++)
            {
                work.ThrowIfStopped();
                if (!model.LoadCases[loadCase].Allows(strip.Size))
                    continue;
                var scenario = model.Scenario(loadCase, strip.Choice(0));
                double value = measure(model, scenario);
                if (double.IsNaN(value) || double.IsNegativeInfinity(value))
                    throw new InvalidOperationException(
                        $"The measure gave no number for '{scenario}'. A failure is +∞."
                    );
                values[loadCase] = value;
            }
        }

        ScenarioScan.Run(model, width: 1, () => Evaluate, sink, work);
    }
}
