namespace Redundancy.Statics;

/// <summary>The share χ of its yield force that an imperfect strut can carry.</summary>
internal static class ColumnCurves
{
    /// <summary>The slenderness up to which EN 1993-1-1 makes no reduction.</summary>
    public const double Plateau = 0.2;

    /// <summary>The square of the slenderness at which AISC 360 passes from inelastic to elastic buckling.</summary>
    private const double AiscElastic = 2.25;

    /// <summary>The base of the inelastic branch, equation E3-2.</summary>
    private const double AiscBase = 0.658;

    /// <summary>The share of the Euler load on the elastic branch, equation E3-3.</summary>
    private const double AiscShare = 0.877;

    /// <summary>χ at a finite slenderness s, given as s² = A·fy / Ncr.</summary>
    public static double Reduction(BucklingCurve curve, double squaredSlenderness) =>
        curve switch
        {
            BucklingCurve.None => 1,
            BucklingCurve.Euler => Math.Min(1, 1 / squaredSlenderness),
            BucklingCurve.Aisc when squaredSlenderness <= AiscElastic => Math.Pow(AiscBase, squaredSlenderness),
            BucklingCurve.Aisc => AiscShare / squaredSlenderness,
            _ => Eurocode(Imperfection(curve), squaredSlenderness),
        };

    /// <summary>
    /// −d ln χ / d ln s², which rises from 0 for a stocky strut to 1 for one that buckles elastically.
    /// </summary>
    public static double Steepness(BucklingCurve curve, double squaredSlenderness) =>
        curve switch
        {
            BucklingCurve.None => 0,
            BucklingCurve.Euler => squaredSlenderness > 1 ? 1 : 0,
            BucklingCurve.Aisc => squaredSlenderness <= AiscElastic ? -Math.Log(AiscBase) * squaredSlenderness : 1,
            _ => EurocodeSteepness(Imperfection(curve), squaredSlenderness),
        };

    /// <summary>Equation 6.49 solves (1 − χ)(1 − χs²) = ηχ, where η = a(s − 0.2). This differentiates that.</summary>
    private static double EurocodeSteepness(double imperfection, double squaredSlenderness)
    {
        double slenderness = Math.Sqrt(squaredSlenderness);
        if (slenderness <= Plateau)
            return 0;
        double chi = Eurocode(imperfection, squaredSlenderness);
        double ofEuler = chi * squaredSlenderness;
        return ((1 - chi) * ofEuler + chi * imperfection * slenderness / 2) / (1 - chi * ofEuler);
    }

    /// <summary>EN 1993-1-1, equation 6.49.</summary>
    private static double Eurocode(double imperfection, double squaredSlenderness)
    {
        double slenderness = Math.Sqrt(squaredSlenderness);
        if (slenderness <= Plateau)
            return 1;
        double phi = 0.5 * (1 + imperfection * (slenderness - Plateau) + squaredSlenderness);

        // Φ² − s² in factors, which do not overflow.
        return 1 / (phi + Math.Sqrt(phi - slenderness) * Math.Sqrt(phi + slenderness));
    }

    /// <summary>EN 1993-1-1, table 6.1.</summary>
    private static double Imperfection(BucklingCurve curve) =>
        curve switch
        {
            BucklingCurve.A0 => 0.13,
            BucklingCurve.A => 0.21,
            BucklingCurve.B => 0.34,
            BucklingCurve.C => 0.49,
            BucklingCurve.D => 0.76,
            _ => throw new ArgumentOutOfRangeException(nameof(curve), curve, "It is no curve of EN 1993-1-1."),
        };
}
