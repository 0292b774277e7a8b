using Redundancy.Reports;

namespace Redundancy;

/// <summary>One scenario as input for CalculiX, and the answer that it should give.</summary>
public sealed class CalculixDeck
{
    internal CalculixDeck(string text, ElasticResult result)
    {
        Text = text;
        Result = result;
    }

    /// <summary>The deck, whose comments say what it holds and what to compare.</summary>
    public string Text { get; }

    /// <summary>Our elastic analysis of the same state, with the load factor in its loads.</summary>
    public ElasticResult Result { get; }

    /// <summary>Writes the deck, usually as <c>*.inp</c>. If that fails, an earlier file stays as it was.</summary>
    /// <exception cref="IOException">The file could not be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file or its folder is read-only.</exception>
    public void Save(string path) => TextFile.Save(path, Text);

    /// <summary>The scenario, and the answer that the deck should give.</summary>
    public override string ToString() => $"A CalculiX deck of {Result.Scenario}. {Result}";
}
