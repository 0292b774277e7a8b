namespace Redundancy.Validation;

/// <summary>
/// A part of a definition: its path for a problem, and its name for a message. Neither is spelled until it is needed.
/// </summary>
/// <param name="List">The path of the list that holds the part, or of the part itself when it has no index.</param>
/// <param name="Index">Its position in the list, or −1.</param>
/// <param name="Kind">What a message calls it.</param>
/// <param name="Id">Its id, if it has one.</param>
internal sealed record Place(string List, int Index, string Kind, string? Id = null)
{
    public string Path => Index < 0 ? List : FormattableString.Invariant($"{List}[{Index}]");

    /// <summary>The name at the start of a sentence.</summary>
    public string Subject => char.ToUpperInvariant(Kind[0]) + ToString().Remove(0, 1);

    public string Key(string key) => key.Length == 0 ? Path : Path + "." + key;

    public override string ToString() => Id is null ? Kind : Kind + " " + Names.Quote(Id);
}

/// <summary>
/// A part with its place. It is a class, since queries over structs are compiled anew at every start of a process.
/// </summary>
internal sealed record Placed<T>(Place Place, T Part);
