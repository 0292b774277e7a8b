using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>A buckling length that is not in the unit of the coordinates, such as metres among millimetres.</summary>
internal static class BucklingLengthCheck
{
    /// <summary>No member is held at more than 50 points, and metres for centimetres give 1/100.</summary>
    private const double LeastShare = 1.0 / 50;

    /// <summary>A chord may buckle over dozens of its members, but millimetres for metres give 1,000.</summary>
    private const double GreatestShare = 200;

    public static void Run(TrussDefinition truss, Topology topology, double[] lengths, ProblemList problems)
    {
        var ofMaterial = Enumerable.Range(0, lengths.Length).ToLookup(i => topology.Material[i], i => lengths[i]);
        var materials = ofMaterial.Select(users =>
            SlipIn(truss.Materials[users.Key].Buckling, truss.MaterialAt(users.Key), users.Min(), users.Max())
        );
        var members = Enumerable
            .Range(0, lengths.Length)
            .Where(i => truss.Members[i].Buckling is not null)
            .Select(i => SlipIn(truss.Members[i].Buckling, truss.MemberAt(i), lengths[i], lengths[i]));
        Slip[] slips = [.. materials.Concat(members).OfType<Slip>()];
        if (slips.Length == 0)
            return;
        var first = slips[0];
        string unit = truss.Units.LengthSymbol;
        problems.Add(
            Rules.BucklingLengthUnit,
            first.Place.Key("buckling." + first.Key),
            $"The buckling length of {first.Place} is {first.Stated:G6} {unit}, for a member of {first.Member:G6} "
                + $"{unit}; write it in {unit}, as the coordinates{Names.Also(slips.Select(slip => slip.Place.Id!))}"
        );
    }

    private static Slip? SlipIn(Buckling? data, Place place, double shortest, double longest)
    {
        Slip? Judge(string key, double? stated)
        {
            if (stated < LeastShare * shortest)
                return new(place, key, stated.Value, shortest);
            return stated > GreatestShare * longest ? new(place, key, stated.Value, longest) : null;
        }

        return Judge("lengthY", data?.LengthY) ?? Judge("lengthZ", data?.LengthZ);
    }

    private sealed record Slip(Place Place, string Key, double Stated, double Member);
}
