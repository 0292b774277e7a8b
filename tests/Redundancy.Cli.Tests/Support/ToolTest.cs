namespace Redundancy.Cli.Tests;

/// <summary>Runs the tool in this process, with a folder of its own for files.</summary>
public abstract class ToolTest : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("redundancy-test-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, true);
        GC.SuppressFinalize(this);
    }

    protected static string Case(string name) => Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.truss.json");

    protected static Outcome Run(params string[] args)
    {
        var (output, error) = (new StringWriter(), new StringWriter());
        return new((int)Tool.Run(args, new Streams(output, error)), output.ToString(), error.ToString());
    }

    /// <summary>Runs with --json. The flags are split at spaces; paths follow them.</summary>
    protected static Outcome Json(string command, string model, string flags = "", params string[] more) =>
        Run([command, model, "--json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more]);

    protected string In(string name) => Path.Combine(Folder, name);

    protected string Write(string text, string name = "model.truss.json")
    {
        File.WriteAllText(In(name), text);
        return In(name);
    }
}
