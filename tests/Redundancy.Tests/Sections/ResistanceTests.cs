using Redundancy.Execution;
using Redundancy.Solver;
using static Redundancy.Tests.Sections.Posts;

namespace Redundancy.Tests.Sections;

public class ResistanceTests
{
    [Theory]
    [InlineData("a0", 0.7253)]
    [InlineData("a", 0.6656)]
    [InlineData("b", 0.5970)]
    [InlineData("c", 0.5399)]
    [InlineData("d", 0.4671)]
    [InlineData("aisc", 0.658)]
    [InlineData("euler", 1)]
    public void At_a_slenderness_of_1_each_curve_has_its_published_value(string curve, double chi)
    {
        double metres = Math.Sqrt(Euler(TubeSecondMoment, 1) / (0.355 * TubeArea));

        double resistance = Single(Tube, Curve(curve), metres).Analyze().LoadFactor!.Value;

        Assert.Equal(chi, resistance / (0.355 * TubeArea), 5e-5);
    }

    /// <summary>Gardner and Nethercot's example takes an area that is rounded to 7370 mm².</summary>
    [Fact]
    public void A_column_of_the_Eurocode_has_its_published_resistance()
    {
        string json = Single(""" "section": "CHS 244.5x10" """, Curve("a"), metres: 4).ToJson();
        var model = TrussModel.Parse(json.Replace("\"yieldStress\": 355", "\"yieldStress\": 275"));

        Near.Equal(1836.5, model.Analyze().LoadFactor, 5e-4);
    }

    /// <summary>The Manual's example takes a radius of gyration that is rounded to 3.76 in.</summary>
    [Fact]
    public void A_column_of_AISC_has_its_published_strength()
    {
        var model = TrussModel.Parse(
            """
            { "format": 2, "units": { "length": "ft", "area": "in2", "force": "kip", "stress": "ksi" },
              "materials": [ { "id": "A992", "yieldStress": 50, "youngsModulus": 29000,
                "partialFactor": 1.1111111111, "buckling": { "curve": "aisc" } } ],
              "nodes": [ { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [0, 30], "fixed": "x" } ],
              "members": [ { "id": "column", "from": "A", "to": "B", "section": "W14X132" } ],
              "loadCases": [ { "id": "load", "variable": [ { "node": "B", "force": [0, -1] } ] } ] }
            """
        );

        Near.Equal(892, model.Analyze().LoadFactor, 5e-3);
    }

    [Theory]
    [InlineData("euler", 3)]
    [InlineData("a", 0.2)]
    [InlineData("a", 3)]
    [InlineData("d", 9)]
    [InlineData("aisc", 2)]
    [InlineData("aisc", 6)]
    public void The_partial_factor_divides_the_resistance_and_leaves_the_slenderness(string curve, double metres)
    {
        string material = Curve(curve) + """, "partialFactor": 1.25""";

        HasLoadFactor(OfTube(curve, metres) / 1.25, Single(Tube, material, metres));
        HasLoadFactor(0.355 * TubeArea / 1.25, Single(Tube, material, metres, load: -1));
    }

    [Theory]
    [InlineData(""" "effectiveLengthFactor": 1 """, 6, 6)]
    [InlineData(""" "lengthZ": 3 """, 6, 3)]
    [InlineData(""" "lengthZ": 1 """, 6, 1)]
    [InlineData(""" "effectiveLengthFactorY": 2, "effectiveLengthFactorZ": 0.5 """, 12, 3)]
    [InlineData(""" "effectiveLengthFactor": 0.5, "lengthY": 15 """, 15, 3)]
    public void Each_axis_buckles_over_its_own_length(string lengths, double aboutY, double aboutZ)
    {
        var model = Model(
            Curve("b"),
            $$"""
            "sections": [ { "id": "I", "area": 5381, "secondMomentY": 8.356e7, "secondMomentZ": 6.04e6 } ],
            "nodes": [ { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [0, 6], "fixed": "x" } ],
            "members": [ { "id": "post", "from": "A", "to": "B", "section": "I", "buckling": { {{lengths}} } } ],
            "loadCases": [ { "id": "load", "variable": [ { "node": "B", "force": [0, -1] } ] } ],
            "damage": { "maxEvents": 0 }
            """
        );

        HasLoadFactor(Math.Min(Resistance("b", 5381, 8.356e7, aboutY), Resistance("b", 5381, 6.04e6, aboutZ)), model);
    }

