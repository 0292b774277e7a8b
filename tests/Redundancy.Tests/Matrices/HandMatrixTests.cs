using System.Runtime.InteropServices;
using Redundancy.Tests.Beams;

namespace Redundancy.Tests.Matrices;

public class HandMatrixTests
{
    /// <summary>The cosine of 45°.</summary>
    private static readonly double C = Math.Sqrt(0.5);

    /// <summary>Each bar has EA = 200,000 kN.</summary>
    [Fact]
    public void The_bracket_has_its_direction_cosines_and_bar_stiffnesses()
    {
        var matrices = Brackets.Loaded(permanent: -4).Matrices();
        Assert.Equal(["tip along (1, 0)", "tip along (0, 1)"], matrices.Freedoms.Select(each => $"{each}"));
        Assert.Equal(["strut: N", "arm: N", "tie: N"], matrices.Columns.Select(each => $"{each}"));
        AssertRows(matrices.Equilibrium, [C, 1, C], [C, 0, -C]);
        AssertRows(matrices.Stiffness(), [2e5 * (1 + C), 0], [0, 2e5 * C]);
        Assert.Equal([0, -24], matrices.Load(2));
        Assert.Equal([0, -10], matrices.VariableLoad());
        Assert.Empty(matrices.Warnings);
    }

    [Fact]
    public void Damage_empties_a_column_or_weakens_it()
    {
        var model = Brackets.Loaded();
        var scenario = new Scenario(model.LoadCases[0], model.Events["tie"]);
        AssertRows(model.Matrices(scenario).Equilibrium, [C, 1, 0], [C, 0, 0]);
        AssertRows(model.WithAreas([1000, 0, 1000]).Matrices().Equilibrium, [C, 0, C], [C, 0, -C]);

        var halved = model.WithDamage(residual: 0.5).Matrices(scenario);
        AssertRows(halved.Equilibrium, [C, 1, C], [C, 0, -C]);
        AssertRows(halved.Stiffness(), [2e5 * (1 + 0.75 * C), 5e4 * C], [5e4 * C, 1.5e5 * C]);
        Near.Equal(100, halved.TensionResistances()["tie"]);
    }

    [Fact]
    public void A_strut_resists_its_Euler_load()
    {
        var builder = Brackets.Three(buckling: new() { SecondMoment = 1e4 }).AddVariableLoad("load", "tip", (0, -1));
        Near.Equal(Math.PI * Math.PI * 2, builder.Build().Matrices().CompressionResistances()["arm"]);
    }

    /// <summary>The textbook's 12EI/L³, 6EI/L² and 4EI/L, and the nodal loads wL/2 and wL²/12.</summary>
    [Fact]
    public void A_cantilever_has_the_stiffness_and_the_loads_of_the_textbook()
    {
        const double L = HandBeams.Length;
        const double EI = HandBeams.EIy;
        var matrices = HandBeams.Start().Span().SetClamped("A").SetSupport("B", Axes.None).Loaded(3).Build().Matrices();
        Assert.Equal("B about (0, 0, 1)", matrices.Freedoms[2].ToString());
        Assert.Equal(
            ["AB: N", "AB: My from 1 to 1", "AB: My from -1 to 1"],
            matrices.Columns.Select(each => $"{each}")
        );
        AssertRows(matrices.Equilibrium, [1, 0, 0], [0, 0, -2 / L], [0, 1, 1]);
        AssertRows(
            matrices.Stiffness(),
            [HandBeams.EA / L, 0, 0],
            [0, 12 * EI / (L * L * L), -6 * EI / (L * L)],
            [0, -6 * EI / (L * L), 4 * EI / L]
        );
        Assert.Equal([0, -6, 0], matrices.Load());
        Assert.Equal([0, -4, 0], matrices.FixedEndForces().Select(force => Math.Round(force, 12)));
        Assert.Equal([0, -12, 8], matrices.EquivalentLoad(2).Select(load => Math.Round(load, 12)));
    }

