namespace Redundancy.Reports;

/// <summary>Which rules gave the resistances of a model's members, and what those rules leave out.</summary>
internal static class AssumedResistances
{
    private const string JoinedLengths =
        "Members in line buckle as one strut wherever a scenario leaves the node between them free to move sideways.";

    private const string OfBeams =
        "A beam resists bending with its plastic modulus, and buckling caps only its axial force. No resistance allows "
        + "for shear, lateral-torsional buckling or second-order moments.";

    private const string NotChecked =
        "Not checked: local buckling (a slender section only gets a finding), torsional and flexural-torsional "
        + "buckling, holes and net sections, eccentric connections, bending under a pinned member's own weight, and "
        + "the joints themselves.";

    public static IEnumerable<string> Of(TrussModel model)
    {
        yield return "A member yields at its area times its strength, over its material's partial factor.";
        yield return OfBuckling(model);
        if (model.Structure.HasBeams)
            yield return OfBeams;
        var members = model.Structure.Assembly.Truss.Members;
        int capped = members.Count(member => (member.TensionResistance ?? member.CompressionResistance) is not null);
        if (capped > 0)
        {
            yield return $"A stated resistance, as of a connection, caps the force of {Words.Count(capped, "member")}. "
                + "No partial factor divides it, and it is taken to be as ductile as the member.";
        }

        if (members.Any(member => member.Section is not null) || model.Members.Any(member => IsOfCode(member.Buckling)))
            yield return NotChecked;
    }

    /// <summary>The end of the sentence on a material.</summary>
    public static string PartialFactorOf(Material material) =>
        material.Definition.PartialFactor is { } factor
            ? $"; a partial factor of {Words.Number(factor)} divides its resistances"
            : "";

    private static bool IsOfCode(Buckling? buckling) => buckling?.Curve is not (null or BucklingCurve.Euler);

    private static string OfBuckling(TrussModel model)
    {
        Buckling[] struts = [.. model.Members.Select(member => member.Buckling).OfType<Buckling>()];
        if (struts.Length == 0)
            return "Buckling is not checked: a member in compression reaches its stated strength.";
        string members = Words.Count(model.Members.Count, "member");
        var sentences =
            from strut in struts
            group strut by strut.Curve ?? BucklingCurve.Euler into alike
            orderby alike.Key
            select $"{NameOf(alike.Key)} caps the compression capacity of {Words.Count(alike.Count())} of the "
                + $"{members}.";
        bool isIdeal = struts.Any(strut => !IsOfCode(strut));
        string ideal = isIdeal ? "The Euler load is that of an ideal strut, and more than a code allows. " : "";
        return $"{string.Join(" ", sentences)} {ideal}{JoinedLengths}";
    }

    private static string NameOf(BucklingCurve curve) =>
        curve switch
        {
            BucklingCurve.Euler => "Euler buckling",
            BucklingCurve.Aisc => "Flexural buckling by AISC 360, E3,",
            _ => $"Flexural buckling by curve {curve.ToString().ToLowerInvariant()} of EN 1993-1-1, 6.3.1,",
        };
}
