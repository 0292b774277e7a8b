using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Each value on its own: its range, and its number of components.</summary>
internal static class ValueCheck
{
    public static void Run(TrussDefinition truss, Numbers numbers, ProblemList problems)
    {
        foreach (string quantity in UnknownUnits(truss.Units))
            problems.Add(
                Rules.OutOfRange,
                "units." + quantity,
                $"The unit of {quantity} is missing, or is not one of the known units"
            );
        for (int i = 0; i < truss.Materials.Count; i++)
            CheckMaterial(truss.Materials[i], truss.MaterialAt(i), numbers, problems);
        for (int i = 0; i < truss.Nodes.Count; i++)
            CheckNode(truss.Nodes[i], truss.NodeAt(i), numbers, problems);
        for (int i = 0; i < truss.Members.Count; i++)
            CheckMember(truss.Members[i], truss.MemberAt(i), numbers, problems);
        for (int c = 0; c < truss.LoadCases.Count; c++)
        {
            numbers.MaxEvents(truss.LoadCases[c].MaxEvents, truss.LoadCaseAt(c));
            if (truss.LoadCases[c].SelfWeight is { } gravity)
                numbers.Action(gravity, truss.LoadCaseAt(c), "selfWeight", "self-weight vector");
            foreach (var (place, load) in truss.Loads(c))
                numbers.Load(load, place);
        }

        if (truss.Interaction is not (Interaction.Section or Interaction.None))
            problems.Add(Rules.OutOfRange, "interaction", $"The interaction is neither section nor none");
        CheckDamage(truss, numbers);
        CheckDesign(truss, numbers, problems);
    }

    public static IEnumerable<string> UnknownUnits(Units? units)
    {
        if (units?.Length is not (>= 0 and <= LengthUnit.Foot))
            yield return "length";
        if (units?.Area is not (>= 0 and <= AreaUnit.SquareFoot))
            yield return "area";
        if (units?.Force is not (>= 0 and <= ForceUnit.Kip))
            yield return "force";
        if (units?.Stress is not (>= 0 and <= StressUnit.Ksi))
            yield return "stress";
    }

    private static void CheckMaterial(MaterialDefinition material, Place place, Numbers numbers, ProblemList problems)
    {
        numbers.Positive(material.YieldStress, place, "yieldStress", "yield stress");
        numbers.NotNegative(
            material.CompressionYieldStress,
            place,
            "compressionYieldStress",
            "compression yield stress"
        );
        numbers.Positive(material.YoungsModulus, place, "youngsModulus", "Young's modulus");
        numbers.Positive(material.ShearModulus, place, "shearModulus", "shear modulus");
        numbers.NotNegative(material.UnitWeight, place, "unitWeight", "unit weight");
        numbers.Positive(material.PartialFactor, place, "partialFactor", "partial factor");
        numbers.Share(material.AfterBuckling, place, "afterBuckling", "share after buckling");
        numbers.Share(material.AfterYield, place, "afterYield", "share after yield");
        BucklingDataCheck.Run(material.Buckling, place, numbers, problems);
    }

