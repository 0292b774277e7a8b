using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>A command that has a model to show. Each of its flags is an object, through which it is read.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    public CommonFlags Common { get; } = new();

    /// <summary>Lines for the help.</summary>
    public abstract string Examples { get; }

    public abstract Answer Run(Call call);

    /// <summary>Where <see cref="Answer.Save"/> is to write; null when no such file is wanted.</summary>
    public virtual OutputFile? OwnFile(Call call) => null;

    /// <summary>Adds the command's own flags and then the common ones, in the order of the help.</summary>
    protected void AddFlags(params Option[] own)
    {
        foreach (var flag in own.Concat(Common.All))
            Add(flag);
    }
}
