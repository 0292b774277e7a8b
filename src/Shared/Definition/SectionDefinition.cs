namespace Redundancy.Definition;

/// <summary>
/// A cross-section as stated: a shape with its dimensions, or properties alone. A stated property overrides the one
/// that the shape gives. Its lengths are in the unit whose square is the model's area unit. Y is the strong axis.
/// </summary>
internal sealed record SectionDefinition(string Id)
{
    public SectionShape? Shape { get; init; }

    public double? Diameter { get; init; }

    public double? Thickness { get; init; }

    public double? Depth { get; init; }

    public double? Width { get; init; }

    public double? Web { get; init; }

    public double? Flange { get; init; }

    public double? Radius { get; init; }

    public double? Area { get; init; }

    public double? SecondMomentY { get; init; }

    public double? SecondMomentZ { get; init; }

    public double? TorsionConstant { get; init; }

    public double? PlasticModulusY { get; init; }

    public double? PlasticModulusZ { get; init; }

    public double? TorsionModulus { get; init; }

    /// <summary>The similar section whose lengths are so many times these.</summary>
    public SectionDefinition Scaled(double factor) =>
        this with
        {
            Diameter = Diameter * factor,
            Thickness = Thickness * factor,
            Depth = Depth * factor,
            Width = Width * factor,
            Web = Web * factor,
            Flange = Flange * factor,
            Radius = Radius * factor,
            Area = Area * Math.Pow(factor, 2),
            SecondMomentY = SecondMomentY * Math.Pow(factor, 4),
            SecondMomentZ = SecondMomentZ * Math.Pow(factor, 4),
            TorsionConstant = TorsionConstant * Math.Pow(factor, 4),
            PlasticModulusY = PlasticModulusY * Math.Pow(factor, 3),
            PlasticModulusZ = PlasticModulusZ * Math.Pow(factor, 3),
            TorsionModulus = TorsionModulus * Math.Pow(factor, 3),
        };
}

/// <summary>The sections that a group, or a member without one, may take.</summary>
/// <param name="Group">The name of the group, the id of the member, or <see cref="Rest"/>.</param>
/// <param name="Sections">Ids of the model's sections, standard names, and names of families.</param>
internal sealed record CatalogueDefinition(string Group, EquatableArray<string> Sections)
{
    /// <summary>Stands for every group and member that has no catalogue of its own.</summary>
    public const string Rest = "*";
}