    private static void CheckNode(NodeDefinition node, Place place, Numbers numbers, ProblemList problems)
    {
        numbers.Position(node.At, place);
        bool plane = numbers.Dimension == 2 && node.At.Dimension == 2;
        if (node.Fixed is < Axes.None or > Axes.XYZ)
            problems.Add(
                Rules.OutOfRange,
                place.Key("fixed"),
                $"The fixed axes of {place} are {(int)node.Fixed}, which is no combination of x, y and z"
            );
        else if (plane && node.Fixed >= Axes.Z)
            problems.Add(
                Rules.MixedDimensions,
                place.Key("fixed"),
                $"{place.Subject} is fixed along z, but the {numbers.Noun} is 2D"
            );

        if (node.FixedRotation is < Axes.None or > Axes.XYZ)
            problems.Add(
                Rules.OutOfRange,
                place.Key("fixedRotation"),
                $"The fixed rotations of {place} are {(int)node.FixedRotation}, which is no combination of x, y and z"
            );
        else if (plane && (node.FixedRotation & Axes.XY) != Axes.None)
            problems.Add(
                Rules.MixedDimensions,
                place.Key("fixedRotation"),
                $"{place.Subject} is kept from turning about x or y, but the model is 2D, where nodes turn about z"
            );

        if (node.RollerNormal is { } normal)
        {
            numbers.Action(normal, place, "rollerNormal", "roller normal");
            if (Numbers.IsZero(normal))
                problems.Add(
                    Rules.OutOfRange,
                    place.Key("rollerNormal"),
                    $"The roller normal of {place} is {normal}; it must have a direction"
                );
        }

        numbers.Positive(node.MaxDisplacement?.X, place, "maxDisplacement.x", "displacement limit along x");
        numbers.Positive(node.MaxDisplacement?.Y, place, "maxDisplacement.y", "displacement limit along y");
        if (plane && node.MaxDisplacement?.Z is not null)
            problems.Add(
                Rules.MixedDimensions,
                place.Key("maxDisplacement.z"),
                $"{place.Subject} has a displacement limit along z, but the {numbers.Noun} is 2D"
            );
        else
            numbers.Positive(node.MaxDisplacement?.Z, place, "maxDisplacement.z", "displacement limit along z");
    }

    private static void CheckMember(MemberDefinition member, Place place, Numbers numbers, ProblemList problems)
    {
        if (member.Section is null)
            numbers.NotNegative(member.Area, place, "area", "area");
        numbers.Positive(member.TensionResistance, place, "tensionResistance", "tension resistance");
        numbers.Positive(member.CompressionResistance, place, "compressionResistance", "compression resistance");
        numbers.NotNegative(member.MinArea, place, "minArea", "least area");
        numbers.NotNegative(member.MaxArea, place, "maxArea", "greatest area");
        if (member.Ends is < MemberEnds.Pinned or > MemberEnds.PinnedRigid)
            problems.Add(Rules.OutOfRange, place.Key("ends"), $"The ends of {place} are not one of the known kinds");
        if (member.Group is not null && References.FaultOf(member.Group) is not null)
            References.CheckId(member.Group, place.Key("group"), $"group name of {place}", problems);
        BucklingDataCheck.Run(member.Buckling, place, numbers, problems);
    }

    private static void CheckDamage(TrussDefinition truss, Numbers numbers)
    {
        numbers.MaxEvents(truss.Damage.MaxEvents, Places.Damage);
        numbers.Residual(truss.Damage.Residual, Places.Damage);
        numbers.AtLeastOne(truss.Damage.DynamicFactor, Places.Damage, "dynamicFactor", "dynamic factor");
        numbers.Residual(truss.Damage.Joints?.Residual, Places.Joints);
        foreach (var (place, listed) in truss.ListedEvents())
            numbers.Residual(listed.Residual, place);
        foreach (var (place, zone) in truss.Zones())
        {
            numbers.Position(zone.At, place);
            numbers.NotNegative(zone.Radius, place, "radius", "radius");
            numbers.Residual(zone.Residual, place);
        }
    }

    private static void CheckDesign(TrussDefinition truss, Numbers numbers, ProblemList problems)
    {
        numbers.Positive(truss.MaxVolume, new Place("design", -1, "the design"), "maxVolume", "greatest volume");
        for (int i = 0; i < truss.Requirements.Count; i++)
        {
            var place = Places.RequirementAt(i);
            Requirement? requirement = truss.Requirements[i];
            if (requirement?.Measure is not (>= 0 and <= Measure.Stability))
                problems.Add(
                    Rules.OutOfRange,
                    place.Key("measure"),
                    $"The measure of {place} is missing, or is not one of the known measures"
                );
            numbers.Positive(requirement?.Limit, place, "limit", "limit");
            numbers.MaxEvents(requirement?.MaxEvents, place);
        }
    }
}
