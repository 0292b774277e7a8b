using System.CommandLine;
using System.CommandLine.Help;
using System.Diagnostics;

namespace Redundancy.Cli;

/// <summary>Arguments in, text and an exit code out. Every failure ends here as a message.</summary>
internal static class Tool
{
    public static ExitCode Run(string[] args, Streams streams, CancellationToken interrupt = default)
    {
        var printer = new Printer(streams, args.TakeWhile(arg => arg != "--").Contains(CommonFlags.JsonName));
        try
        {
            var code = Attempt(args, printer, interrupt);
            streams.Out.Flush();
            return code;
        }
        catch (IOException exception)
        {
            printer.Error($"The result could not be printed: {exception.Message}");
            return ExitCode.NotWritten;
        }
    }

    private static ExitCode Attempt(string[] args, Printer printer, CancellationToken interrupt)
    {
        Answer answer;
        Call call;
        try
        {
            var parsed = Root()
                .Parse(args, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
            bool informs = parsed.Errors.Count == 0 && parsed.Action is not null;
            if (informs || args.Length == 0)
            {
                Help.Show(parsed, informs ? printer.Streams.Out : printer.Streams.Error);
                return informs ? ExitCode.Answered : ExitCode.BadInput;
            }

            ParseErrors.ThrowIfAny(parsed);
            if (parsed.CommandResult.Command is SchemaCommand)
                return SchemaCommand.Run(printer);
            call = new Call(parsed, printer, interrupt);
            answer = RunVerb(call);
        }
        catch (UsageException exception)
        {
            return printer.Refuse("invalid", exception.Message, ExitCode.BadInput);
        }
        catch (InvalidModelException exception)
        {
            printer.Show(exception.Findings);
            return printer.Refuse("invalid", null, ExitCode.BadInput);
        }
        catch (Exception exception) when (IsRefusal(exception))
        {
            return printer.Refuse("invalid", exception.Message.Split(" (Parameter '")[0], ExitCode.BadInput);
        }
        catch (OperationCanceledException)
        {
            return printer.Refuse("stopped", "Stopped before there was any result.", ExitCode.Stopped);
        }
        catch (SolverException exception)
        {
            return printer.Refuse(
                "failed",
                $"The solver failed, so there is no result. {exception.Message}",
                ExitCode.Failed
            );
        }
        catch (OutOfMemoryException)
        {
            return printer.Refuse("failed", "There is not enough memory for this calculation.", ExitCode.Failed);
        }
        catch (Exception exception)
        {
            return printer.Refuse(
                "failed",
                $"Internal error, not a fault of the input ({exception.GetType().Name}): {exception.Message}",
                ExitCode.Failed
            );
        }

        bool written = call.Outputs.Write(answer);
        printer.Print(answer);
        return written ? answer.ExitCode : ExitCode.NotWritten;
    }

    private static Answer RunVerb(Call call)
    {
        try
        {
            return call.WithSnap(call.Verb.Run(call));
        }
        catch (SolverException)
        {
            call.CheckWithoutAnswer();
            throw;
        }
    }

    /// <summary>
    /// The library's own refusals, and files that cannot be read. The same types from elsewhere are faults of the
    /// program.
    /// </summary>
    private static bool IsRefusal(Exception exception) =>
        exception is IOException or UnauthorizedAccessException
        || (exception is ArgumentException or NotSupportedException && WasThrownByLibrary(exception));

    /// <summary>
    /// A native program has no <see cref="Exception.Source"/>, so the stack is asked. The tool's own methods count as
    /// well, because the compiler may inline the library's into them.
    /// </summary>
    private static bool WasThrownByLibrary(Exception exception) =>
        new StackTrace(exception).GetFrame(0) is { } frame
        && DiagnosticMethodInfo.Create(frame)?.DeclaringTypeName is { } type
        && type.StartsWith($"{nameof(Redundancy)}.", StringComparison.Ordinal);

    private static Command Root() =>
        new("redundancy", "Finds the worst damage to a truss or frame, and the areas that survive it best.")
        {
            new CheckCommand(),
            new AnalyzeCommand(),
            new OptimizeCommand(),
            new RateCommand(),
            new InitCommand(),
            new ImportCommand(),
            new ConvertCommand(),
            new ExportCommand(),
            new SchemaCommand(),
            new HelpOption(),
            new VersionOption(),
        };
}
