namespace Redundancy.Tests.Elastic;

public class CalculixTests
{
    /// <summary>
    /// CalculiX 2.20, linear static: tower-4 as T3D2 elements without the two members, Poisson's ratio 0, and the
    /// weight of all members as nodal loads. It prints seven digits.
    /// </summary>
    [Fact]
    public void A_damaged_tower_matches_calculix()
    {
        (string Node, double X, double Y, double Z)[] expected =
        [
            ("s1_0", 4.390092E-04, 4.497573E-04, -1.257768E-03),
            ("s1_1", 2.345866E-04, 3.051014E-04, -2.567772E-04),
            ("s1_2", 3.568505E-04, 3.549498E-04, 2.791406E-04),
            ("s2_0", 1.262753E-03, 1.182454E-03, -1.390255E-03),
            ("s2_1", 1.044019E-03, 1.106259E-03, -5.057345E-04),
            ("s3_3", 2.137667E-03, 2.160061E-03, -5.974270E-04),
            ("s4_0", 3.316964E-03, 3.391197E-03, -1.307022E-03),
            ("s4_2", 3.313167E-03, 3.387951E-03, -4.342110E-05),
        ];
        var model = Cases.Load("tower-4");

        var result = model.AnalyzeElastic(
            new Scenario(model.LoadCases["skew"], model.Events["s0_0-s1_0"], model.Events["s2_0-s2_1"])
        );

        foreach (var (node, x, y, z) in expected)
        {
            Near.Equal(x, result.Displacements[node].X);
            Near.Equal(y, result.Displacements[node].Y);
            Near.Equal(z, result.Displacements[node].Z);
        }

        Near.Equal(-14.594844, result.Forces["s0_0-s1_1"]);
        Near.Equal(-17.905103, result.Forces["s0_1-s1_0"]);
        Near.Equal(6.714208, result.Forces["s2_0-s2_2"]);
    }
}
