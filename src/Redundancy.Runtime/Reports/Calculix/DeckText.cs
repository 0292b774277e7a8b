using System.Globalization;
using System.Text;

namespace Redundancy.Reports;

/// <summary>
/// A degree of freedom of the deck. Nodes count from 1; 1 to 3 are translations and 4 to 6 rotations.
/// </summary>
internal readonly record struct DeckFreedom(int Node, int Direction);

/// <summary>The lines of a deck, gathered by the order that its keywords must have.</summary>
internal sealed class DeckText(int nodeCount)
{
    /// <summary>A coefficient of a unit vector this small is the rounding of a right angle.</summary>
    private const double Negligible = 1e-12;

    /// <summary>The most terms of an equation on one line.</summary>
    private const int TermsPerLine = 4;

    private int nodes = nodeCount;

    public StringBuilder ExtraNodes { get; } = new();

    public StringBuilder Elements { get; } = new();

    public StringBuilder Equations { get; } = new();

    public StringBuilder Boundaries { get; } = new();

    public StringBuilder Loads { get; } = new();

    /// <summary>The freedoms that an equation eliminates, and that no boundary may hold.</summary>
    public HashSet<DeckFreedom> Dependent { get; } = [];

    /// <summary>Thirteen digits, within the 20 characters that CalculiX reads of a number.</summary>
    public static string Number(double value) =>
        value == 0 ? "0.0" : value.ToString("0.0###########E+0", CultureInfo.InvariantCulture);

    public static string Numbers(params double[] values) => string.Join(", ", values.Select(Number));

    public static string Numbers(TrussVector vector) => Numbers(vector.X, vector.Y, vector.Z);

    /// <summary>A user's text for a comment. It stays on its line, so that it cannot become a keyword.</summary>
    public static string Quote(string text) => Files.Words.Quote(text);

    public static void Line(StringBuilder part, Validation.Sentence line) => part.Append(line.ToString()).Append('\n');

    /// <summary>Adds a node that the model lacks, and returns its number.</summary>
    public int AddNode(TrussVector at)
    {
        nodes++;
        Line(ExtraNodes, $"{nodes}, {Numbers(at)}");
        return nodes;
    }

    /// <summary>Σ coefficient × freedom = 0. The first freedom is eliminated.</summary>
    public void Equate(params (DeckFreedom Freedom, double Coefficient)[] terms)
    {
        terms = Array.FindAll(terms, term => Math.Abs(term.Coefficient) > Negligible);
        Dependent.Add(terms[0].Freedom);
        Line(Equations, $"{terms.Length}");
        foreach (var onLine in terms.Chunk(TermsPerLine))
        {
            var words = onLine.Select(term =>
                FormattableString.Invariant(
                    $"{term.Freedom.Node}, {term.Freedom.Direction}, {Number(term.Coefficient)}"
                )
            );
            Line(Equations, $"{string.Join(", ", words)}");
        }
    }

    public void Hold(DeckFreedom freedom, double at = 0) =>
        Line(
            Boundaries,
            $"{freedom.Node}, {freedom.Direction}, {freedom.Direction}{(at == 0 ? "" : ", " + Number(at))}"
        );

    /// <summary>Loads three freedoms of a node from one on. CalculiX adds up the loads on a freedom.</summary>
    public void Load(int node, int first, TrussVector load)
    {
        foreach (int axis in Enumerable.Range(0, 3).Where(axis => load[axis] != 0))
            Line(Loads, $"{node}, {first + axis}, {Number(load[axis])}");
    }
}
