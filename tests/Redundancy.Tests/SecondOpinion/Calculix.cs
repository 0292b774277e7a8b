using System.Globalization;
using Redundancy.Tests.Files;

namespace Redundancy.Tests.SecondOpinion;

/// <summary>Does what the header of a deck asks a checker to do.</summary>
internal static class Calculix
{
    /// <summary>Of the largest value of a kind. Both programs print seven digits.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>Runs a deck, and holds its displacements and reactions against those in its header.</summary>
    /// <returns>The displacements that CalculiX finds, by node number.</returns>
    public static Dictionary<int, double[]> Confirm(CalculixDeck deck)
    {
        using var scratch = new Scratch();
        deck.Save(scratch.PathOf("a.inp"));
        Assert.DoesNotContain("ERROR", OtherProgram.Run("ccx", scratch.Folder, "a"));
        string[] theirs = File.ReadAllLines(scratch.PathOf("a.dat"));
        string[] ours = [.. deck.Text.Split('\n').TakeWhile(line => line != "*HEADING").Select(line => line[2..])];

        var displacements = Table(theirs, "displacements");
        var expected = Table(ours, "DISPLACEMENTS");
        double size = deck.Result.Model.Members.Max(member => member.Length);
        double[] AsLengths(double[] row) => [.. row.Select((value, k) => k < 3 ? value : value * size)];
        Agree(expected.ToDictionary(row => row.Key, row => AsLengths(row.Value)), node =>
            AsLengths(displacements[node])
        );

        var forces = Table(theirs, "forces");
        Agree(Table(ours, "REACTIONS").ToDictionary(row => row.Key, row => row.Value[^3..]), node =>
            forces.GetValueOrDefault(node, [0, 0, 0])
        );
        return displacements;
    }

    private static void Agree(Dictionary<int, double[]> expected, Func<int, double[]> actual)
    {
        double largest = expected.Values.Max(row => row.Max(Math.Abs));
        foreach (var (node, row) in expected)
        {
            Assert.True(
                row.Select((value, k) => Math.Abs(value - actual(node)[k])).Max() <= Tolerance * largest,
                $"At node {node} we have {string.Join(' ', row)}, and CalculiX {string.Join(' ', actual(node))}."
            );
        }
    }

    /// <summary>The rows under a title, each a node and its figures.</summary>
    private static Dictionary<int, double[]> Table(string[] lines, string title) =>
        lines
            .SkipWhile(line => !line.TrimStart().StartsWith(title, StringComparison.Ordinal))
            .Skip(1)
            .Select(line => line.Split('\'')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length > 0)
            .TakeWhile(words => char.IsAsciiDigit(words[0][0]))
            .ToDictionary(
                words => int.Parse(words[0], CultureInfo.InvariantCulture),
                words => words[1..].Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray()
            );
}
