using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Gives the model its units, and reads MAT1 in them.</summary>
internal sealed class DeckMaterials
{
    /// <summary>The factors of units that are consistent multiply to 1 but for rounding.</summary>
    private const double ConsistentUnitsTolerance = 1e-12;

    private readonly NastranOptions options;
    private readonly FileLog log;
    private readonly double stressScale;

    public DeckMaterials(NastranOptions options, FileLog log)
    {
        this.options = options;
        this.log = log;
        (Units, stressScale) = ModelUnits();
    }

    public Units Units { get; }

    public static double Density(Card card) => card.Real(4, "RHO") ?? 0;

    /// <summary>
    /// MAT1: MID E G NU RHO A TREF GE, ST SC SS. Preprocessors write 0 for a value that was not given.
    /// </summary>
    /// <param name="card">The MAT1.</param>
    /// <param name="weightPerMass">What turns RHO into a unit weight; null if nothing has weight.</param>
    /// <param name="twists">Whether the model is a space frame, which needs the shear modulus.</param>
    public MaterialDefinition Read(Card card, double? weightPerMass, bool twists)
    {
        double? modulus = card.Given(1, "E") ?? (2 * (1 + card.Real(3, "NU")) * card.Given(2, "G"));
        double? tension = card.Given(8, "ST");
        double? compression = card.Given(9, "SC") is { } limit ? Math.Abs(limit) : null;
        bool isWhole = card.CheckContinued(count: 10);
        if (isWhole && (options.YieldStress ?? tension) is null)
        {
            log.Add(
                FileRules.DeckLacks,
                card.Span,
                $"{card.Title} has no stress limit ST; give a yield stress (--yield-stress, or YieldStress)"
            );
        }

        if (options.YieldStress is { } given && tension is not null && tension != given)
            log.Add(
                FileRules.DeckLeftOut,
                card.SpanOf(8),
                $"The yield stress {given} replaces ST = {tension} of {card.Title}"
            );
        bool givesTensionOnly = options is { YieldStress: not null, CompressionYieldStress: null };
        if (givesTensionOnly && compression is not null && compression != options.YieldStress)
            log.Add(
                FileRules.DeckLeftOut,
                card.SpanOf(9),
                $"SC = {compression} of {card.Title} still holds in compression"
            );

        return new MaterialDefinition(card.Number, stressScale * (options.YieldStress ?? tension ?? 0))
        {
            CompressionYieldStress = stressScale * (options.CompressionYieldStress ?? compression),
            YoungsModulus = stressScale * modulus,
            ShearModulus = twists ? stressScale * ShearModulus(card, modulus) : null,
            UnitWeight = weightPerMass is { } gravity ? gravity * Density(card) : null,
        };
    }

    private double? ShearModulus(Card card, double? modulus)
    {
        double? shear = card.Given(2, "G") ?? (modulus / (2 * (1 + card.Real(3, "NU"))));
        if (shear is null)
            log.Add(FileRules.DeckLeftOut, card.Span, $"{card.Title} has neither G nor NU, so G was taken as E / 2.6");
        return shear;
    }

    /// <summary>
    /// The deck's own units. Where force/length² has no name in format 1, stresses are converted to MPa or psi.
    /// </summary>
    private (Units Units, double StressScale) ModelUnits()
    {
        var area = options.Length switch
        {
            LengthUnit.Metre => AreaUnit.SquareMetre,
            LengthUnit.Centimetre => AreaUnit.SquareCentimetre,
            LengthUnit.Millimetre => AreaUnit.SquareMillimetre,
            LengthUnit.Inch => AreaUnit.SquareInch,
            _ => AreaUnit.SquareFoot,
        };
        var customary = options.Force is ForceUnit.PoundForce or ForceUnit.Kip ? StressUnit.Psi : StressUnit.Megapascal;
        var units = new Units(options.Length, area, options.Force, customary);
        var consistent = Enum.GetValues<StressUnit>()
            .Select(stress => units with { Stress = stress })
            .FirstOrDefault(candidate => Math.Abs(candidate.ForcePerStressArea() - 1) < ConsistentUnitsTolerance);
        return consistent is null ? (units, 1 / units.ForcePerStressArea()) : (consistent, 1);
    }
}
