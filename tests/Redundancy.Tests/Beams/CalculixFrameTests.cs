namespace Redundancy.Tests.Beams;

public class CalculixFrameTests
{
    /// <summary>The share of a movement that shear may add, where members are some forty depths long.</summary>
    private const double Shear = 1e-3;

    /// <summary>
    /// CalculiX 2.20, linear static: forty B32R elements to a member, Poisson's ratio 0, gravity as a body load, and
    /// half the weight of the lost column on its top node. It expands each beam into solids, which also shear, and
    /// whose quadratic warping gives a rectangle the torsion constant 4·Iy·Iz / (Iy + Iz).
    /// </summary>
    [Fact]
    public void A_space_frame_that_has_lost_a_column_matches_calculix()
    {
        var model = Storey();

        var result = model.AnalyzeElastic(new Scenario(model.LoadCases[0], model.Events["B1"]));

        (TrussVector Found, TrussVector Millimetres)[] points =
        [
            (result.Displacements["A1"], (5.750220, 2.345738, -0.01172251)),
            (result.Displacements["B1"], (5.736578, -11.75977, -43.21399)),
            (result.Displacements["C2"], (0.9396334, -4.544080, -0.005921057)),
            (result.Shape.At(model.Members["B1-C1"], 0.5), (5.731133, -8.680237, -23.38422)),
            (result.Shape.At(model.Members["A2-B2"], 0.5), (0.9424356, -5.019937, -3.190641)),
        ];
        Assert.All(points, point =>
        {
            var error = Definition.Geometry.Difference(Definition.Geometry.Scale(point.Found, 1000), point.Millimetres);
            Assert.InRange(error.Length / point.Millimetres.Length, 0, Shear);
        });
    }

    private static TrussModel Storey()
    {
        static SectionInput Rectangle(double depth, double width) =>
            SectionInput.Flat(depth, width) with
            {
                TorsionConstant = Math.Pow(depth * width, 3) / (3 * (depth * depth + width * width)),
            };
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 210_000, unitWeight: 77)
            .SetShearModulus("steel", 105_000)
            .AddSection("column", Rectangle(80, 50))
            .AddSection("beam", Rectangle(90, 40));
        foreach (var (line, x) in new[] { ("A", 0), ("B", 6), ("C", 11) })
        {
            foreach (var (top, y) in new[] { ($"{line}1", 0), ($"{line}2", 4) })
            {
                builder.AddNode($"{top} foot", (x, y, 0)).AddNode(top, (x, y, 3.5)).SetClamped($"{top} foot");
                builder.AddBeam(top, $"{top} foot", top, "column");
            }
        }

        foreach (string beam in new[] { "A1-B1", "B1-C1", "A2-B2", "B2-C2", "A1-A2", "B1-B2", "C1-C2" })
            builder.AddBeam(beam, beam[..2], beam[3..], "beam");
        return builder
            .AddLoadCase("load", selfWeight: (0, 0, -1))
            .AddVariableLoad("load", "A1", (1, 0.4, 0))
            .AddVariableLoad("load", "C2", (0, -0.25, 0))
            .Build();
    }
}
