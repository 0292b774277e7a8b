using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

/// <summary>
/// Damaged files give a model or located findings, and nothing else. REDUNDANCY_FUZZ_ROUNDS lengthens the run.
/// </summary>
public partial class ReaderFuzzTests
{
    private static readonly string RoundsAsked = Environment.GetEnvironmentVariable("REDUNDANCY_FUZZ_ROUNDS");
    private static readonly int Rounds = int.TryParse(RoundsAsked, out int rounds) ? rounds : 500;

    private static readonly string[] Scraps =
    [
        "",
        " ",
        "\n",
        "\r",
        "\t",
        ",",
        ";",
        "\"",
        "\"\"",
        "'",
        "\\",
        "\\u12",
        "/*",
        "//",
        "{",
        "}",
        "[",
        "]",
        "{}",
        "[]",
        ":",
        "null",
        "true",
        "0",
        "-1",
        "1.",
        "1,5",
        "1.250",
        "1e308",
        "1e-320",
        "1e999",
        "2147483648",
        "NaN",
        "é",
        "\0",
        "\uFEFF",
        "\u001B[2J",
        "#",
        "$",
        "*",
        "+",
        "=",
        "(",
        "(m)",
        "THRU",
        "\nINCLUDE '",
        "\nBEGIN BULK\n",
        "\nCEND\n",
        "\nSUBCOM 9\nSUBSEQ=1.,1.\n",
        "\nGRDSET,,6,,,,6,1\n",
        "\nCORD2S,6,,,,,,,1.\n,1.\n",
        "\nSPCADD,1,1\n",
        "\n=(2),*(1),==\n",
        "\nGRDSET,,,,,,,246\n",
    ];

    [Theory]
    [InlineData("format-1.truss.json")]
    [InlineData("bracket.bdf")]
    [InlineData("decks/portal.bdf")]
    [InlineData("decks/cord1r.bdf")]
    [InlineData("roof.dxf")]
    [InlineData("tables/bracket.truss.json")]
    [InlineData("tables/nodes.csv")]
    [InlineData("tables/members.csv")]
    [InlineData("tables/loads.csv")]
    [InlineData("tables/dead.csv")]
    public void A_damaged_file_gives_a_model_or_clean_errors(string fixture)
    {
        using var scratch = new Scratch();
        string tables = scratch.CopyTables();
        string text = File.ReadAllText(Scratch.Data(fixture));
        int read = 0;
        for (int seed = 0; seed < Rounds; seed++)
        {
            var random = new Random(seed);
            byte[] bytes = (seed % 10 == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(Damage(text, random));
            if (seed % 7 == 0 && bytes.Length > 0)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            string path = scratch.Write(Path.GetFileName(fixture), bytes);
            var failure = Record.Exception(() =>
            {
                var model = Path.GetExtension(path) switch
                {
                    ".bdf" => TrussModel.ImportNastran(
                        path,
                        new(LengthUnit.Inch, ForceUnit.PoundForce) { YieldStress = 1 }
                    ),
                    ".dxf" => TrussModel.ImportDxf(path, new() { JoinCrossings = seed % 2 == 0 }),
                    ".csv" => TrussModel.Load(tables),
                    _ => TrussModel.Load(path),
                };
                Assert.Equal(model.Definition, ModelReader.Read(model.ToJson()).Truss);
                read++;
            });
            Assert.True(
                failure is null || IsClean(failure),
                $"Seed {seed}: {failure}\n{Encoding.UTF8.GetString(bytes)}"
            );
        }

        Assert.InRange(read, 1, Rounds - 1);
    }

    [Fact]
    public void Our_parser_reads_what_the_framework_reads_to_the_same_values()
    {
        string text = File.ReadAllText(Scratch.Data("format-1.truss.json"));
        var lenient = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        int compared = 0;
        for (int seed = 0; seed < 2 * Rounds; seed++)
        {
            string damaged = Damage(text, new Random(seed));
            JsonDocument theirs = null;
            if (
                Record.Exception(() => theirs = JsonDocument.Parse(damaged, lenient)) is not null
                || theirs.RootElement.ValueKind != JsonValueKind.Object
            )
                continue;
            Same(theirs.RootElement, JsonParser.Parse(new SourceFile("", damaged), new FileLog()));
            theirs.Dispose();
            compared++;
        }

        Assert.True(compared > Rounds / 10);
    }

    private static void Same(JsonElement theirs, FileValue ours)
    {
        Assert.Equal(theirs.GetRawText(), ours.File.Text.Substring(ours.Start, ours.Length));
        if (theirs.ValueKind == JsonValueKind.Number)
            Assert.Equal(theirs.GetDouble(), ours.Number);
        if (theirs.ValueKind == JsonValueKind.String)
            Assert.Equal(theirs.GetString(), ours.Text);
        (string Key, JsonElement Value)[] items = theirs.ValueKind switch
        {
            JsonValueKind.Object => [.. theirs.EnumerateObject().Select(pair => (pair.Name, pair.Value))],
            JsonValueKind.Array => [.. theirs.EnumerateArray().Select(item => ((string)null, item))],
            _ => [],
        };
        Assert.Equal(items.Select(item => item.Key), ours.Items.Select(item => item.Key));
        foreach (var (item, value) in items.Zip(ours.Items))
            Same(item.Value, value);
    }

    internal static bool IsClean(Exception failure) =>
        failure is InvalidModelException { Findings: var findings }
        && findings.Any(finding => finding.Severity == Severity.Error)
        && findings.All(finding =>
            finding is { File.Length: > 0, Line: >= 1, Column: >= 1, Message.Length: < 4000 }
            && !finding.Message.Any(char.IsControl)
        );

    /// <summary>Swaps whole tokens as often as it cuts anywhere, so that many files get past the syntax.</summary>
    internal static string Damage(string text, Random random)
    {
        int edits = random.Next(1, 4);
        for (int edit = 0; edit < edits; edit++)
        {
            var tokens = Token().Matches(text);
            if (tokens.Count == 0)
                break;
            var token = tokens[random.Next(tokens.Count)];
            int anywhere = random.Next(text.Length);
            int longest = random.Next(2) == 0 ? 3 : 90;
            int length = random.Next(Math.Min(longest, text.Length - anywhere) + 1);
            var (start, count) = random.Next(3) > 0 ? (token.Index, token.Length) : (anywhere, length);
            string scrap = random.Next(5) switch
            {
                0 => text.Substring(anywhere, length),
                1 or 2 => tokens[random.Next(tokens.Count)].Value.PadLeft(count),
                _ => Scraps[random.Next(Scraps.Length)],
            };
            text = text[..start] + scrap + text[(start + count)..];
        }

        return text;
    }

    [GeneratedRegex("""(?<=: )(\[[^\[\]]*\]|\{[^{}]*\})|"[^"\n]*"|[\w.+-]+""")]
    private static partial Regex Token();
}
