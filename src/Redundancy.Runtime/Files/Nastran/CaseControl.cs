using System.Globalization;

namespace Redundancy.Files;

/// <summary>A set that case control selects, and where.</summary>
internal sealed record SetChoice(int Id, FileSpan Span);

/// <summary>A SUBCASE, or a SUBCOM with the factors of its SUBSEQ.</summary>
internal sealed record Subcase(int Id, FileSpan Span, bool Combines = false)
{
    public SetChoice? Load { get; set; }

    public SetChoice? Spc { get; set; }

    public double[]? Factors { get; set; }
}

/// <summary>The subcases of a deck, each with the loads and supports that it selects or inherits.</summary>
internal sealed class CaseControl
{
    /// <summary>Nastran tells commands apart by their first four letters.</summary>
    private const int StemLength = 4;

    /// <summary>Longer than any command that is read, and short enough to stand in a message.</summary>
    private const int MaxCommandLength = 16;

    /// <summary>Far more factors than a deck has subcases. It bounds the memory that one list takes.</summary>
    private const int MaxItems = 10_000;

    /// <summary>The stems of commands that only ask for output or steer a solver.</summary>
    private static readonly HashSet<string> Harmless = Stems(
        "ACCE ANAL AUTO CMET DESG DESO DESS DESV DISP DRSP DSAP ECHO EDE EKE ELFO ELST ELSU ESE FORC FREQ GPFO GPKE "
            + "GPST GROU LABE LINE MAXL MEFF METH MPCF NLPA NSM OLOA PAGE RESV SEAL SET SMET SPCF STAT STRA STRE STRF "
            + "SUBT SURF SVEC VECT VELO VOLU WEIG ELDA ELEM FLUX IC MODE NLLO NONL OFRE OTIM "
            + "POST RAND SACC SDAM SDIS SUPE "
            + "SVEL TFL THER TSTE"
    );

    /// <summary>The stems of commands that bring in other loads, constraints or stiffness.</summary>
    private static readonly HashSet<string> Unsupported = Stems(
        "AXIS BCON BCSE BGSE BOLT CLOA DEFO DLOA K2GG LOAD MPC NLST P2G REPC STEP SUBS SUPO SYM SYMC SYMS TEMP TRIM"
    );

    private readonly FileLog log;
    private readonly Subcase above;

    public CaseControl(List<DeckLine> lines, FileSpan deck, FileLog log)
    {
        this.log = log;
        above = new Subcase(1, deck);
        for (int i = 0; i < lines.Count; i++)
        {
            var first = lines[i];
            var statement = new System.Text.StringBuilder().Append(first.Text.Trim());
            while (statement[^1] == ',' && i + 1 < lines.Count && Continues(first, lines[i + 1]))
            {
                i++;
                statement.Append(lines[i].Text.Trim());
            }

            if (first.Is("OUTPUT") && first.Text.Contains('('))
                i = SkipPlotRequests(lines, i);
            else if (!first.Is("OUTPUT"))
                Read(statement.ToString(), first.Span);
        }

        if (Subcases.Count == 0)
            Subcases.Add(above);
        foreach (var subcase in Subcases.Where(subcase => !subcase.Combines))
        {
            subcase.Load ??= above.Load;
            subcase.Spc ??= above.Spc;
        }
    }

    public string? Title { get; private set; }

    public List<Subcase> Subcases { get; } = [];

    /// <summary>The PARAM commands, in the form of the bulk data card.</summary>
    public List<Card> Parameters { get; } = [];

    private static HashSet<string> Stems(string stems) => [.. stems.Split(' ')];

    /// <summary>After a comma, a list of numbers goes on. A caption may simply end in one.</summary>
    private static bool Continues(DeckLine first, DeckLine next) =>
        first.Is("SET") || !char.IsLetter(next.Text.TrimStart()[0]);

    private static int SkipPlotRequests(List<DeckLine> lines, int i)
    {
        while (i + 1 < lines.Count && !Array.Exists(["SUBCASE", "SUBCOM", "LOAD", "SPC"], lines[i + 1].Is))
            i++;
        return i;
    }

    private void Read(string statement, FileSpan span)
    {
        var letters = statement.TakeWhile(char.IsAsciiLetterOrDigit).Take(MaxCommandLength);
        string command = string.Concat(letters).ToUpperInvariant();
        string value = statement[command.Length..].TrimStart(' ', '\t', '=', ',');
        bool Is(string full) => command.Length >= StemLength && full.StartsWith(command, StringComparison.Ordinal);
        string stem = command[..Math.Min(StemLength, command.Length)];
        var current = Subcases.Count > 0 ? Subcases[^1] : above;

        if (Is("SUBCASE") || Is("SUBCOM"))
        {
            Subcases.Add(new Subcase(Number(command, value, span), span, Combines: !Is("SUBCASE")));
        }
        else if (command == "LOAD" && !current.Combines)
        {
            current.Load = Choose(current.Load, command, value, span);
        }
        else if (command == "SPC")
        {
            current.Spc = Choose(current.Spc, command, value, span);
        }
        else if (Is("SUBSEQ"))
        {
            current.Factors = [.. Items(value).Select(factor => Card.ParseReal(factor) ?? double.NaN)];
        }
        else if (Is("TITLE"))
        {
            Title ??= value.Length > 0 ? value : null;
        }
        else if (Is("PARAM"))
        {
            var parameter = new Card("PARAM", span, log);
            parameter.Fields.AddRange(Items(value).Select(item => new CardField(item, span.Start)));
            Parameters.Add(parameter);
        }
        else if (Unsupported.Contains(stem))
        {
            log.Add(
                FileRules.UnsupportedCard,
                span,
                $"The case control command {command} is not supported here, and may change the answer"
            );
        }
        else if (!Harmless.Contains(stem))
        {
            // A misspelt LOAD or SUBCASE would leave a subcase with another's loads.
            string? meant = Validation.Names.Nearest(command, ["LOAD", "SPC", "SUBCASE"]);
            string ending = meant is null ? ", and was left out" : Validation.Names.Offer(meant);
            log.Add(
                meant is null ? FileRules.DeckLeftOut : FileRules.MalformedCard,
                span,
                $"The case control command {Words.Quote(statement)} is not known{ending}"
            );
        }
    }

    private static string[] Items(string list) =>
        list.Split([',', ' ', '\t'], MaxItems, StringSplitOptions.RemoveEmptyEntries);

    private SetChoice Choose(SetChoice? earlier, string command, string value, FileSpan span)
    {
        if (earlier is not null)
            log.Add(
                FileRules.DeckReference,
                span,
                $"{command} is given twice in one subcase; the first is on line {earlier.Span.Line}"
            );
        return new SetChoice(Number(command, value, span), span);
    }

    private int Number(string command, string value, FileSpan span)
    {
        if (!int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int id))
            log.Add(
                FileRules.MalformedCard,
                span,
                $"{command} must be followed by a whole number, not by {Words.Quote(value)}"
            );
        return id;
    }
}
