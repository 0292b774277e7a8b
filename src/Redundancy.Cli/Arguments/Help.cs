using System.CommandLine;
using System.CommandLine.Help;

namespace Redundancy.Cli;

/// <summary>The parser's help, followed by examples and the exit codes.</summary>
internal static class Help
{
    private const string FirstSteps = """
          redundancy init bracket.truss.json
          redundancy analyze bracket.truss.json --report bracket.html
          redundancy optimize bracket.truss.json --out better.truss.json
          redundancy analyze --help
        """;

    private const string ExitCodes = """
        Exit codes:
          0  the question was answered
          1  a stated requirement is not met, or no design is feasible
          2  bad input
          3  stopped early, with the best result so far printed
          4  the solver or the program failed, and there is no result
          5  the result was printed, but a file was not written
        """;

    /// <summary>Shows the help or the version, whichever was asked for; the help when nothing was.</summary>
    public static void Show(ParseResult parsed, TextWriter output)
    {
        if (parsed.Errors.Count > 0 || parsed.Action is null)
            parsed = parsed.RootCommandResult.Command.Parse("--help");
        parsed.Invoke(new InvocationConfiguration { Output = output, Error = output });
        if (parsed.Action is not HelpAction)
            return;
        output.WriteLine("Examples:");
        output.WriteLine(
            parsed.CommandResult.Command switch
            {
                Verb verb => verb.Examples,
                SchemaCommand => SchemaCommand.Examples,
                _ => FirstSteps,
            }
        );
        output.WriteLine();
        output.WriteLine(ExitCodes);
    }
}
