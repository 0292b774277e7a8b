using MathNet.Numerics.LinearAlgebra;

namespace Redundancy.Tests.Critical;

/// <summary>
/// The critical factor by dense matrices and Math.NET's eigenvalues, from a model's public data and its elastic forces.
/// It takes metric units, supports along the axes, and second moments that the members state.
/// </summary>
internal static class DenseStability
{
    /// <summary>An eigenvalue or a force below this share of the greatest is rounding.</summary>
    private const double Zero = 1e-12;

    /// <summary>One above this share is surely none. Between the two, the answer is in doubt.</summary>
    private const double Firm = 1e-7;

    /// <summary>
    /// −1 for a collapse, infinite where nothing buckles, and null where rounding leaves it in doubt.
    /// </summary>
    /// <param name="model">The truss.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="asSolids">Whether N/L also acts along each member, as it does in a solid element.</param>
    public static double? Factor(TrussModel model, Scenario scenario, bool asSolids = false)
    {
        var elastic = model.AnalyzeElastic(scenario);
        if (elastic.Status == ResultStatus.Collapsed)
            return -1;
        double?[] factors = [.. elastic.States.Select(state => Factor(model, scenario, state.Forces, asSolids))];
        return factors.Contains(null) ? null : factors.Min();
    }

    private static double? Factor(TrussModel model, Scenario scenario, MemberValues given, bool asSolids)
    {
        double largest = given.Max(Math.Abs);
        if (given.Any(force => Math.Abs(force) > Zero * largest && Math.Abs(force) < Firm * largest))
            return null;
        double Force(Member member) => Math.Abs(given[member]) > Zero * largest ? given[member] : 0;
        if (model.Members.All(member => Force(member) >= 0))
            return double.PositiveInfinity;

        double Stiffness(Member member) =>
            member.Material.CompressionYieldStress == 0 && Force(member) == 0
                ? 0
                : 1e-3
                    * member.Material.YoungsModulus.Value
                    * model.Areas[member]
                    * scenario.ResidualOf(member)
                    / member.Length;
        double EulerFactor(Member member) =>
            Force(member) < 0 && member.Buckling?.SecondMoment is { } moment
                ? Math.PI
                    * Math.PI
                    * 1e-9
                    * member.Material.YoungsModulus.Value
                    * moment
                    * scenario.ResidualOf(member)
                    / Math.Pow(member.Length, 2)
                    / -Force(member)
                : double.PositiveInfinity;

        var elastic = Assemble(model, Stiffness, _ => 0);
        double Geometric(Member member) => Force(member) / member.Length;
        var geometric = Assemble(model, asSolids ? Geometric : _ => 0, Geometric);
        var stretched = Assemble(model, member => Math.Sign(Stiffness(member)), _ => 0);
        var turned = Assemble(model, _ => 0, member => Math.Abs(Math.Sign(Force(member))));
        return Sway(elastic, geometric, stretched, turned) is { } sway
            ? Math.Min(sway, model.Members.Min(EulerFactor))
            : null;
    }

    private static double? Sway(
        Matrix<double> elastic,
        Matrix<double> geometric,
        Matrix<double> stretched,
        Matrix<double> turned
    )
    {
        // Movements that neither stretch a member nor turn a loaded one play no part.
        if (Split(stretched + turned) is not var (_, active))
            return null;
        var basis = Matrix<double>.Build.DenseOfColumnVectors(active);
        Matrix<double> Reduced(Matrix<double> matrix) => basis.TransposeThisAndMultiply(matrix * basis);
        if (Split(Reduced(stretched)) is not var (mechanisms, _))
            return null;
        var (k, g) = (Reduced(elastic), Reduced(geometric));
        if (mechanisms.Length > 0)
        {
            var z = Matrix<double>.Build.DenseOfColumnVectors(mechanisms);
            double least = Eigenvalues(z.TransposeThisAndMultiply(g * z)).Min();
            if (least <= Firm * g.FrobeniusNorm())
                return least <= Zero * g.FrobeniusNorm() ? 0 : null;
        }

        // With K + σG = L Lᵀ, the eigenvalues of −L⁻¹G L⁻ᵀ are 1 / (λ − σ).
        for (double shift = 100; shift > 1e-6; shift /= 10)
        {
            double[] spectrum = Eigenvalues(k + shift * g);
            if (spectrum.Min() <= 1e-9 * spectrum.Max())
                continue;
            var inverse = (k + shift * g).Cholesky().Factor.Inverse();
            double[] inverses = Eigenvalues(-inverse * g.TransposeAndMultiply(inverse));
            double size = inverses.Max(Math.Abs);
            if (inverses.Max() > Firm * size)
                return shift + 1 / inverses.Max();
            return Eigenvalues(g).Min() >= -Zero * g.FrobeniusNorm() ? double.PositiveInfinity : null;
        }

        return null;
    }

    /// <summary>The eigenvectors of a semidefinite matrix whose eigenvalues are zero, and the others.</summary>
    private static (Vector<double>[] Null, Vector<double>[] Others)? Split(Matrix<double> matrix)
    {
        var evd = ((matrix + matrix.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        var pairs = evd
            .EigenValues.Select(value => value.Real)
            .Zip(evd.EigenVectors.EnumerateColumns())
            .ToLookup(pair => pair.First > Zero);
        if (pairs[true].Any(pair => pair.First < Firm))
            return null;
        return ([.. pairs[false].Select(pair => pair.Second)], [.. pairs[true].Select(pair => pair.Second)]);
    }

    private static double[] Eigenvalues(Matrix<double> matrix) =>
        [.. ((matrix + matrix.Transpose()) / 2).Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real)];

    /// <summary>Each member has one stiffness along it and another across it.</summary>
    private static Matrix<double> Assemble(TrussModel model, Func<Member, double> along, Func<Member, double> across)
    {
        var free =
            from node in model.Nodes
            from axis in Enumerable.Range(0, model.Dimension)
            where ((int)node.Fixed & (1 << axis)) == 0
            select (Node: node, Axis: axis);
        var freedoms = free.ToArray();
        var matrix = Matrix<double>.Build.Dense(freedoms.Length, freedoms.Length);
        foreach (var member in model.Members)
        {
            double Cosine(int k) => (member.To.At[freedoms[k].Axis] - member.From.At[freedoms[k].Axis]) / member.Length;
            int[] ends =
            [
                .. Enumerable
                    .Range(0, freedoms.Length)
                    .Where(k => freedoms[k].Node == member.From || freedoms[k].Node == member.To),
            ];
            foreach (var (i, j) in ends.SelectMany(_ => ends, (i, j) => (i, j)))
            {
                int sign = freedoms[i].Node == freedoms[j].Node ? 1 : -1;
                double identity = freedoms[i].Axis == freedoms[j].Axis ? 1 : 0;
                matrix[i, j] +=
                    sign
                    * (along(member) * Cosine(i) * Cosine(j) + across(member) * (identity - Cosine(i) * Cosine(j)));
            }
        }

        return matrix;
    }
}
