using Redundancy.Definition;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>What the load factor multiplies. A model file does not hold it.</summary>
    public LoadScale Scale => Structure.Source.Scale;

    /// <summary>The mass of the members in kg; null unless each one's material has a unit weight.</summary>
    public double? Mass => Members.Aggregate((double?)0, (sum, member) => sum + MassOf(member, Areas[member.Index]));

    /// <summary>
    /// The same truss with the load factor on another part of the load. With <see cref="LoadScale.Total"/>, its load
    /// cases show all of their load as variable.
    /// </summary>
    public TrussModel WithScale(LoadScale scale)
    {
        if (!Enum.IsDefined(scale))
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "There is no such scale.");
        if (scale == Scale)
            return this;
        var source = Structure.Source.ForChanges() with { Family = Structure.Family, Scale = scale };
        return new TrussModel(stated, new Structure(stated, source), Areas.Values, events: null, Warnings, locate);
    }

    /// <summary>
    /// The same truss under its permanent loads alone, with the load factor on them. A load factor below 1 is then the
    /// share of them that a scenario can carry.
    /// </summary>
    internal TrussModel UnderPermanentLoad()
    {
        var loadCases = stated.LoadCases.Select(each => each with { Variable = default, VariableActions = default });
        var truss = stated with { LoadCases = loadCases.ToArray() };
        var source = Structure.Source.ForChanges() with { Family = Structure.Family, Scale = LoadScale.Total };
        return new TrussModel(truss, new Structure(truss, source), Areas.Values, events: null, Warnings, locate);
    }

    /// <summary>The same truss under the load at a load factor.</summary>
    internal TrussModel WithVariableLoadTimes(double factor)
    {
        LoadCaseDefinition Raised(LoadCaseDefinition loadCase) =>
            loadCase with
            {
                Variable = loadCase.Variable.Select(load => load.Times(factor)).ToArray(),
                VariableSelfWeight = loadCase.VariableSelfWeight is { } gravity
                    ? Geometry.Times(gravity, factor)
                    : null,
            };

        var truss = stated with { LoadCases = Structure.Assembly.Truss.LoadCases.Select(Raised).ToArray() };
        var source = Structure.Source.ForChanges() with { Family = Structure.Family };
        return new TrussModel(truss, new Structure(truss, source), Areas.Values, events: null, Warnings, locate);
    }

    /// <summary>The mass of a member in kg at some area; null if its material has no unit weight.</summary>
    internal double? MassOf(Member member, double area)
    {
        double volume = area * Units.SquareLengthsPerArea() * member.Length;
        return member.Material.UnitWeight * volume * Units.Newtons() / UnitScales.StandardGravity;
    }
}
