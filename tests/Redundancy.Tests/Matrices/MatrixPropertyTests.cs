using Redundancy.Tests.Beams;

namespace Redundancy.Tests.Matrices;

/// <summary>The results of the analyses satisfy the equations that the matrices state.</summary>
public class MatrixPropertyTests
{
    /// <summary>A share of the largest term: far above rounding, and far below any wrong sign or length.</summary>
    private const double Tolerance = 1e-6;

    [Fact]
    public void Trusses_balance() => AssertBalance(seed => RandomTruss.Create(seed));

    [Fact]
    public void Frames_balance() => AssertBalance(seed => RandomFrames.Create(seed));

    private static void AssertBalance(Func<int, TrussModel> create)
    {
        int solved = 0;
        Seeds.ForEach(0.15, seed =>
        {
            var model = create(seed).WithDynamicFactor(1);
            var random = new Random(seed);
            var events = model.Events.OrderBy(_ => random.Next()).Take(random.Next(3));
            var matrices = model.Matrices(new Scenario(model.LoadCases[random.Next(model.LoadCases.Count)], events));
            var limit = model.Analyze(matrices.Scenario);

            // A mechanism under no load has forces that are only rounding, and no term to measure them by.
            if (limit.LoadFactor is { } factor && matrices.Load(factor).Any(load => load != 0))
                AssertProduct(
                    matrices.Equilibrium,
                    ForcesOf(matrices, limit.Forces, limit.MemberForces),
                    matrices.Load(factor)
                );

            var elastic = model.AnalyzeElastic(matrices.Scenario);
            if (elastic.Status != ResultStatus.Solved || elastic.SlackCables.Count > 0)
                return;
            solved++;
            double[] q = ForcesOf(matrices, elastic.Forces, elastic.MemberForces);
            double[] u = [.. matrices.Freedoms.Select(freedom => Along(freedom, elastic))];
            AssertProduct(matrices.Equilibrium, q, matrices.Load());
            AssertProduct(matrices.Stiffness(), u, matrices.EquivalentLoad());
            var deformations = matrices.Equilibrium.MultiplyTransposed(u).ToMathNet();
            var forces =
                matrices.FixedEndForces().ToMathNet()
                + deformations.PointwiseMultiply(matrices.ColumnStiffnesses().ToMathNet());
            Assert.InRange((forces - q.ToMathNet()).InfinityNorm(), 0, Tolerance * forces.InfinityNorm());
        });
        Assert.True(solved >= 10, $"Only {solved} models carried their load.");
    }

    private static double Along(DegreeOfFreedom freedom, ElasticResult result) =>
        Definition.Geometry.Dot(
            freedom.Direction,
            (freedom.IsRotation ? result.Rotations : result.Displacements)[freedom.Node]
        );

    /// <summary>The shapes of a member's columns are at right angles, so each takes its projection.</summary>
    private static double[] ForcesOf(ScenarioMatrices matrices, MemberValues axial, FrameForces frame)
    {
        double Of(InternalForce column)
        {
            if (column.Kind == InternalForceKind.N)
                return axial[column.Member];
            double Part(SectionForces at) =>
                column.Kind switch
                {
                    InternalForceKind.T => at.T,
                    InternalForceKind.My => at.My,
                    _ => at.Mz,
                };
            var member = frame[column.Member];
            double overlap = column.AtFrom * Part(member.AtFrom) + column.AtTo * Part(member.AtTo);
            return overlap / (column.AtFrom * column.AtFrom + column.AtTo * column.AtTo);
        }

        return [.. matrices.Columns.Select(Of)];
    }

    private static void AssertProduct(CompressedMatrix matrix, double[] vector, double[] expected)
    {
        double largest = (matrix.ToMathNet().PointwiseAbs() * vector.ToMathNet().PointwiseAbs()).Maximum();
        Assert.All(expected.Zip(matrix.Multiply(vector)), pair =>
            Assert.Equal(pair.First, pair.Second, Tolerance * largest)
        );
    }
}
