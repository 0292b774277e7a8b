using System.CommandLine;
using System.CommandLine.Parsing;
using System.Diagnostics;

namespace Redundancy.Cli;

/// <summary>One run of a command: its arguments, its clock, and where its output goes.</summary>
internal sealed class Call
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly ParseResult parsed;
    private readonly CancellationToken interrupt;

    public Call(ParseResult parsed, Printer printer, CancellationToken interrupt)
    {
        (this.parsed, Printer, this.interrupt) = (parsed, printer, interrupt);
        Outputs = new Outputs(this);
    }

    public Printer Printer { get; }

    public Outputs Outputs { get; }

    public Measure Measure => (Measure)(Get<int?>("--measure") ?? 0);

    /// <summary>What is left of --time-limit, which covers every step of the command.</summary>
    public TimeSpan? TimeLeft =>
        Get<double?>("--time-limit") is { } seconds
            ? TimeSpan.FromSeconds(Math.Clamp(seconds - Stopwatch.GetElapsedTime(started).TotalSeconds, 0, 1e9))
            : null;

    /// <summary>The options with --threads and what is left of --time-limit.</summary>
    public T Limited<T>(T options)
        where T : SolveOptions =>
        (T)((SolveOptions)options with { Threads = Get<int?>("--threads"), TimeLimit = TimeLeft });

    /// <summary>
    /// The value of a flag or an argument; the default if it was left out or the command has none of that name.
    /// </summary>
    public T? Get<T>(string name) =>
        Find(name) switch
        {
            OptionResult option => option.GetValueOrDefault<T>(),
            ArgumentResult argument => argument.GetValueOrDefault<T>(),
            _ => default,
        };

    public bool Has(string name) => Find(name) is not null;

    /// <summary>Refuses flags that would have no effect.</summary>
    public void Forbid(string reason, params string[] flags)
    {
        if (flags.FirstOrDefault(Has) is { } flag)
            throw new UsageException($"{flag} {reason}.");
    }

    /// <summary>The required load factor, or the limit on the elastic measure, if one was given.</summary>
    public double? Limit()
    {
        if (Measure == Measure.LoadFactor)
            Forbid("is for an elastic --measure; give the required load factor with --load-factor", "--limit");
        else
            Forbid(
                "does not go with an elastic --measure, which is taken at load factor 1; give its greatest allowed value with --limit",
                "--load-factor"
            );
        return Get<double?>("--load-factor") ?? Get<double?>("--limit");
    }

    /// <summary>
    /// Reads MODEL with --alpha and --residual applied, and makes sure that the outputs can be written before any long
    /// work.
    /// </summary>
    public TrussModel Load() =>
        Accept(TrussModel.Load(Get<string>("MODEL")!).WithDamage(Get<int?>("--alpha"), Get<double?>("--residual")));

    /// <summary>Shows a model's warnings, and makes sure that the outputs can be written.</summary>
    public TrussModel Accept(TrussModel model)
    {
        Outputs.Prepare(model);
        Printer.Show(model.Warnings);
        return model;
    }

    /// <summary>Runs a long call that takes its time limit as an option.</summary>
    public T Solve<T>(Func<IProgress<SolveProgress>, CancellationToken, T> call) =>
        ProgressDisplay.Run(Printer, progress => call(progress, interrupt));

    /// <summary>Runs a call that takes only a token, under the time limit.</summary>
    public T Timed<T>(Func<CancellationToken, T> call)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        if (TimeLeft == TimeSpan.Zero)
            stop.Cancel();
        else if (TimeLeft is { TotalDays: < 24 } left)
            stop.CancelAfter(left);
        return ProgressDisplay.Run(Printer, _ => call(stop.Token));
    }

    /// <summary>
    /// After a collapse or a load factor of 0, shows the findings that name the mechanism, if the intact truss is one.
    /// </summary>
    public void Explain(TrussModel model, ResultStatus status, double? loadFactor = null)
    {
        try
        {
            if (
                status is ResultStatus.Collapsed or ResultStatus.Infeasible
                || (status == ResultStatus.Solved && loadFactor == 0)
            )
                Printer.Show(Timed(model.WithDamage(0).Check));
        }
        catch (OperationCanceledException)
        {
            Printer.Warn("Stopped while looking for the mechanism. The result itself is complete.");
        }
    }

    private SymbolResult? Find(string name) =>
        parsed.CommandResult.Children.FirstOrDefault(result =>
            result switch
            {
                OptionResult option => option is { Implicit: false } && option.Option.Name == name,
                ArgumentResult argument => argument.Argument.Name == name,
                _ => false,
            }
        );
}