    [Fact]
    public void What_the_equations_leave_out_is_said()
    {
        var model = Brackets.Three(compression: 0).AddVariableLoad("load", "tip", (1, 0)).SetDynamicFactor(2).Build();
        Assert.Collection(
            model.Matrices(new Scenario(model.LoadCases[0], model.Events["arm"])).Warnings,
            warning => Assert.Contains("sudden loss", warning),
            warning => Assert.EndsWith("push: 'strut', 'tie'.", warning)
        );
    }

    [Fact]
    public void Only_the_stiffness_needs_a_modulus()
    {
        var builder = Brackets.Loaded().ToBuilder().AddMaterial("plain", 200).ReplaceMember("arm", material: "plain");
        var matrices = builder.Build().Matrices();
        Assert.Equal(3, matrices.Equilibrium.ColumnCount);
        Assert.Contains("'plain'", Assert.Throws<InvalidModelException>(matrices.Stiffness).Message);
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        var model = Brackets.Loaded();
        var matrices = model.Matrices();
        Assert.Throws<ArgumentException>(() => Editing.EditedModels.Mast.Matrices());
        Assert.Throws<ArgumentException>(() => model.Matrices(new Scenario(Brackets.Loaded().LoadCases[0])));
        Assert.Throws<ArgumentException>(() => matrices.Equilibrium.Multiply([1, 2]));
        Assert.Throws<ArgumentException>(() => matrices.AtNodes([1, 2, 3]));
        Assert.Throws<ArgumentOutOfRangeException>(() => matrices.Equilibrium[2, 0]);
        Assert.Throws<ArgumentOutOfRangeException>(() => matrices.Load(double.NaN));
    }

    [Fact]
    public void Writing_into_what_is_returned_leaves_the_model_as_it_was()
    {
        var model = Brackets.Loaded(permanent: -4);
        var matrices = model.Matrices();
        var milp = model.Milp().ToArrays();
        foreach (var matrix in (CompressedMatrix[])[matrices.Equilibrium, matrices.Stiffness(), milp.Constraints])
        {
            matrix.ToMathNet().Clear();
            Array.Clear(ImmutableCollectionsMarshal.AsArray(matrix.Values));
            Array.Clear(ImmutableCollectionsMarshal.AsArray(matrix.RowIndices));
            Array.Clear(ImmutableCollectionsMarshal.AsArray(matrix.ColumnStarts));
        }

        Array.ForEach([matrices.Load(0), matrices.VariableLoad(), matrices.ColumnStiffnesses()], Array.Clear);
        model.Areas.ToMathNet().Clear();

        Near.Equal((100 * Math.Sqrt(2) - 4) / 10, model.Milp().Solve().LoadFactor);
        Near.Equal(-14 / (2e5 * C), model.AnalyzeElastic().Displacements["tip"].Y);
        Assert.Equal([0, -14], matrices.Load());
    }

    [Fact]
    public void A_matrix_without_entries_is_converted()
    {
        var empty = Brackets.Loaded().WithAreas([0, 0, 0]).Matrices().Equilibrium.ToMathNet();
        Assert.Equal((2, 3, 0), (empty.RowCount, empty.ColumnCount, empty.L1Norm()));
    }

    private static void AssertRows(CompressedMatrix matrix, params double[][] rows)
    {
        const double Rounding = 1e-14;
        double tolerance = Rounding * rows.Max(row => row.Max(Math.Abs));
        var converted = matrix.ToMathNet();
        Assert.False(converted.Storage.IsDense);
        Assert.Equal((rows.Length, rows[0].Length), (converted.RowCount, converted.ColumnCount));
        foreach (var (row, column, value) in converted.EnumerateIndexed())
        {
            Assert.Equal(rows[row][column], value, tolerance);
            Assert.Equal(value, matrix[row, column]);
        }
    }
}
