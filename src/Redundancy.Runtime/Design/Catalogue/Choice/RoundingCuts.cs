using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// Gomory's mixed-integer cuts: rows that every choice meets, and that the relaxation's optimum does not. They close
/// the gaps of all parts of a structure at once, where branching would try every combination of the parts.
/// </summary>
/// <remarks>
/// For any weights w, Σ r·y + Σ w·s = b holds with r = −wᵀA plus whole numbers and s the surplus of each row. A cut is
/// rounded from that equation, so it is valid however inaccurate the weights are.
/// </remarks>
internal static class RoundingCuts
{
    /// <summary>A cut divides by the fraction of b, so it is made only if that is this far from whole.</summary>
    private const double LeastFraction = 0.005;

    /// <summary>Greater weights than this would leave a cut few digits.</summary>
    private const double LargestWeight = 1e5;

    /// <summary>A cut is eased by this share of its weights, far more than their rounding.</summary>
    private const double Rounding = 1e-11;

    public static List<Inequality> Of(ChoiceSimplex simplex)
    {
        var program = simplex.Matrix.Program;
        var cuts = new List<Inequality>();
        foreach (var split in Split.Of(program, simplex.Point))
        {
            simplex.Matrix.Effort.Spend(
                (2 * simplex.Basis.Size + Effort.Scattered * Effort.Scattered) * program.OptionCount
            );
            double[] rates = new double[program.OptionCount];
            rates.AsSpan(split.Option..program.Start[program.GroupOf[split.Option] + 1]).Fill(1);
            double[] weights = new double[simplex.Basis.Size];
            simplex.Basis.Express(rates, weights);
            if (Dense.Largest(weights) < LargestWeight && Rounded(simplex, weights) is { } cut)
                cuts.Add(cut);
        }

        return cuts;
    }

    private static Inequality? Rounded(ChoiceSimplex simplex, double[] weights)
    {
        var program = simplex.Matrix.Program;
        double[][] rows = [.. simplex.Basis.TightRows.Select(row => simplex.Matrix.Rows[row])];

        // Σ w·a·y − Σ w·s = Σ w, with the terms of each group taken from that of its key.
        double[] sums = new double[program.OptionCount];
        for (int place = 0; place < rows.Length; place++)
            Simd.AddScaled(sums, weights[place], rows[place]);
        int[] keys = simplex.Basis.Keys;
        double fraction = Fraction(weights.Sum() - keys.Sum(key => sums[key]));
        if (fraction is < LeastFraction or > 1 - LeastFraction)
            return null;

        double[] terms = new double[sums.Length];
        for (int option = 0; option < terms.Length; option++)
        {
            double part = Fraction(sums[option] - sums[keys[program.GroupOf[option]]]);
            terms[option] = part <= fraction ? part / fraction : (1 - part) / (1 - fraction);
        }

        double least = 1;
        for (int place = 0; place < rows.Length; place++)
        {
            double perSurplus = weights[place] < 0 ? -weights[place] / fraction : weights[place] / (1 - fraction);
            Simd.AddScaled(terms, perSurplus, rows[place]);
            least += perSurplus;
        }

        return new Inequality(terms, least - Rounding * (1 + weights.Sum(Math.Abs)) / LeastFraction);
    }

    private static double Fraction(double value) => value - Math.Floor(value);
}
