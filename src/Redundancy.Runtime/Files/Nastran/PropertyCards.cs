using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Reads PROD, CONROD, PTUBE, PBAR, PBARL, PBEAM and PBEAML.</summary>
internal sealed class PropertyCards(BulkData bulk, FileLog log)
{
    private const int Line = LineCutter.PerLine;
    private const string Tapered = "is tapered, which is not supported; cut the member into pieces of constant section";
    private const string NoShear = "deforms in shear, and a beam of the model does not; a deep one is stiffer here";
    private const string OffCentre = "has its shear centre off its centroid; the member is taken along the centroid";

    private readonly Dictionary<Card, DeckSection?> sections = [];

    /// <summary>Null after an error.</summary>
    public DeckSection? Read(Card card)
    {
        if (sections.TryGetValue(card, out var section))
            return section;
        var material = bulk.Find(bulk.Materials, "MAT1", card, card.Name == "CONROD" ? 3 : 1, "MID");
        var named = new SectionDefinition($"{card.Name} {card.Number}");
        section = card.Name switch
        {
            "CONROD" => Rod(card, named, area: 4),
            "PROD" => Rod(card, named, area: 2),
            "PTUBE" => Tube(card, named),
            "PBAR" => Bar(card, named),
            "PBEAM" => Beam(card, named),
            _ => FromLibrary(card, named),
        };
        return sections[card] = section is null ? null : section with { Material = material };
    }

    /// <summary>PROD: PID MID A J C NSM. CONROD: EID G1 G2 MID A J C NSM.</summary>
    private static DeckSection Rod(Card card, SectionDefinition named, int area) =>
        new(card, named with { Area = card.RequiredReal(area, "A") })
        {
            CarriesTorque = Card.ParseReal(card.Text(area + 1)) > 0,
            MassPerLength = Card.ParseReal(card.Text(area + 3)) ?? 0,
        };

    /// <summary>PTUBE: PID MID OD T NSM OD2. Without a wall it is solid.</summary>
    private static DeckSection Tube(Card card, SectionDefinition named)
    {
        double diameter = card.RequiredReal(2, "OD");
        if (card.Given(5, "OD2") is { } other && other != diameter)
            card.Refuse(5, Tapered);
        return new(card, LibraryShapes.Circular(named, diameter, card.Given(3, "T") ?? diameter / 2))
        {
            CarriesTorque = true,
            MassPerLength = card.Real(4, "NSM") ?? 0,
        };
    }

    /// <summary>PBAR: PID MID A I1 I2 J NSM, the stress recovery points, K1 K2 I12.</summary>
    private static DeckSection Bar(Card card, SectionDefinition named)
    {
        card.CheckContinued(count: 2 * Line + 3);
        var reach = Reach(card, Line, centre: (0, 0));
        var section = ByProperties(card, named, torsion: 5, card.Real(2 * Line + 2, "I12") ?? 0, reach);
        bool shears = (card.Given(2 * Line, "K1") ?? card.Given(2 * Line + 1, "K2")) is not null;
        return section with
        {
            MassPerLength = card.Real(6, "NSM") ?? 0,
            BeamNotes = [.. section.BeamNotes, .. NoteIf(shears, NoShear)],
        };
    }

    /// <summary>
    /// PBEAM: PID MID A I1 I2 I12 J NSM, and the stress recovery points unless a station follows at once. Each station
    /// is SO X/XB A I1 I2 I12 J NSM, with its own points if SO is YES. Then K1 K2 S1 S2 NSI NSI CW CW, and M1 to N2.
    /// </summary>
    private static DeckSection Beam(Card card, SectionDefinition named)
    {
        card.CheckContinued();
        bool hasPoints = !IsStation(card, Line);
        int at = hasPoints ? 2 * Line : Line;
        for (; IsStation(card, at); at += card.Word(at) == "YES" ? 2 * Line : Line)
            RefuseTaper(card, first: 2, station: at + 2, count: Line - 2);

        (double Y, double Z) centre = (card.Real(at + Line + 4, "N1") ?? 0, card.Real(at + Line + 5, "N2") ?? 0);
        var reach = hasPoints ? Reach(card, Line, centre) : default;
        var section = ByProperties(card, named, torsion: 6, card.Real(5, "I12") ?? 0, reach);

        // K is 1 by default, and 0 switches shear deformation off.
        bool shears = card.Real(at, "K1") is not 0 || card.Real(at + 1, "K2") is not 0;
        bool warps = card.Given(at + 6, "CW") is not null;
        return section with
        {
            MassPerLength = card.Real(7, "NSM") ?? 0,
            BeamNotes =
            [
                .. section.BeamNotes,
                .. NoteIf(shears, NoShear),
                .. NoteIf(warps, "resists warping, and a beam of the model does not"),
                .. NoteIf(centre != (0, 0), OffCentre),
            ],
        };
    }

