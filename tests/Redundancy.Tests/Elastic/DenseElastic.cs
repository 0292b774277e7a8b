using MathNet.Numerics.LinearAlgebra;

namespace Redundancy.Tests.Elastic;

/// <summary>Elastic analysis of a <see cref="DenseTruss"/> by Math.NET.</summary>
internal static class DenseElastic
{
    /// <summary>A singular value of B, or a share of the load on the mechanisms, below this is rounding.</summary>
    private const double Zero = 1e-13;

    /// <summary>A singular value above this is a firm joint. Between the two, the rank is in doubt.</summary>
    private const double Firm = 1e-8;

    /// <summary>A share of the load on the mechanisms above this surely drives them.</summary>
    private const double Driving = 1e-7;

    /// <summary>Answers are compared to this share, so a dense one with more rounding is of no use.</summary>
    private const double Accuracy = 1e-6;

    /// <summary>A cable pushes, or a slack one is stretched, beyond this share of the largest of its kind.</summary>
    private const double WrongSign = 1e-10;

    /// <summary>Every subset of the cables is tried, which takes too long with more than these.</summary>
    private const int MostCables = 8;

    public static IEnumerable<Scenario> Scenarios(TrussModel model)
    {
        IEnumerable<DamageEvent[]> From(int first, int left)
        {
            yield return [];
            foreach (var damage in left > 0 ? model.Events.Skip(first) : [])
            {
                foreach (var rest in From(damage.Index + 1, left - 1))
                    yield return [damage, .. rest];
            }
        }

        return From(0, model.MaxEvents)
            .SelectMany(events => model.LoadCases.Select(loadCase => new Scenario(loadCase, events)));
    }

    /// <summary>
    /// The three measures by singular values; null where rounding leaves that answer in doubt. Every set of slack
    /// cables is tried. Of the states in which no cable pushes and no slack one is stretched, the shortest counts.
    /// </summary>
    public static Dictionary<Measure, double> Measures(TrussModel model, Scenario scenario)
    {
        var truss = new DenseTruss(model, scenario);
        var cables = Array.FindAll(truss.Columns, column => column.Compression == 0);
        if (cables.Length > MostCables)
            return null;
        var states = new List<State>();
        for (int subset = 0; subset < 1 << cables.Length; subset++)
        {
            DenseTruss.Column[] slack = [.. cables.Where((_, place) => (subset >> place & 1) == 1)];
            if (Linear(truss.Without(slack), slack) is not { } state)
                return null;
            states.Add(state);
        }

        return states.MinBy(state => state.Length).Measures;
    }

    private static State Linear(DenseTruss truss, DenseTruss.Column[] slack)
    {
        var load = truss.Load;
        var geometry = truss.Compatibility(_ => 1).Svd();
        if (geometry.S.Any(value => value is > Zero and < Firm))
            return null;
        if (load.L2Norm() == 0)
            return new State(All(0), 0);
        int rank = geometry.S.Count(value => value > Zero);
        if (rank == 0)
            return State.Impossible;

        // An orthonormal basis of the movements that stretch something.
        var resisted = geometry.VT.Transpose().SubMatrix(0, load.Count, 0, rank);
        double driving = (load - resisted * resisted.TransposeThisAndMultiply(load)).L2Norm() / load.L2Norm();
        if (driving > Driving)
            return State.Impossible;
        return driving > Zero ? null : OfCarriedLoad(truss, slack, resisted);
    }

    /// <summary>The three measures of a truss without cables, whose nodes are all held, by Cholesky.</summary>
    public static Dictionary<Measure, double> MeasuresOfFirmTruss(TrussModel model, Scenario scenario)
    {
        var truss = new DenseTruss(model, scenario);
        var scaled = truss.Compatibility(column => column.Root);
        var stiffness = scaled.TransposeThisAndMultiply(scaled);

        // A node may be free to spin about an axis. No load turns it, so a negligible spring changes nothing else.
        double spring = Zero * stiffness.Diagonal().Maximum();
        for (int rotation = truss.TranslationCount; rotation < stiffness.RowCount; rotation++)
            stiffness[rotation, rotation] += spring;
        var movement = stiffness.Cholesky().Solve(truss.Load);
        var strains = scaled * movement;
        double stress = truss.Columns.Zip(strains, (column, strain) => column.Utilization(column.Root * strain)).Max();
        return Values(truss.Load.DotProduct(movement), LargestTranslation(truss, movement), stress);
    }

    private static State OfCarriedLoad(DenseTruss truss, DenseTruss.Column[] slack, Matrix<double> resisted)
    {
        // With √k Bᵀ = U S Vᵀ on the resisted movements, the scaled strains are U S⁻¹Vᵀp.
        var svd = (truss.Compatibility(column => column.Root) * resisted).Svd();
        if (svd.ConditionNumber > 1e7)
            return null;
        var amounts = (svd.VT * resisted.TransposeThisAndMultiply(truss.Load)).PointwiseDivide(svd.S);
        var movement = resisted * svd.VT.TransposeThisAndMultiply(amounts.PointwiseDivide(svd.S));
        var strains = svd.U.SubMatrix(0, svd.U.RowCount, 0, amounts.Count) * amounts;
        var loaded = truss.Columns.Zip(strains, (column, strain) => (column, force: column.Root * strain)).ToList();
        double stress = loaded.Max(each => each.column.Utilization(each.force));
        double pushed = loaded.Max(each => each.column.Compression == 0 ? -each.force / each.column.Tension : 0);
        double displacement = LargestTranslation(truss, movement);

        // The dense solution's own rounding, as it shows in the thinnest column and in the softest movement.
        double noise = 1e-15 * svd.ConditionNumber * strains.L2Norm();
        double stressNoise = noise * truss.Columns.Max(column => column.Utilization(-2 * column.Root));
        if (stressNoise > Accuracy * stress || noise / svd.S.Minimum() > Accuracy * displacement)
            return null;

        double Elongation(DenseTruss.Column cable) => cable.Entries.Zip(movement, (entry, u) => entry * u).Sum();
        double stretched = slack.Select(Elongation).Append(0).Max();

        // A stout cable hides a real push in a tiny utilization, so its force is held against the load as well.
        double pushingForce = loaded.Max(each => each.column.Compression == 0 ? -each.force : 0);
        double wrongForce = Math.Max(pushed / stress, pushingForce / truss.Load.L2Norm());
        double wrong = Math.Max(wrongForce, stretched / displacement);
        if (wrong > WrongSign)
            return wrong > Accuracy ? State.Impossible : null;
        return new State(Values(amounts.DotProduct(amounts), displacement, stress), movement.L2Norm());
    }

    private static double LargestTranslation(DenseTruss truss, Vector<double> movement) =>
        movement.Take(truss.TranslationCount).Max(Math.Abs);

    private static Dictionary<Measure, double> All(double value) => Values(value, value, value);

    private static Dictionary<Measure, double> Values(double compliance, double displacement, double stress) =>
        new()
        {
            [Measure.Compliance] = compliance,
            [Measure.Displacement] = displacement,
            [Measure.Stress] = stress,
        };

    /// <summary>The measures with one set of slack cables, and the length of the movement.</summary>
    private sealed record State(Dictionary<Measure, double> Measures, double Length)
    {
        public static State Impossible => new(All(double.PositiveInfinity), double.PositiveInfinity);
    }
}
