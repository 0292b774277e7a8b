using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>Settings that make a member stronger than its author probably means.</summary>
internal static class ResistanceCheck
{
    public static void Run(TrussDefinition truss, KnownSection?[] sections, ProblemList problems)
    {
        for (int m = 0; m < truss.Materials.Count; m++)
        {
            if (truss.Materials[m].PartialFactor is { } factor and < 1)
                problems.Add(
                    Rules.PartialFactorBelowOne,
                    truss.MaterialAt(m).Key("partialFactor"),
                    $"The partial factor of {truss.MaterialAt(m)} is {factor:G6}, which raises its resistances, as it "
                        + $"divides them; for a resistance factor φ of {factor:G6}, write {1 / factor:G4}"
                );
        }

        bool Overrides(int i) =>
            MemberBuckling.HasSecondMoment(truss.Members[i].Buckling)
            && (sections[i]?.Properties.SecondMomentY ?? sections[i]?.Properties.SecondMomentZ) is not null;
        int[] overriding = [.. Enumerable.Range(0, sections.Length).Where(Overrides)];
        if (overriding.Length == 0)
            return;
        var member = truss.Members[overriding[0]];
        var place = truss.MemberAt(overriding[0]);
        bool isMoment = member.Buckling!.SecondMoment is not null;
        problems.Add(
            Rules.SectionOverridden,
            place.Key(isMoment ? "buckling.secondMoment" : "buckling.shapeFactor"),
            $"{place.Subject} has a {(isMoment ? "second moment of area" : "shape factor")} of its own, which is used "
                + $"about both axes in place of those of section {Names.Quote(member.Section)}; remove it, or state "
                + $"it in a section{Names.Also(overriding.Select(i => truss.Members[i].Id))}"
        );
    }
}
