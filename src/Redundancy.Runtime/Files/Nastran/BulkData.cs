namespace Redundancy.Files;

/// <summary>
/// The cards of a deck, sorted by what they define. Any card that is not known to be harmless is an error.
/// </summary>
internal sealed class BulkData
{
    /// <summary>Loads that we cannot apply. They matter only if a subcase selects their set.</summary>
    private static readonly HashSet<string> OtherLoads = Names(
        "ACCEL ACCEL1 FORCE2 GRAV MOMENT MOMENT1 MOMENT2 PLOAD PLOAD1 PLOAD2 PLOAD4 RFORCE SLOAD SPCD"
    );

    /// <summary>Cards that act only through a case control command that is itself refused.</summary>
    private static readonly HashSet<string> Selectable = Names("DEFORM MPC MPCADD TEMP TEMPD TEMPRB");

    /// <summary>
    /// Masses (idle without GRAV), solver settings, and definitions that only an unsupported element could use.
    /// </summary>
    private static readonly HashSet<string> Harmless = Names(
        "CMASS1 CMASS2 CMASS3 CMASS4 CONM1 CONM2 NSM NSM1 NSMADD NSML NSML1 PMASS "
            + "ASET ASET1 DEBUG EIGB EIGC EIGR EIGRL FREQ FREQ1 FREQ2 MDLPRM NLPARM OMIT OMIT1 PLOTEL SEQGP SET1 "
            + "TABDMP1 CORD1C CORD1R CORD1S MAT2 MAT8 MAT9 PBAR PBARL PBEAM PBEAML PBUSH PCOMP PELAS PSHEAR PSHELL "
            + "PSOLID PTUBE"
    );

    private static readonly HashSet<string> Design = Names(
        "DCONADD DCONSTR DDVAL DEQATN DESVAR DLINK DOPTPRM DRESP1 DRESP2 DSCREEN DTABLE DVGRID DVMREL1 DVPREL1 DVPREL2"
    );

    private readonly FileLog log;

    public BulkData(List<Card> cards, bool hasCaseControl, FileLog log)
    {
        this.log = log;
        var others = new List<Card>();
        foreach (var card in cards)
        {
            bool isRead = Sort(card);
            if (!isRead && !Harmless.Contains(card.Name))
                others.Add(card);
        }

        if (others.Find(card => Design.Contains(card.Name)) is { } design)
        {
            log.Add(
                FileRules.DeckLeftOut,
                design.Span,
                $"{design.Name} and the other design cards were left out; areas come from PROD and CONROD"
            );
        }

        others.RemoveAll(card => Design.Contains(card.Name) || (hasCaseControl && Selectable.Contains(card.Name)));
        foreach (var kind in others.GroupBy(card => card.Name))
            Refuse(kind.First(), kind.Count());
    }

    public Dictionary<int, Card> Grids { get; } = [];

    public Dictionary<int, Card> Rods { get; } = [];

    public Dictionary<int, Card> Properties { get; } = [];

    public Dictionary<int, Card> Materials { get; } = [];

    public Dictionary<int, Card> Frames { get; } = [];

    public Dictionary<int, Card> LoadCombinations { get; } = [];

    public Dictionary<int, Card> SupportCombinations { get; } = [];

    public Dictionary<int, List<Card>> LoadSets { get; } = [];

    public Dictionary<int, List<Card>> SupportSets { get; } = [];

    /// <summary>GRDSET, which fills the blank fields of every GRID.</summary>
    public Card? GridDefaults { get; private set; }

    public void Refuse(Card card, int count)
    {
        string more = count > 1 ? FormattableString.Invariant($" ({count} cards)") : "";
        string advice = card.Name switch
        {
            "CBAR" or "CBEAM" => "; if the members are pin-jointed, make them CROD",
            "GRAV" => "; remove it, and give 'selfWeight' and 'unitWeight' in the model file",
            _ => "",
        };
        log.Add(
            FileRules.UnsupportedCard,
            card.Span,
            $"{card.Name} is not supported, and would change the answer{more}{advice}"
        );
    }

    /// <summary>What the id in a field refers to; null, with an error logged, if there is no such thing.</summary>
    public T? Find<T>(Dictionary<int, T> among, string kind, Card card, int field, string label)
        where T : class
    {
        int id = card.Id(field, label);
        if (!among.TryGetValue(id, out var found) && id > 0)
            log.Add(
                FileRules.DeckReference,
                card.SpanOf(field),
                $"{card.Title} refers to {kind} {id}, which the deck does not have"
            );
        return found;
    }

    private static HashSet<string> Names(string names) => [.. names.Split(' ')];

    /// <summary>Files a card under what it defines, and tells whether it is of a kind that is read.</summary>
    private bool Sort(Card card)
    {
        switch (card.Name)
        {
            case "GRID":
                return Define(Grids, card, fields: 8);
            case "CROD":
                return Define(Rods, card, fields: 4);
            case "CONROD":
                return Define(Rods, card, fields: 8);
            case "PROD":
                return Define(Properties, card, fields: 6);
            case "MAT1":
                return Define(Materials, card, fields: 12);
            case "CORD2R" or "CORD2C" or "CORD2S":
                return Define(Frames, card, fields: 11);
            case "LOAD":
                return Define(LoadCombinations, card, fields: int.MaxValue);
            case "SPCADD":
                return Define(SupportCombinations, card, fields: int.MaxValue);
            case "SPC" or "SPC1":
                return Collect(SupportSets, card);
            case "FORCE" or "FORCE1":
                return Collect(LoadSets, card);
            case "PARAM":
                CaseControl.CheckParameter(card.Text(0), card.Text(1), card.Span, log);
                return true;
            case "GRDSET":
                if (GridDefaults is not null)
                    log.Add(
                        FileRules.DeckReference,
                        card.Span,
                        $"GRDSET is given twice; the first is on line {GridDefaults.Span.Line}"
                    );
                GridDefaults = card;
                return true;
            default:
                return OtherLoads.Contains(card.Name) && Collect(LoadSets, card);
        }
    }

    private bool Define(Dictionary<int, Card> among, Card card, int fields)
    {
        card.EndsAfter(fields);
        int id = card.Id(0, "The id");
        if (id > 0 && !among.TryAdd(id, card))
        {
            var first = among[id].Span;
            log.Add(
                FileRules.DeckReference,
                card.Span,
                $"{card.Title} repeats the id of line {first.Line} in {Path.GetFileName(first.File.Name)}"
            );
        }

        return true;
    }

    private static bool Collect(Dictionary<int, List<Card>> sets, Card card)
    {
        int id = card.Id(0, "SID");
        if (id > 0 && !sets.TryAdd(id, [card]))
            sets[id].Add(card);
        return true;
    }
}
