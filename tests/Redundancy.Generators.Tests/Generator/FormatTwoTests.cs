namespace Redundancy.Generators.Tests;

/// <summary>Sections, actions, catalogues and frames in classes and in model files.</summary>
public class FormatTwoTests
{
    private const string Mast =
        Sources.Using
        + $$"""
            [{{Sources.Truss}}]
            [Damage(MaxEvents = 2, Residual = 0.1, DynamicFactor = 1.854, EachMember = true)]
            [DamageJoints(nameof(A), nameof(D), Residual = 0.75)]
            [Requirement(Measure.LoadFactor, 1.5, MaxEvents = 0), Requirement(Measure.Stress, 1)]
            [Catalogue("legs", nameof(Tube), "CHS 139.7x5"), Catalogue(nameof(LegC), "IPE")]
            [Catalogue("*", [nameof(Given), "SHS"])]
            public static partial class Mast
            {
                [Material(Id = "steel", YieldStress = 355, CompressionYieldStress = 300, YoungsModulus = 210000,
                    UnitWeight = 77, PartialFactor = 1.1, AfterBuckling = 0.3, AfterYield = 0.9, ShearModulus = 81000)]
                [Buckling(EffectiveLengthFactor = 0.9, ShapeFactor = 1.25, Curve = BucklingCurve.B)]
                public static partial Material Steel { get; }

                [CrossSection(Id = "tube", Shape = SectionShape.Chs, Diameter = 114.3, Thickness = 5)]
                public static partial CrossSection Tube { get; }
                [CrossSection(Id = "beam", Shape = SectionShape.I, Depth = 200, Width = 100, Web = 6, Flange = 9,
                    Radius = 12)]
                public static partial CrossSection Beam { get; }
                [CrossSection(Id = "given", Area = 5381, SecondMomentY = 8.356e7, SecondMomentZ = 6.04e6,
                    TorsionConstant = 2.0e5, PlasticModulusY = 6.28e5, PlasticModulusZ = 1.25e5,
                    TorsionModulus = 1.9e4)]
                public static partial CrossSection Given { get; }

                [LoadAction(Id = "dead"), SelfWeight(0, 0, -1)] public static partial LoadAction Dead { get; }
                [LoadAction(Id = "wind 1.a")] public static partial LoadAction Wind { get; }

                [LoadCase(Id = "ultimate", MaxEvents = 0)]
                [PermanentAction(nameof(Dead), 1.35), VariableAction(nameof(Wind), 1.5)]
                public static partial LoadCase Ultimate { get; }
                [LoadCase(Id = "accidental"), SelfWeight(0, 0, -1), VariableAction("wind 1.a", -0.2)]
                public static partial LoadCase Accidental { get; }

                [Node(0, 0, 0), Clamped] public static partial Node A { get; }
                [Node(4, 0, 0), Pinned] public static partial Node B { get; }
                [Node(4, 3, 0), Pinned] public static partial Node C { get; }
                [Node(0, 3, 0), Fixed(Axes.Y), Roller(0.6, 0, 0.8)] public static partial Node D { get; }
                [Node(2, 1.5, 6), MaxDisplacement(X = 0.02, Y = 0.03, Z = 0.01)]
                [ActionLoad(0, 0, -20, Action = nameof(Dead))]
                [ActionLoad(5, 0, 0, Action = nameof(Wind)), ActionLoad(0, 2.5, 0, Action = "wind 1.a")]
                [ActionMoment(0, 0, 2, Action = nameof(Wind))]
                [PermanentLoad(0, 0, -15, LoadCase = "accidental"), VariableLoad(0, 0, -12, LoadCase = "accidental")]
                public static partial Node Top { get; }

                [Member(nameof(A), nameof(Top), Section = nameof(Tube), Material = nameof(Steel), Group = "legs",
                    MinArea = 100, MaxArea = 5000, TensionResistance = 400, CompressionResistance = 250,
                    Ends = MemberEnds.Rigid)]
                public static partial Member LegA { get; }
                [Member(nameof(B), nameof(Top), Section = "chs114.3x6.3", Group = "legs")]
                public static partial Member LegB { get; }
                [Member(nameof(C), nameof(Top), Section = nameof(Beam), Ends = MemberEnds.PinnedRigid), Up(1, 0, 0)]
                [ActionDistributedLoad(0.4, 0, 0, Action = nameof(Wind))]
                [Buckling(Curve = BucklingCurve.Aisc, EffectiveLengthFactorY = 0.7, LengthZ = 3.25)]
                public static partial Member LegC { get; }
                [Member(nameof(D), nameof(Top), Section = "given"), Buckling(EffectiveLengthFactorZ = 0.5, LengthY = 6)]
                public static partial Member LegD { get; }
                [Member(nameof(C), nameof(D), Area = 800, Protected = true), Buckling(SecondMoment = 5e5)]
                public static partial Member Sill { get; }

                [DamageEvent(nameof(LegA), nameof(LegB), Id = "impact", Residual = 0.5)]
                public static partial DamageEvent Impact { get; }
                [DamageZone(4, 0, 0.5, Id = "fire", Radius = 1, Residual = 0.25)]
                public static partial DamageEvent Fire { get; }
            }
            """;

