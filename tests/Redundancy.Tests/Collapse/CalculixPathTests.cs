namespace Redundancy.Tests.Collapse;

public class CalculixPathTests
{
    /// <summary>
    /// CalculiX 2.20, *STATIC without NLGEOM: tower-4 as T3D2 elements without the two members, Poisson's ratio 0, and
    /// the weight of all members as nodal loads. *PLASTIC gives 200 MPa in tension and compression, with a hardening of
    /// one part in a million at a strain of 1. One step applies the permanent load, and one more each λ, in ten
    /// increments. Nine members have yielded by the last. It prints seven digits.
    /// </summary>
    [Fact]
    public void The_elastic_plastic_path_of_a_damaged_tower_matches_calculix()
    {
        // The mean movement of the four top nodes along the wind.
        (double LoadFactor, double Displacement)[] curve =
        [
            (0, 0.0007498184),
            (7, 0.02866215),
            (9, 0.04383262),
            (11, 0.06194961),
            (13, 0.08582234),
            (14, 0.1000991),
            (14.4, 0.1093027),
            (15, 0.1276171),
        ];

        // One of them. It is unique only up to λ = 14.27, where two braces yield together.
        (double LoadFactor, TrussVector Displacement)[] corner =
        [
            (0, new(0.0005159653, 0.0005482934, -0.0005933101)),
            (9, new(0.03082909, 0.03120661, -0.007578023)),
            (14, new(0.07027708, 0.07135379, -0.01499434)),
        ];
        var truss = Cases.Load("tower-4").Definition;
        var steel = truss.Materials[0] with { CompressionYieldStress = null };
        var model = TrussModel.Create(truss with { Materials = new[] { steel } });

        var result = model.AnalyzeCollapse(
            new Scenario(model.LoadCases["skew"], model.Events["s0_0-s1_0"], model.Events["s2_0-s2_1"])
        );

        // The response is linear between two steps.
        double At(double loadFactor, Func<CollapseStep, double> read)
        {
            var before = result.Steps.Last(step => step.LoadFactor <= loadFactor);
            var after = result.Steps.First(step => step.LoadFactor > loadFactor);
            double share = (loadFactor - before.LoadFactor) / (after.LoadFactor - before.LoadFactor);
            return double.Lerp(read(before), read(after), share);
        }

        foreach (var (loadFactor, displacement) in curve)
            Near.Equal(displacement, At(loadFactor, step => step.Displacement));
        foreach (var (loadFactor, displacement) in corner)
        {
            for (int axis = 0; axis < 3; axis++)
                Near.Equal(displacement[axis], At(loadFactor, step => step.Displacements["s4_0"][axis]));
        }
    }
}
