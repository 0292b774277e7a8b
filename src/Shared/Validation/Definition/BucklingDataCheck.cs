namespace Redundancy.Validation;

/// <summary>The buckling data of one member or material: its ranges, and values that exclude others.</summary>
internal static class BucklingDataCheck
{
    public static void Run(Buckling? buckling, Place place, Numbers numbers, ProblemList problems)
    {
        if (buckling is null)
            return;
        numbers.Positive(
            buckling.EffectiveLengthFactor,
            place,
            "buckling.effectiveLengthFactor",
            "effective length factor"
        );
        numbers.Positive(buckling.SecondMoment, place, "buckling.secondMoment", "second moment of area");
        numbers.Positive(buckling.ShapeFactor, place, "buckling.shapeFactor", "shape factor");
        if (buckling is { SecondMoment: not null, ShapeFactor: not null })
            problems.Add(
                Rules.BucklingSection,
                place.Key("buckling"),
                $"{place.Subject} has both a second moment of area and a shape factor; give one of them"
            );
        if (buckling.Curve is < BucklingCurve.Euler or > BucklingCurve.None)
            problems.Add(
                Rules.OutOfRange,
                place.Key("buckling.curve"),
                $"The buckling curve of {place} is not one of the known curves"
            );

        CheckAxis("Y", buckling.EffectiveLengthFactorY, buckling.LengthY);
        CheckAxis("Z", buckling.EffectiveLengthFactorZ, buckling.LengthZ);

        void CheckAxis(string axis, double? factor, double? length)
        {
            string about = "about " + axis.ToLowerInvariant();
            numbers.Positive(
                factor,
                place,
                "buckling.effectiveLengthFactor" + axis,
                "effective length factor " + about
            );
            numbers.Positive(length, place, "buckling.length" + axis, "buckling length " + about);
            if (factor is not null && length is not null)
                problems.Add(
                    Rules.StatedTwice,
                    place.Key("buckling.length" + axis),
                    $"{place.Subject} has both a buckling length and an effective length factor {about}; "
                        + $"give one of them"
                );
        }
    }
}
