using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>Settings of a search for the worst scenarios.</summary>
public sealed record WorstCaseOptions : SolveOptions
{
    /// <summary>The default settings.</summary>
    public WorstCaseOptions() { }

    /// <summary>For a source-generated serializer, which would zero the settings that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public WorstCaseOptions(int maxTies = 50) => MaxTies = maxTies;

    /// <summary>How the scenarios are searched. Every method gives the same answer.</summary>
    public SearchMethod Method { get; init; }

    /// <summary>How many of the scenarios that tie for worst are listed.</summary>
    public int MaxTies { get; init; } = 50;

    /// <summary>k, to rank the k worst scenarios as well.</summary>
    public int Top { get; init; }
}

/// <summary>A way to find the worst scenarios.</summary>
public enum SearchMethod
{
    /// <summary>The fastest exact search.</summary>
    Auto,

    /// <summary>The paper's mixed-integer program, for the load factor of small trusses.</summary>
    Milp,

    /// <summary>Every scenario solved on its own.</summary>
    Enumerate,
}
