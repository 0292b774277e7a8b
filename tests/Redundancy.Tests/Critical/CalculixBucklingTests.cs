namespace Redundancy.Tests.Critical;

public class CalculixBucklingTests
{
    private const int Storeys = 6;

    /// <summary>
    /// CalculiX 2.20, *BUCKLE with an accuracy of 1e-9: the mast without its two members as T3D2 elements, Poisson's
    /// ratio 0, the three feet fixed, and the loads as *CLOAD. CalculiX expands each element to a brick. Each has an
    /// area of 0.25 m² and the modulus that gives its EA, so that none buckles between its ends; areas from 0.09 to
    /// 1 m² give the same seven digits.
    /// </summary>
    /// <remarks>
    /// A brick has the geometric stiffness N/L along itself too, which takes N from its EA. A truss leaves that out,
    /// and here it is worth 0.7%. So the dense solution must give CalculiX's digits with that term, and ours without
    /// it.
    /// </remarks>
    [Fact]
    public void A_damaged_mast_matches_calculix()
    {
        const double Calculix = 6.385547;
        double[] calculixTop = [5.024469E-02, -2.472196E-02, 8.865061E-04];
        var model = Mast();
        var scenario = new Scenario(model.LoadCases[0], model.Events["n0_0-n1_1"], model.Events["n2_1-n3_1"]);

        var result = model.AnalyzeStability(scenario);

        Near.Equal(Calculix, result.CriticalFactor, 0.01);
        Near.Equal(Calculix, DenseStability.Factor(model, scenario, asSolids: true));
        Near.Equal(DenseStability.Factor(model, scenario), result.CriticalFactor, 1e-9);
        var top = result.Mode["n6_0"];
        Near.Equal(calculixTop[1] / calculixTop[0], top.Y / top.X, 0.01);
        Near.Equal(calculixTop[2] / calculixTop[0], top.Z / top.X, 0.01);
    }

    /// <summary>
    /// A cross-braced mast of three legs, with EA = 420,000 kN in the legs and a tenth of that elsewhere.
    /// </summary>
    private static TrussModel Mast()
    {
        (double X, double Y)[] corners = [(0, 0), (1.2, 0), (0.5, 1)];
        var mast = new TrussBuilder(Units.Metric).AddMaterial("steel", 355, youngsModulus: 210_000).AddLoadCase("load");
        void Join(string from, string to, double area) => mast.AddMember($"{from}-{to}", from, to, area);
        for (int level = 0; level <= Storeys; level++)
        {
            for (int k = 0; k < corners.Length; k++)
            {
                mast.AddNode(
                    $"n{level}_{k}",
                    (corners[k].X, corners[k].Y, 1.5 * level),
                    level == 0 ? Axes.XYZ : Axes.None
                );
                if (level == 0)
                    continue;
                int next = (k + 1) % corners.Length;
                Join($"n{level - 1}_{k}", $"n{level}_{k}", 2000);
                Join($"n{level}_{k}", $"n{level}_{next}", 200);
                Join($"n{level - 1}_{k}", $"n{level}_{next}", 200);
                Join($"n{level - 1}_{next}", $"n{level}_{k}", 200);
            }
        }

        for (int k = 0; k < corners.Length; k++)
            mast.AddVariableLoad("load", $"n{Storeys}_{k}", (k == 0 ? 5 : 0, 0, -100));
        return mast.Build();
    }
}