    private static string[] NoteIf(bool applies, string note) => applies ? [note] : [];

    private static bool IsStation(Card card, int field) => card.Word(field) is "YES" or "YESA" or "NO";

    /// <summary>A blank value at a station is that of end A.</summary>
    private static void RefuseTaper(Card card, int first, int station, int count)
    {
        bool Differs(int k) =>
            card.Real(station + k, "A value") is { } value && value != (card.Real(first + k, "A value") ?? 0);
        if (Enumerable.Range(0, count).Any(Differs))
            card.Refuse(station, Tapered);
    }

    /// <summary>
    /// How far the stress recovery points C1 C2 D1 D2 E1 E2 F1 F2 reach along y and z. Points on one side of the
    /// centroid say nothing of the other, which may be further off.
    /// </summary>
    private static (double Y, double Z) Reach(Card card, int first, (double Y, double Z) centre)
    {
        double Along(int axis, double middle)
        {
            double[] places =
            [
                .. Enumerable
                    .Range(0, 4)
                    .Select(k => (card.Real(first + 2 * k + axis, "A recovery point") ?? 0) - middle),
            ];
            return places.Min() < 0 && places.Max() > 0 ? places.Max(Math.Abs) : 0;
        }

        return (Along(0, centre.Y), Along(1, centre.Z));
    }

    private static DeckSection ByProperties(
        Card card,
        SectionDefinition named,
        int torsion,
        double product,
        (double Y, double Z) reach
    )
    {
        var properties = named with
        {
            Area = card.RequiredReal(2, "A"),
            SecondMomentY = card.Given(3, "I1"),
            SecondMomentZ = card.Given(4, "I2"),
            TorsionConstant = card.Given(torsion, "J"),
        };
        var section = DeckSection.OfProperties(card, properties, product, reach);
        var known = section.Definition;
        const string Bending =
            "has no plastic modulus, so the smaller elastic one was taken, I/c at the stress recovery points; "
            + "that is safe if they lie at the edges of the section";
        if (known is { PlasticModulusY: null, PlasticModulusZ: null })
            return section;
        if (known.PlasticModulusY is null || known.PlasticModulusZ is null || known.TorsionConstant is null)
            return section with { BeamNotes = [Bending] };

        // The stress of a torque is at most T·t/J, and no plate is thicker than the section is wide.
        const string Twisting =
            ". Its torsionModulus is J over their diagonal, which is safe too, and far too small for an open section";
        return section with
        {
            Definition = known with { TorsionModulus = known.TorsionConstant / (2 * double.Hypot(reach.Y, reach.Z)) },
            BeamNotes = [Bending + Twisting],
        };
    }

    /// <summary>
    /// PBARL: PID MID GROUP TYPE, and from the second line the dimensions and NSM. A PBEAML goes on with stations, each
    /// SO X/XB, the dimensions and NSM.
    /// </summary>
    private DeckSection? FromLibrary(Card card, SectionDefinition named)
    {
        string type = card.Word(3);
        int count = LibraryShapes.DimensionCount(type);
        if (count == 0 || card.Word(2) is not ("" or "MSCBML0" or "MSCBMLO"))
        {
            string shape = Words.Quote($"{card.Text(2)} {card.Text(3)}".Trim());
            card.Refuse(
                3,
                $"has the shape {shape}, which is not supported; state its properties on a {card.Name[..^1]}"
            );
            return null;
        }

        if (card.Fields.Count < Line + count)
        {
            card.ReportCut($"its shape {type} needs {ImportLog.Counted(count, "dimension")} on a continuation line");
            return null;
        }

        bool isBeam = card.Name == "PBEAML";
        card.CheckContinued(isBeam ? int.MaxValue : Line + count + 1);
        if (!isBeam)
            card.EndsAfter(Line + count + 1);
        for (int station = Line + count + 1; isBeam && station < card.Fields.Count; station += count + 3)
            RefuseTaper(card, first: Line, station + 2, count + 1);

        double[] dimensions =
        [
            .. Enumerable.Range(Line, count).Select(field => card.RequiredReal(field, "A dimension")),
        ];
        if (LibraryShapes.Of(card, named, type, dimensions) is not { } section)
        {
            log.Add(FileRules.MalformedCard, card.SpanOf(Line), $"The dimensions of {card.Title} make no {type}");
            return null;
        }

        return section with
        {
            MassPerLength = card.Real(Line + count, "NSM") ?? 0,
            BeamNotes =
            [
                .. section.BeamNotes,
                NoShear,
                .. NoteIf(isBeam && LibraryShapes.IsOffCentre(type, section), OffCentre),
            ],
        };
    }
}
