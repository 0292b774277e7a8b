namespace Redundancy.Files;

/// <summary>
/// The cards of a deck, sorted by what they define. Any card that is not known to be harmless is an error.
/// </summary>
internal sealed class BulkData
{
    private readonly FileLog log;
    private readonly Dictionary<string, Card> defaults = [];

    /// <exception cref="StopReadingException">A card is not supported.</exception>
    public BulkData(List<Card> cards, bool hasCaseControl, FileLog log)
    {
        this.log = log;
        var others = new List<Card>();
        foreach (var card in cards)
        {
            bool isRead = Sort(card);
            bool isIdle = CardNames.Harmless.Contains(card.Name);
            if (!isRead && !isIdle && !(hasCaseControl && CardNames.Selectable.Contains(card.Name)))
                others.Add(card);
        }

        LeaveOut(
            others,
            CardNames.Design.Contains,
            "and the other design cards were left out; the areas are the deck's"
        );
        LeaveOut(others, name => name == "MATS1", "was left out; the material is elastic up to its yield stress");
        foreach (var kind in others.GroupBy(card => card.Name))
            Refuse(kind.First(), kind.Count());

        // What refers to a card that was refused would be reported as a fault of the deck.
        if (others.Count > 0)
            throw new StopReadingException();
    }

    public Dictionary<int, Card> Grids { get; } = [];

    public Dictionary<int, Card> Elements { get; } = [];

    /// <summary>By the name of the element that takes them, since old decks number each kind on its own.</summary>
    public Dictionary<string, Dictionary<int, Card>> Properties { get; } =
        new()
        {
            ["CROD"] = [],
            ["CTUBE"] = [],
            ["CBAR"] = [],
            ["CBEAM"] = [],
        };

    public Dictionary<int, Card> Materials { get; } = [];

    public Dictionary<int, Card> Frames { get; } = [];

    public Dictionary<int, Card> LoadCombinations { get; } = [];

    public Dictionary<int, Card> SupportCombinations { get; } = [];

    public Dictionary<int, List<Card>> LoadSets { get; } = [];

    public Dictionary<int, List<Card>> SupportSets { get; } = [];

    public List<Card> Masses { get; } = [];

    public List<Card> Parameters { get; } = [];

    /// <summary>GRDSET, BAROR or BEAMOR, which fill the blank fields of every GRID, CBAR or CBEAM.</summary>
    public Card? DefaultsOf(string name) => defaults.GetValueOrDefault(name);

    /// <summary>The card that gives a field: the one at hand, or else its defaults.</summary>
    public Card WithDefault(Card card, int field) => card.IsBlank(field) ? DefaultsOf(card.Name) ?? card : card;

    public Card? Grid(Card card, int field, string label) => Find(Grids, "GRID", card, field, label);

    public void Refuse(Card card, int count = 1)
    {
        string more = count > 1 ? FormattableString.Invariant($" ({count} cards)") : "";
        bool isKnown = CardNames.Stiffening.Contains(card.Name) || CardNames.OtherLoads.Contains(card.Name);
        log.Add(
            FileRules.UnsupportedCard,
            card.Span,
            $"{card.Name} is not supported, and {(isKnown ? "would" : "may")} change the answer{more}"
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

    private static bool Collect(Dictionary<int, List<Card>> sets, Card card)
    {
        int id = card.Id(0, "SID");
        if (id > 0 && !sets.TryAdd(id, [card]))
            sets[id].Add(card);
        return true;
    }

    private static bool Collect(List<Card> cards, Card card)
    {
        cards.Add(card);
        return true;
    }

    private void LeaveOut(List<Card> cards, Func<string, bool> isOfKind, string ending)
    {
        if (cards.Find(card => isOfKind(card.Name)) is { } first)
            log.Add(FileRules.DeckLeftOut, first.Span, $"{first.Name} {ending}");
        cards.RemoveAll(card => isOfKind(card.Name));
    }

    /// <summary>Files a card under what it defines, and tells whether it is of a kind that is read.</summary>
    private bool Sort(Card card) =>
        card.Name switch
        {
            "GRID" => Define(Grids, card, fields: 8),
            "CROD" or "CTUBE" => DefineEach(Elements, card),
            "CONROD" => Define(Elements, card, fields: 8),
            "CBAR" => Define(Elements, card, fields: 16),
            "CBEAM" => Define(Elements, card, fields: 18),
            "PROD" => Define(Properties["CROD"], card, fields: 6),
            "PTUBE" => Define(Properties["CTUBE"], card, fields: 6),
            "PBAR" => Define(Properties["CBAR"], card, fields: 20),
            "PBARL" => Define(Properties["CBAR"], card),
            "PBEAM" or "PBEAML" => Define(Properties["CBEAM"], card),
            "MAT1" => Define(Materials, card, fields: 12),
            "CORD1R" or "CORD1C" or "CORD1S" => DefineEach(Frames, card),
            "CORD2R" or "CORD2C" or "CORD2S" => Define(Frames, card, fields: 11),
            "LOAD" => Define(LoadCombinations, card),
            "SPCADD" => Define(SupportCombinations, card),
            "SPC" or "SPC1" => Collect(SupportSets, card),
            "FORCE" or "FORCE1" or "FORCE2" or "MOMENT" or "MOMENT1" or "MOMENT2" => Collect(LoadSets, card),
            "GRAV" or "PLOAD1" => Collect(LoadSets, card),
            "CONM2" => Collect(Masses, card),
            "PARAM" => Collect(Parameters, card),
            "GRDSET" => SetDefaults("GRID", card),
            "BAROR" => SetDefaults("CBAR", card),
            "BEAMOR" => SetDefaults("CBEAM", card),
            _ when CardNames.OtherMasses.Contains(card.Name) => Collect(Masses, card),
            _ => CardNames.OtherLoads.Contains(card.Name) && Collect(LoadSets, card),
        };

    private bool SetDefaults(string of, Card card)
    {
        if (!defaults.TryAdd(of, card))
            log.Add(
                FileRules.DeckReference,
                card.Span,
                $"{card.Name} is given twice; the first is on line {defaults[of].Span.Line}"
            );
        return true;
    }

    /// <summary>These cards have room for two entries of four fields.</summary>
    private bool DefineEach(Dictionary<int, Card> among, Card card) =>
        Array.TrueForAll(card.Entries(fields: 4), entry => Define(among, entry, fields: 4));

    private bool Define(Dictionary<int, Card> among, Card card, int fields = int.MaxValue)
    {
        card.EndsAfter(fields);
        int id = card.Id(0, "The id");
        if (id <= 0 || among.TryAdd(id, card))
            return true;

        // Included files often repeat a grid or a material. An element that is repeated may be meant twice.
        var first = among[id];
        bool isCopy =
            first.Name == card.Name && first.Fields.Select(f => f.Text).SequenceEqual(card.Fields.Select(f => f.Text));
        if (!isCopy || among == Elements)
            log.Add(
                FileRules.DeckReference,
                card.Span,
                $"{card.Title} repeats the id of line {first.Span.Line} in {Path.GetFileName(first.Span.File.Name)}"
            );
        return true;
    }
}
