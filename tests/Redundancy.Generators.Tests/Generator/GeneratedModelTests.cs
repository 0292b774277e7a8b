using System.Text;
using Redundancy.CompilerServices;
using Redundancy.Files;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Generators.Tests;

/// <summary>Generated code, compiled and run.</summary>
public class GeneratedModelTests
{
    private const string EverythingFile = """
        {
          "format": 1, "name": "Mast", "units": { "length": "ft", "area": "in2", "force": "kip", "stress": "ksi" },
          "materials": [
            { "id": "Steel", "yieldStress": 50, "compressionYieldStress": 36, "youngsModulus": 29000,
              "unitWeight": 0.49, "buckling": { "shapeFactor": 0.5 } },
            { "id": "6061-T6", "yieldStress": 35, "youngsModulus": 10000, "unitWeight": 0.17 } ],
          "nodes": [
            { "id": "East", "at": [4, 0, 0], "fixed": "xyz" }, { "id": "West", "at": [-4, 0, 0], "fixed": "xyz" },
            { "id": "north foot", "at": [0, 4, 0], "fixed": "xyz" },
            { "id": "South", "at": [0, -4, 0], "fixed": "x", "rollerNormal": [0, 1, 2] },
            { "id": "Top", "at": [0, 0, 9], "maxDisplacement": { "x": 0.1, "y": 0.2, "z": 0.3 } } ],
          "members": [
            { "id": "A", "from": "East", "to": "Top", "area": 2, "material": "Steel", "group": "legs",
              "minArea": 1, "maxArea": 8 },
            { "id": "B", "from": "West", "to": "Top", "area": 2, "material": "Steel", "group": "legs" },
            { "id": "C", "from": "north foot", "to": "Top", "area": 3, "material": "6061-T6",
              "buckling": { "effectiveLengthFactor": 0.7, "secondMoment": 4 } },
            { "id": "D/1", "from": "South", "to": "Top", "area": 3, "material": "Steel" },
            { "id": "Sill", "from": "South", "to": "north foot", "area": 1, "material": "6061-T6",
              "protected": true, "buckling": { "shapeFactor": 0.25 } } ],
          "loadCases": [
            { "id": "Wind", "selfWeight": [0, 0, -1], "permanent": [ { "node": "Top", "force": [0, 0, -2] } ],
              "variable": [ { "node": "Top", "force": [3, 1, 0] } ] },
            { "id": "ice storm", "selfWeight": [0, 0, -1.4],
              "permanent": [ { "node": "Top", "force": [0, 0, -2] }, { "node": "Top", "force": [0, 0, -1] } ],
              "variable": [ { "node": "Top", "force": [0, 0, -5] } ] } ],
          "damage": { "maxEvents": 1, "residual": 0.125, "eachMember": true,
            "events": [ { "id": "Impact", "members": ["A", "D/1"], "residual": 0.5 } ],
            "zones": [ { "id": "fire", "at": [4, 0, 1], "radius": 2, "residual": 0.75 } ],
            "joints": { "nodes": ["East", "West"], "residual": 0.25 } },
          "design": { "maxVolume": 400, "requirements": [
            { "measure": "loadFactor", "limit": 1.5, "maxEvents": 0 }, { "measure": "displacement", "limit": 1 } ] }
        }
        """;

    [Fact]
    public async Task The_bracket_is_clean_and_has_the_load_factor_of_a_hand_calculation()
    {
        var user = (await Expect.InSource(Sources.Bracket)).Load();
        var worst = user.Model("Bracket").WorstCase();
        Assert.Equal(Sources.BracketLoadFactor, worst.LoadFactor.Value, 1e-9);
        Assert.Equal(["Strut", "Tie"], worst.Scenarios.Select(result => result.Scenario.Events.Single().Id));
        Assert.Equal(200, worst.Scenarios[0].Forces[user.Get<Member>("Bracket", "Tie")], 1e-9);
    }

    [Fact]
    public async Task Attributes_say_everything_that_format_1_can()
    {
        var user = (await Expect.InSource(Sources.Everything)).Load();
        var (model, file) = (user.Model("Everything"), TrussModel.Parse(EverythingFile));
        Assert.Equal(file.Definition, model.Definition);
        AssertSameMatrices(file, model);

        string[][] keys =
        [
            ModelKeys.Material,
            ModelKeys.Buckling,
            ModelKeys.Node,
            ModelKeys.Member,
            ModelKeys.LoadCase,
            ModelKeys.Damage,
            ModelKeys.Event,
            ModelKeys.Zone,
            ModelKeys.Joints,
            ModelKeys.Design,
            ModelKeys.Requirement,
        ];
        Assert.All(keys.SelectMany(list => list).Except(ModelKeys.OfFormat2), key =>
            Assert.Contains($"\"{key}\":", EverythingFile)
        );
        Assert.Same(model.Materials["6061-T6"], user.Get<Material>("Everything", "Alloy"));
        Assert.Same(model.Nodes["north foot"], user.Get<Node>("Everything", "North"));
        Assert.Same(model.Members["D/1"], user.Get<Member>("Everything", "D"));
        Assert.Same(model.LoadCases["ice storm"], user.Get<LoadCase>("Everything", "Ice"));
        Assert.Equal(["A"], user.Get<DamageEvent>("Everything", "Fire").Members.Select(member => member.Id));
        Assert.Equal(["A", "D/1"], user.Get<DamageEvent>("Everything", "Impact").Members.Select(member => member.Id));
    }

