using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Tests;

/// <summary>Materials and sections that trusses take from other classes, and presets for the units.</summary>
public class SharedPartTests
{
    private const string StockClass = """

        [SharedParts(UnitPreset.Metric)]
        public static class Stock
        {
            [Material(YieldStress = 200, CompressionYieldStress = 150, YoungsModulus = 210_000, ShearModulus = 80_000,
                UnitWeight = 77, PartialFactor = 1.1)]
            [Buckling(SecondMoment = 1e6, LengthY = 2, LengthZ = 3)]
            public const string Steel = "S200";

            [Material(YieldStress = 100)] public const string Alloy = "Alloy";

            [CrossSection(Shape = SectionShape.Flat, Depth = 50, Width = 20)] public const string Flat = "Flat";
            [CrossSection(Area = 500)] public const string Small = "Small";
        }
        """;

    private const string OwnMaterial = "[Material(YieldStress = 200)] public static partial Material Steel { get; }";

    /// <summary>The bracket with no material of its own.</summary>
    private static readonly string Bare = Sources
        .Bracket.With(Sources.Truss, "Truss(UnitPreset.Metric), PartsFrom(typeof(Stock))")
        .With(OwnMaterial, "");

    private static readonly string OfAlloy = Bare.With("Metric)", "Metric, DefaultMaterial = Stock.Alloy)");