    private static readonly string Frozen = Sources.FormatTwoFile;

    [Fact]
    public async Task Attributes_say_everything_that_a_file_can()
    {
        const string Settings = "MaxVolume = 90000, Interaction = Interaction.None";
        string source = Mast.With("StressUnit.Megapascal)", $"StressUnit.Megapascal, {Settings})");
        var user = (await Expect.InSource(source)).Load();
        var model = user.Model("Mast");
        var file = TrussModel.Parse(Frozen);
        Assert.Equal(file.Definition, model.Definition);
        Assert.Equal(file.WorstCase().LoadFactor, model.WorstCase().LoadFactor);
        Assert.Same(model.Members["LegC"].Section, user.Get<CrossSection>("Mast", "Beam"));
        Assert.Same(model.Actions["wind 1.a"], user.Get<LoadAction>("Mast", "Wind"));
    }

    [Fact]
    public async Task A_file_becomes_a_class_with_handles_for_sections_and_actions()
    {
        var user = (await Expect.InFile(Frozen)).Load();
        var model = user.Model("Bracket");
        Assert.Equal(TrussModel.Parse(Frozen).WorstCase().LoadFactor, model.WorstCase().LoadFactor);
        Assert.Same(model.Sections["tube"], user.Get<CrossSection>("Bracket+Sections", "tube"));
        Assert.Same(model.Actions[1], user.Get<LoadAction>("Bracket+Actions", "wind_1_a"));
    }

    [Fact]
    public void The_names_of_those_classes_stay_free_for_files_without_them()
    {
        var project = new UserProject("partial class Sections { public static int Actions => 1; }")
        {
            Files = [new("sections.truss.json", Sources.BracketFile)],
        };
        Assert.Equal(3, project.Load().Model("Sections").Members.Count);
    }

    [Theory]
    [InlineData(
        "\"chs114.3x6.3\"",
        "[|\"IEP 300\"|]",
        "RED130: There is no section 'IEP 300'; did you mean 'IPE 300'?"
    )]
    [InlineData("\"SHS\"]", "[|\"tub\"|]]", "RED130: There is no section or family 'tub'; did you mean 'tube'?")]
    [InlineData("\"CHS 139.7x5\"", "[|\"tub\"|]", "RED130: There is no section or family 'tub'; did you mean 'tube'?")]
    [InlineData("(\"legs\"", "([|\"lgs\"|]", "RED132: There is no group or member 'lgs'; did you mean 'legs'?")]
    [InlineData(
        "(nameof(Dead), 1.35",
        "([|\"daed\"|], 1.35",
        "RED131: There is no action 'daed'; did you mean 'dead'?"
    )]
    [InlineData("= nameof(Dead)", "= [|\"daed\"|]", "RED131: There is no action 'daed'; did you mean 'dead'?")]
    [InlineData("(nameof(Dead), 1.35", "([|nameof(Top)|], 1.35", "RED014: 'Top' is a node, not an action")]
    [InlineData(
        "Web = 6",
        "Web = [|600|]",
        "RED136: The web of section 'beam' is 600; it must be less than its width, 100"
    )]
    [InlineData(
        "(0, 0, -20,",
        "([|0, -20|],",
        "RED022: The force of the load on 'Top' has 2 components, but the frame is 3D"
    )]
    [InlineData("= 1.854", "= [|0.5|]", "RED021: The dynamic factor of the damage model is 0.5; it must be at least 1")]
    [InlineData(
        "ActionLoad(0, 0, -20, Action = nameof(Dead))",
        "[|ActionLoad(0, 0, -20)|]",
        "RED006: The load on 'Top' needs a value for Action"
    )]
    [InlineData(
        "Node(0, 0, 0),",
        "Node(0, 0, 0), [|VariableAction(\"dead\")|],",
        "RED005: [VariableAction] belongs on a load case, but 'A' is a node"
    )]
    public Task One_fault_gives_one_error_at_its_argument(string sound, string faulty, string error) =>
        Expect.InSource(Mast.With(sound, faulty), "error " + error);
}