    [Fact]
    public void A_member_can_have_its_own_curve_or_none()
    {
        HasLoadFactor(OfTube("d", 3), Single($"{Tube}, {Curve("d")}", Curve("a")));
        HasLoadFactor(0.355 * TubeArea, Single($"{Tube}, {Curve("none")}", Curve("a")));
    }

    [Theory]
    [InlineData(1, 100, 50, 50)]
    [InlineData(-1, 100, 50, 100)]
    [InlineData(1, 100, 500, null)]
    [InlineData(-1, 500, 50, null)]
    public void The_lesser_of_a_cap_and_the_member_governs_and_damage_leaves_its_share(
        double load,
        int tension,
        int compression,
        int? cap
    )
    {
        string member = $$"""{{Tube}}, "tensionResistance": {{tension}}, "compressionResistance": {{compression}}""";
        var model = Single(member, Curve("a") + """, "partialFactor": 1.1""", load: load);
        double resistance = cap ?? (load > 0 ? OfTube("a", 3) : 0.355 * TubeArea) / 1.1;

        HasLoadFactor(resistance, model);
        HasLoadFactor(0.4 * resistance, model.WithDamage(1, residual: 0.4));
    }

    [Fact]
    public void Damage_leaves_its_share_of_the_stiffness()
    {
        var model = Single(Tube, Curve("a")).WithDamage(1, residual: 0.4);

        Near.Equal(3 / (0.4 * 210 * TubeArea), model.ElasticWorstCase(Measure.Compliance).Value);
    }

    [Theory]
    [InlineData("a")]
    [InlineData("aisc")]
    public void A_curve_is_taken_anew_at_the_joined_length(string curve)
    {
        var model = Braced(Curve(curve) + """, "partialFactor": 1.1""");

        Near.Equal(OfTube(curve, 3) / 1.1, model.Analyze().LoadFactor);
        HasLoadFactor(OfTube(curve, 6) / 1.1, model);
    }

    [Fact]
    public void The_partial_factor_divides_the_force_that_a_weak_brace_holds()
    {
        // This brace has a stiffness of 105 kN/m per mm², and holds k·L/4 = 118 kN: between the two Euler loads.
        double[] areas = [TubeArea, TubeArea, 1.5];

        var factored = Braced(""" "partialFactor": 1.25 """).WithAreas(areas).Analyze();
        var plain = Braced(""" "partialFactor": 1 """).WithAreas(areas).Analyze();

        Assert.InRange(plain.LoadFactor!.Value, 1.1 * OfTube("euler", 6), 0.9 * OfTube("euler", 3));
        Near.Equal(plain.LoadFactor / 1.25, factored.LoadFactor);
    }

    [Fact]
    public void A_member_that_was_sized_to_nothing_still_buckles_when_it_is_sized_again()
    {
        var saved = TrussModel.Parse(Single(Tube, Curve("a")).WithAreas([0]).ToJson());

        Near.Equal(OfTube("a", 3), saved.WithAreas([TubeArea]).Analyze().LoadFactor);
    }

    [Fact]
    public void The_report_names_the_curve_the_partial_factor_the_cap_and_what_is_left_out()
    {
        var model = Single(Tube + """, "compressionResistance": 50""", Curve("a0") + """, "partialFactor": 1.1""");

        string page = Report.Of(model.WorstCase()).ToHtml();

        Assert.Contains("curve a0 of EN 1993-1-1", page);
        Assert.Contains("a partial factor of 1.1", page);
        Assert.Contains("caps the force of 1 member", page);
        Assert.Contains("flexural-torsional", page);
        Assert.Contains("at its cap in compression", page);
    }

    /// <summary>The worst case of a statically determinate model, by every route that gives one.</summary>
    private static void HasLoadFactor(double expected, TrussModel model)
    {
        foreach (var method in Enum.GetValues<SearchMethod>())
            Near.Equal(expected, model.WorstCase(new() { Method = method }).LoadFactor);
        Near.Equal(1 / expected, model.ElasticWorstCase(Measure.Stress).Value);
        Assert.Equal(0, SavedDeficit(model, 0.999 * expected), 1e-9);
        Assert.InRange(SavedDeficit(model, 1.001 * expected), double.MinValue, -1e-4 * expected);
    }

    private static double SavedDeficit(TrussModel model, double loadFactor)
    {
        using var folder = new Files.Scratch();
        string path = Path.Combine(folder.Folder, "worst.mps");
        model.Milp().SaveMps(path, loadFactor);
        using var highs = new Highs(Work.Start());
        highs.LoadFile(path);
        highs.Run();
        return highs.Objective;
    }
}
