using System.CommandLine;
using System.Diagnostics;

namespace Redundancy.Cli;

/// <summary>One run of a command: its arguments, its clock, and where its output goes.</summary>
internal sealed class Call
{
    /// <summary>About 30 years: as good as no limit, and well within the range of a time span.</summary>
    private const double LongestSeconds = 1e9;

    /// <summary>A timer counts milliseconds in 31 bits. A longer limit gets none.</summary>
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(24);

    /// <summary>
    /// The check of the model gets this long even after a stop, so that a stopped run names the model's faults too.
    /// Only a model of thousands of members needs more.
    /// </summary>
    private static readonly TimeSpan CheckGrace = TimeSpan.FromSeconds(1);

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly ParseResult parsed;
    private readonly CancellationToken interrupt;
    private TrussModel? accepted;
    private SnapResult? snap;

    public Call(ParseResult parsed, Printer printer, CancellationToken interrupt)
    {
        this.parsed = parsed;
        this.interrupt = interrupt;
        Printer = printer;
        Verb = (Verb)parsed.CommandResult.Command;
        Outputs = new Outputs(this);
    }

    public Verb Verb { get; }

    public Printer Printer { get; }

    public Outputs Outputs { get; }

    /// <summary>What is left of --time-limit, which covers every step of the command.</summary>
    private TimeSpan? TimeLeft
    {
        get
        {
            if (Get(Verb.Common.TimeLimit) is not { } seconds)
                return null;
            double left = seconds - Stopwatch.GetElapsedTime(started).TotalSeconds;
            return TimeSpan.FromSeconds(Math.Clamp(left, 0, LongestSeconds));
        }
    }

    /// <summary>The options with --threads and what is left of --time-limit.</summary>
    public T Limited<T>(T options)
        where T : SolveOptions =>
        (T)((SolveOptions)options with { Threads = Get(Verb.Common.Threads), TimeLimit = TimeLeft });

    /// <summary>The value of a flag; null or false if it was left out.</summary>
    /// <exception cref="InvalidOperationException">The command has no such flag.</exception>
    public T? Get<T>(Option<T> flag) => Has(flag) ? parsed.GetValue(flag) : default;

    /// <exception cref="InvalidOperationException">The command has no such argument.</exception>
    public T Get<T>(Argument<T> argument) =>
        Verb.Arguments.Contains(argument) ? parsed.GetRequiredValue(argument) : throw NotDeclared(argument);

    /// <summary>Whether the user gave a flag.</summary>
    /// <exception cref="InvalidOperationException">The command has no such flag.</exception>
    public bool Has(Option flag) =>
        Verb.Options.Contains(flag) ? parsed.GetResult(flag) is { Implicit: false } : throw NotDeclared(flag);

    /// <summary>Refuses flags that would have no effect.</summary>
    public void Forbid(string reason, params Option[] flags)
    {
        if (flags.FirstOrDefault(Has) is { } flag)
            throw new UsageException($"{flag.Name} {reason}.");
    }

    /// <summary>Shows a model's warnings, and makes sure before any long work that outputs can be written.</summary>
    /// <param name="model">The model as it was read.</param>
    /// <param name="snapDistance">The distance of --snap, if it was given.</param>
    /// <param name="searchedEvents">The α that the command will go up to, if that may exceed the model's.</param>
    /// <returns>The model to work on.</returns>
    public TrussModel Accept(TrussModel model, double? snapDistance = null, int searchedEvents = 0)
    {
        Outputs.Prepare(model);
        Printer.Show(model.Warnings);
        if (snapDistance is { } distance)
        {
            var searched = model.WithDamage(Math.Max(model.MaxEvents, searchedEvents));
            snap = Timed(stop => searched.Snap(distance, stop));
            model = snap.Model.WithDamage(model.MaxEvents);
        }

        accepted = model;
        return model;
    }

    /// <summary>The answer with what --snap did to the model, if it was given.</summary>
    public Answer WithSnap(Answer answer) =>
        snap is null ? answer : answer with { Report = answer.Report.WithSnap(snap) };

    /// <summary>The options of a calculation with the limits of this run, and what --snap did.</summary>
    public CalculationOptions ForCalculation(CalculationOptions options) => Limited(options with { Snap = snap });

    /// <summary>Runs a long call that takes its time limit as an option.</summary>
    public T Solve<T>(Func<IProgress<SolveProgress>, CancellationToken, T> call) =>
        ProgressDisplay.Run(Printer, progress => call(progress, interrupt));

    /// <summary>Runs a call that takes only a token, under the time limit.</summary>
    public T Timed<T>(Func<CancellationToken, T> call)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        if (TimeLeft == TimeSpan.Zero)
            stop.Cancel();
        else if (TimeLeft is { } left && left < LongestTimer)
            stop.CancelAfter(left);
        return ProgressDisplay.Run(Printer, _ => call(stop.Token));
    }

    /// <summary>The answer with the errors and warnings that <c>check</c> would give, which may overrule it.</summary>
    public Answer Checked(Answer answer)
    {
        // The report of a calculation has been through the check.
        if (answer.Report == answer.Calculation?.Report)
        {
            Printer.Show(answer.Report.Findings);
            return answer;
        }

        return answer with
        {
            Report = Check(answer.Report),
        };
    }

    /// <summary>Shows the findings of the model after the solver has failed on it, as they may say why.</summary>
    public void CheckWithoutAnswer()
    {
        if (accepted is not null)
            Check(Report.Of(accepted));
    }

    private Report Check(Report report)
    {
        var withFindings = Timed(stop =>
        {
            using var late = new CancellationTokenSource();
            using var registration = stop.Register(() => late.CancelAfter(CheckGrace));
            return report.WithCheck(late.Token);
        });
        Printer.Show(withFindings.Findings);
        return withFindings;
    }

    private InvalidOperationException NotDeclared(Symbol symbol) =>
        new($"'{Verb.Name}' reads {symbol.Name}, which it does not declare.");
}
