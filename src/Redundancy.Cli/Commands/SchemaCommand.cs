using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy schema</c>: prints the JSON Schema of the model file.</summary>
internal sealed class SchemaCommand : Command
{
    public const string Examples = """
          redundancy schema > truss.schema.json
        Then add "$schema": "./truss.schema.json" to a model, and editors complete its keys.
        """;

    public SchemaCommand()
        : base("schema", "Print the JSON Schema of the model file, for editors.") =>
        Add(Flag.Switch(CommonFlags.JsonName, "The output is one JSON object either way."));

    public static ExitCode Run(Printer printer)
    {
        printer.Streams.Out.WriteLine(TrussModel.JsonSchema.TrimEnd());
        return ExitCode.Answered;
    }
}