    [Fact]
    public void The_emitted_MILP_takes_the_areas()
    {
        var builder = new UserProject(Sources.Bracket)
            .Load()
            .GetType("Bracket")
            .GetMethod("Milp", [typeof(IEnumerable<double>)])
            .CreateDelegate<Func<IEnumerable<double>, WorstCaseMilp>>();
        var worst = builder([1000, 1000, 250]).Solve();
        Assert.Equal(Sources.BracketLoadFactor / 4, worst.LoadFactor.Value, 1e-9);
        Assert.Equal("Strut", worst.Scenarios.Single().Scenario.Events.Single().Id);
    }

    [Fact]
    public void Joints_without_names_are_all_the_nodes()
    {
        var model = new UserProject(Sources.Bracket.With("[Damage(MaxEvents = 1)]", "[DamageJoints]"))
            .Load()
            .Model("Bracket");
        Assert.Equal(["joint Low", "joint Mid", "joint High", "joint Tip"], model.Events.Select(joint => joint.Id));
    }

    [Theory]
    [InlineData("kanno-1")]
    [InlineData("tower-4")]
    [InlineData("roof-4-joints")]
    [InlineData("grid-8x4")]
    public void Emitted_matrices_equal_those_assembled_at_run_time(string name)
    {
        string json = Sources.Case(name);
        var user = new UserProject(AttributeSource.From(json, "Marked"))
        {
            Files = [new("filed.truss.json", json)],
        }.Load();
        AssertSameMatrices(TrussModel.Parse(json), user.Model("Marked"));
        AssertSameMatrices(TrussModel.Parse(json), user.Model("Filed"));
    }

    [Fact]
    public void The_runtime_solves_from_the_data_of_version_1()
    {
        // The bracket as compiled programs hold it, but with 40 kN on the tip where its definition says 10.
        double c = Math.Sqrt(0.5);
        var constraints = new GeneratedTrussV1.Matrix(1, [0, 0], [], []);
        var model = GeneratedTrussV1.Create(
            Encoding.UTF8.GetBytes(Sources.BracketFile),
            new(2, [0, 2, 3, 5], [0, 1, 0, 0, 1], [c, c, 1, c, -c]),
            [2, 3, 4],
            new(2, [0, 0], [], []),
            new(2, [0, 1], [1], [-40]),
            () => constraints
        );
        Assert.Equal(Sources.BracketLoadFactor / 4, model.WorstCase().LoadFactor.Value, 1e-9);
        Assert.Equal(9000, model.Volume);
        Assert.Same(constraints.Columns, model.Structure.WorstCaseConstraints);
    }

    [Fact]
    public void Packed_numbers_are_little_endian_and_whole()
    {
        Assert.Equal([1, -2], GeneratedTrussV1.Unpack<int>("AQAAAP7///8="u8));
        Assert.Equal([1.0], GeneratedTrussV1.Unpack<double>("AAAAAAAA8D8="u8));
        Assert.Throws<ArgumentException>(() => GeneratedTrussV1.Unpack<int>("AQAAAP4="u8));
    }

    [Fact]
    public void A_handle_of_one_truss_gives_no_number_on_another()
    {
        var user = new UserProject(Sources.Bracket, Sources.Bracket.With("class Bracket", "class Twin")).Load();
        Assert.Throws<ArgumentException>(() => user.Model("Twin").Areas[user.Get<Member>("Bracket", "Tie")]);
    }

    [Fact]
    public async Task Threads_that_race_for_the_model_get_the_same_one()
    {
        var user = new UserProject(Sources.Bracket).Load();
        using var start = new Barrier(8);
        var models = await Task.WhenAll(
            Enumerable
                .Range(0, 8)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            start.SignalAndWait();
                            return user.Model("Bracket");
                        },
                        TaskCreationOptions.LongRunning
                    )
                )
        );
        Assert.Single(models.Distinct());
    }

    [Fact]
    public void A_static_field_of_the_class_may_use_the_model() =>
        Assert.Equal(
            3,
            new UserProject(Sources.BracketAnd("public static int Count { get; } = Model.Members.Count;"))
                .Load()
                .Get<int>("Bracket", "Count")
        );

    [Theory]
    [InlineData("nameof(Low)", "\"Lwo\"", "RED010")]
    [InlineData("(YieldStress = 200)", "", "RED006")]
    [InlineData("(0, -10)", "(0, -10, LoadCase = \"wind\")", "RED012")]
    public void A_truss_compiled_in_spite_of_an_error_throws_that_error_each_time(
        string old,
        string replacement,
        string id
    )
    {
        var user = new UserProject(Sources.Bracket.With(old, replacement)).Load();
        Assert.Equal(id, Assert.Throws<InvalidModelException>(() => user.Model("Bracket")).Findings.Single().Id);
        Assert.Equal(
            id,
            Assert.Throws<InvalidModelException>(() => user.Get<Node>("Bracket", "Tip")).Findings.Single().Id
        );
    }

    private static void AssertSameMatrices(TrussModel expected, TrussModel actual)
    {
        AssertSame(expected.Structure.Matrix, actual.Structure.Matrix);
        AssertSame(expected.Structure.WorstCaseConstraints, actual.Structure.WorstCaseConstraints);
        Assert.Equal(expected.Structure.Equilibrium.Lengths, actual.Structure.Equilibrium.Lengths);
        Assert.Equal(expected.Structure.Equilibrium.Permanent, actual.Structure.Equilibrium.Permanent);
        Assert.Equal(expected.Structure.Equilibrium.Variable, actual.Structure.Equilibrium.Variable);
    }

    private static void AssertSame(SparseColumns expected, SparseColumns actual)
    {
        Assert.Equal(expected.RowCount, actual.RowCount);
        Assert.Equal(expected.Start, actual.Start);
        Assert.Equal(expected.Row, actual.Row);
        Assert.Equal(expected.Value, actual.Value);
    }
}
