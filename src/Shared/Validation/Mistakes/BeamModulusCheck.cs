using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Validation;

/// <summary>
/// The plastic moduli and torsion properties of beams in another unit than the rest of their section. Tables give them
/// in cm³ and cm⁴ beside dimensions in mm.
/// </summary>
internal static class BeamModulusCheck
{
    public static void Run(TrussDefinition truss, ProblemList problems)
    {
        var ofBeams = new HashSet<string?>(truss.Beams().Select(i => truss.Members[i].Section));
        for (int s = 0; s < truss.Sections.Count; s++)
        {
            if (ofBeams.Contains(truss.Sections[s].Id))
                Check(truss, s, problems);
        }
    }

    private static void Check(TrussDefinition truss, int index, ProblemList problems)
    {
        var section = truss.Sections[index];
        var properties = SectionProperties.Of(section);
        var place = truss.SectionAt(index);
        foreach (var (key, name, stated) in SectionValues.Stated(section))
        {
            double? ratio = stated / Bound(key, properties);

            // An open section has next to no strength or stiffness in torsion, and a plastic modulus is near its bound.
            bool isPlastic = key is "plasticModulusY" or "plasticModulusZ";
            if (!(ratio > SectionUnitCheck.LargestRatio || (isPlastic && ratio < 1 / SectionUnitCheck.LargestRatio)))
                continue;
            string unit = SectionUnitCheck.Power(truss, key == "torsionConstant" ? "4" : "3");
            problems.Add(
                Rules.SectionUnit,
                place.Key(key),
                $"The {name} of {place} is {stated:G6} {unit}, which is far too {(ratio > 1 ? "large" : "small")} for "
                    + $"its area and second moments; write it in {unit}"
            );
        }
    }

    /// <summary>
    /// The most that the area and the second moments allow: √(A·I) for a modulus, which two thin flanges reach, and the
    /// polar moment for the torsion constant, which a round section reaches.
    /// </summary>
    private static double? Bound(string key, SectionProperties section)
    {
        double? Modulus(double? moment) => moment is { } known ? Math.Sqrt(section.Area * known) : null;
        double? polar = section.SecondMomentY + section.SecondMomentZ;
        return key switch
        {
            "plasticModulusY" => Modulus(section.SecondMomentY),
            "plasticModulusZ" => Modulus(section.SecondMomentZ),
            "torsionModulus" => Modulus(polar),
            "torsionConstant" => polar,
            _ => null,
        };
    }
}
