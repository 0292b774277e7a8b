using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Files;

/// <summary>
/// What a property card says of a cross-section. Nastran's plane 1 holds the element's x and y axes, and I1 resists
/// bending in it. So the depth lies along that y axis, and I1 is the second moment about the model's Y.
/// </summary>
/// <param name="Card">The property card, or a CONROD.</param>
/// <param name="Definition">Its shape or its properties.</param>
internal sealed record DeckSection(Card Card, SectionDefinition Definition)
{
    /// <summary>The MAT1; null after an error.</summary>
    public Card? Material { get; init; }

    public double MassPerLength { get; init; }

    /// <summary>Whether the depth lies along the element's z axis instead, as that of an H does.</summary>
    public bool IsTurned { get; init; }

    /// <summary>
    /// Whether its principal axes are not those of the element. The definition has the principal values.
    /// </summary>
    public bool IsSkew { get; init; }

    /// <summary>Whether a rod of it resists twisting.</summary>
    public bool CarriesTorque { get; init; }

    /// <summary>What is assumed or left out if it bends, each as the end of a sentence about the card.</summary>
    public string[] BeamNotes { get; init; } = [];

    /// <summary>A rod states an area alone, and has no section in the model.</summary>
    public bool IsAreaOnly => !HasSecondMoment(aboutY: true) && !HasSecondMoment(aboutY: false);

    public bool HasTorsionConstant => Definition.Shape is not null || Definition.TorsionConstant is not null;

    /// <summary>A section by its properties. The moduli are those at which the furthest fibres yield.</summary>
    /// <param name="card">The property card.</param>
    /// <param name="properties">The area, and the second moments and the torsion constant that are not 0.</param>
    /// <param name="product">I12.</param>
    /// <param name="reach">How far the section reaches from its centroid, along the element's y and z.</param>
    public static DeckSection OfProperties(
        Card card,
        SectionDefinition properties,
        double product,
        (double Y, double Z) reach
    )
    {
        if (product != 0)
        {
            double aboutY = properties.SecondMomentY ?? 0;
            double aboutZ = properties.SecondMomentZ ?? 0;
            double mean = (aboutY + aboutZ) / 2;
            double radius = double.Hypot((aboutY - aboutZ) / 2, product);
            return new(card, properties with { SecondMomentY = mean + radius, SecondMomentZ = mean - radius })
            {
                IsSkew = true,
            };
        }

        // No section ends within its radius of gyration, so a point that lies there is not at its edge.
        const double Rounding = 1e-6;
        double? Modulus(double? moment, double edge) =>
            edge * edge * properties.Area >= moment * (1 - Rounding) && edge > 0 ? moment / edge : null;
        return new(
            card,
            properties with
            {
                PlasticModulusY = Modulus(properties.SecondMomentY, reach.Y),
                PlasticModulusZ = Modulus(properties.SecondMomentZ, reach.Z),
            }
        );
    }

    public bool HasSecondMoment(bool aboutY) =>
        Definition.Shape is not null || (aboutY ? Definition.SecondMomentY : Definition.SecondMomentZ) is not null;

    /// <summary>The definition after a quarter turn, for a plane model that bends it about its Z.</summary>
    public SectionDefinition OnItsSide()
    {
        string id = Definition.Id + " on its side";
        if (Definition.Shape is SectionShape.Chs or SectionShape.Round)
            return Definition;
        if (Definition.Shape is SectionShape.Rhs or SectionShape.Flat)
            return Definition with { Id = id, Depth = Definition.Width, Width = Definition.Depth };
        var upright = SectionProperties.Of(Definition);
        return new SectionDefinition(id)
        {
            Area = upright.Area,
            SecondMomentY = upright.SecondMomentZ,
            SecondMomentZ = upright.SecondMomentY,
            TorsionConstant = upright.TorsionConstant,
            PlasticModulusY = upright.PlasticModulusZ,
            PlasticModulusZ = upright.PlasticModulusY,
            TorsionModulus = upright.TorsionModulus,
        };
    }
}