    [Theory]
    [InlineData(UnitPreset.Metric, "m mm2 kN MPa")]
    [InlineData(UnitPreset.NewtonMillimetre, "mm mm2 N MPa")]
    [InlineData(UnitPreset.SI, "m m2 N Pa")]
    [InlineData(UnitPreset.KipFoot, "ft in2 kip ksi")]
    [InlineData(UnitPreset.KipInch, "in in2 kip ksi")]
    public void A_preset_stands_for_four_units(UnitPreset preset, string symbols)
    {
        string source = Sources.Bracket.With(Sources.Truss, $"Truss(UnitPreset.{preset})");
        var units = new UserProject(source).Load().Model("Bracket").Units;
        var attribute = new TrussAttribute(preset);

        Assert.Equal(symbols, $"{units.LengthSymbol} {units.AreaSymbol} {units.ForceSymbol} {units.StressSymbol}");
        Assert.Equal(units, new Units(attribute.Length, attribute.Area, attribute.Force, attribute.Stress));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_truss_takes_the_parts_that_it_names(bool fromAnotherAssembly)
    {
        string source = OfAlloy.With("(Mid), nameof(Tip), Area = 1000", "(Mid), nameof(Tip), Section = Stock.Small");
        var project = fromAnotherAssembly
            ? new UserProject(source) { Libraries = [Library(Sources.Using + StockClass)] }
            : new UserProject(source + StockClass);
        var model = project.Load().Model("Bracket");

        Assert.Empty(await project.Analyze());
        Assert.Equal(["Alloy"], model.Materials.Select(material => material.Id));
        Assert.Equal(["Small"], model.Sections.Select(section => section.Id));

        // Without a diagonal the arm yields at 500 mm² × 100 MPa = 50 kN, which is the load that it then holds.
        Assert.Equal(50.0 / 10, model.WorstCase().LoadFactor.Value, 1e-6);
    }

    [Fact]
    public async Task Another_truss_shares_its_parts_and_a_sole_material_need_not_be_named()
    {
        var project = new UserProject(
            Bare.With("Stock", "Twin"),
            Bare.With("Stock", "Twin")
                .With("class Bracket", "class Named")
                .Replace("Area = 1000", "Area = 1000, Material = nameof(Twin.Steel)")
        )
        {
            Libraries = [Library(Sources.Bracket.With("class Bracket", "class Twin"))],
        };
        var user = project.Load();

        Assert.Empty(await project.Analyze());
        Assert.Equal(Sources.BracketLoadFactor, user.Model("Bracket").WorstCase().LoadFactor.Value, 1e-6);
        Assert.Equal(Sources.BracketLoadFactor, user.Model("Named").WorstCase().LoadFactor.Value, 1e-6);
    }

    [Fact]
    public void Shared_parts_are_converted_to_the_units_of_the_truss()
    {
        const string Units =
            "LengthUnit.Centimetre, AreaUnit.SquareCentimetre, ForceUnit.Newton, StressUnit.Kilopascal";
        string source = Bare.With("UnitPreset.Metric", Units + ", DefaultMaterial = nameof(Stock.Steel)")
            .With("[Damage(MaxEvents = 1)]", "[Catalogue(\"*\", Stock.Flat)]");
        var model = new UserProject(source + StockClass).Load().Model("Bracket");
        var steel = model.Materials["S200"];
        var flat = model.Sections["Flat"];

        // 77 kN/m³ is 0.077 N/cm³, and 1e6 mm⁴ is 100 cm⁴. The flat bar is 5 cm × 2 cm.
        double?[] expected = [200e3, 150e3, 210e6, 80e6, 0.077, 1.1, 100, 200, 300, 10, 2.0 * 125 / 12];
        double?[] found =
        [
            steel.YieldStress,
            steel.CompressionYieldStress,
            steel.YoungsModulus,
            steel.ShearModulus,
            steel.UnitWeight,
            steel.PartialFactor,
            steel.Buckling.SecondMoment,
            steel.Buckling.LengthY,
            steel.Buckling.LengthZ,
            flat.Area,
            flat.SecondMomentY,
        ];
        Assert.All(expected.Zip(found), pair => Assert.Equal(1, (pair.Second / pair.First).Value, 1e-12));
    }

    [Fact]
    public void The_handles_of_its_own_parts_stay_right()
    {
        string source = OfAlloy
            .With("    [Node(0, 0)", OwnMaterial + "[Node(0, 0)")
            .With("Material Steel", "Material Own");
        var user = new UserProject(source + StockClass).Load();

        Assert.Equal(200, user.Get<Material>("Bracket", "Own").YieldStress);
        Assert.Equal(100, user.Get<Member>("Bracket", "Tie").Material.YieldStress);
    }

    [Fact]
    public async Task A_member_does_not_fall_back_on_one_of_several_materials()
    {
        string source = Bare.With("(Low), nameof(Tip),", "(Low), nameof(Tip), Material = Stock.Alloy,") + StockClass;

        Assert.Equal(["RED017", "RED017"], (await new UserProject(source).Analyze()).Select(found => found.Id));
    }

    [Fact]
    public Task A_name_that_two_classes_give() =>
        Expect.InSource(
            OfAlloy
                .With("PartsFrom(typeof(Stock))", "[|PartsFrom(typeof(Stock))|]")
                .With("    [Node(0, 0)", OwnMaterial.With("Steel", "Alloy") + "[Node(0, 0)") + StockClass,
            "error RED222: The material 'Alloy' could be 'Bracket.Alloy' or 'Stock.Alloy'; "
                + "give one of them another name and id"
        );

    [Fact]
    public Task A_class_that_shares_nothing() =>
        Expect.InSource(
            Bare.With("typeof(Stock)", "[|typeof(string)|]"),
            "error RED221: 'String' has no parts to share; mark it [SharedParts], with its units"
        );

    [Fact]
    public Task A_constant_of_a_class_that_is_not_taken_from() =>
        Expect.InSource(
            Sources
                .Bracket.With("Material Steel", "Material Alloy")
                .With("Megapascal", "Megapascal, DefaultMaterial = [|Stock.Alloy|]") + StockClass,
            "warning RED126: 'Alloy' belongs to 'Stock', from which 'Bracket' takes no parts; "
                + "put [PartsFrom(typeof(Stock))] on 'Bracket'"
        );

    [Fact]
    public Task An_unknown_default_material_is_reported_once() =>
        Expect.InSource(
            Sources.Bracket.With("Megapascal", "Megapascal, DefaultMaterial = [|\"Stel\"|]"),
            "error RED011: There is no material 'Stel'; did you mean 'Steel'?"
        );

    [Fact]
    public Task A_wrong_value_is_shown_where_it_is_stated_and_where_it_is_taken()
    {
        const string Fault = "error RED021: The yield stress of material 'Alloy' is -1; it must be greater than 0";
        string source = OfAlloy.With("PartsFrom(typeof(Stock))", "[|PartsFrom(typeof(Stock))|]");
        return Expect.InSource(source + StockClass.With("= 100)", "= [|-1|])"), Fault, Fault);
    }

    [Theory]
    [InlineData(
        "[Material(YieldStress = 1)] public static partial Material [|Oak|] { get; }",
        "RED002: The shared material 'Oak' must be declared as 'const string Oak = \"Oak\";', "
            + "with its id as the value alone"
    )]
    [InlineData(
        "[CrossSection(Area = 1, Id = \"B\")] const string [|A|] = \"A\";",
        "RED002: The shared section 'A' must be declared as 'const string A = \"B\";', with its id as the value alone"
    )]
    [InlineData(
        "[[|Node(0, 0)|]] static partial Node Foot { get; }",
        "RED004: [Node] has no effect in 'Stock', as only materials and sections can be shared; move it to a truss"
    )]
    [InlineData(
        "[[|Material|]] const string Oak = \"Oak\";",
        "RED006: The material 'Oak' needs a value for YieldStress"
    )]
    public async Task A_fault_in_a_class_of_shared_parts(string declaration, string finding)
    {
        string source = $"{Sources.Using}[SharedParts(UnitPreset.SI)] partial class Stock {{ {declaration} }}";

        Assert.Empty((await Expect.InSource(source, "error " + finding)).CompilerDiagnostics());
    }

    [Fact]
    public Task A_forgotten_SharedParts() =>
        Expect.InSource(
            Sources.Using + "class Stock { [[|Material(YieldStress = 1)|]] const string Oak = \"Oak\"; }",
            "error RED004: [Material] has no effect, as 'Stock' is not marked [SharedParts]; "
                + "put [SharedParts(UnitPreset.Metric)] on the class, or the same with your units"
        );

    private static PortableExecutableReference Library(string source) =>
        MetadataReference.CreateFromImage(new UserProject(source) { Name = "Library" }.Compile());
}
