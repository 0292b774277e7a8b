using System.ComponentModel;
using System.Text.Json.Serialization;

namespace Redundancy;

/// <summary>
/// What a Nastran deck does not say. A deck's units are consistent, so its areas are in length² and its stresses in
/// force/length².
/// </summary>
/// <param name="Length">The deck's unit of length.</param>
/// <param name="Force">The deck's unit of force.</param>
public sealed record NastranOptions(LengthUnit Length, ForceUnit Force)
{
    private readonly IReadOnlyCollection<int> permanentSets = ListText.Printable<int>([]);
    private readonly IReadOnlyCollection<int> variableSets = ListText.Printable<int>([]);
    private readonly IReadOnlyCollection<int>? subcases;

    /// <summary>For a source-generated serializer, which would zero the settings that JSON leaves out.</summary>
    [JsonConstructor, EditorBrowsable(EditorBrowsableState.Never)]
    public NastranOptions(
        LengthUnit length,
        ForceUnit force,
        bool groupByProperty = true,
        IReadOnlyCollection<int>? permanentSets = null,
        IReadOnlyCollection<int>? variableSets = null
    )
        : this(length, force)
    {
        GroupByProperty = groupByProperty;
        PermanentSets = permanentSets ?? [];
        VariableSets = variableSets ?? [];
    }

    /// <summary>
    /// The yield stress of every material, in the deck's force/length². Null takes ST from each MAT1.
    /// </summary>
    public double? YieldStress { get; init; }

    /// <summary>
    /// The yield stress in compression, in the same unit. Null takes SC from each MAT1, or else the yield stress.
    /// </summary>
    public double? CompressionYieldStress { get; init; }

    /// <summary>
    /// Whether elements that share a property card form a group, with one area when optimized. One card for all
    /// elements makes none.
    /// </summary>
    public bool GroupByProperty { get; init; } = true;

    /// <summary>
    /// The ids of the load sets, or of the LOAD cards, that are permanent. Without them only GRAV is permanent.
    /// </summary>
    public IReadOnlyCollection<int> PermanentSets
    {
        get => permanentSets;
        init => permanentSets = ListText.Printable(value);
    }

    /// <summary>
    /// The ids of the sets that are variable although they hold a GRAV or belong to a permanent LOAD.
    /// </summary>
    public IReadOnlyCollection<int> VariableSets
    {
        get => variableSets;
        init => variableSets = ListText.Printable(value);
    }

    /// <summary>The ids of the subcases to import. Null takes all, which must then have the same supports.</summary>
    public IReadOnlyCollection<int>? Subcases
    {
        get => subcases;
        init => subcases = ListText.Printable(value);
    }
}
