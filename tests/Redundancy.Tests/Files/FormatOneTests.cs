using System.Globalization;
using System.Text;
using System.Text.Json;
using Redundancy.Definition;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

public class FormatOneTests
{
    private static readonly TrussDefinition Mast = new("Mast \"Süd\"", Units.Metric)
    {
        Materials = new MaterialDefinition[]
        {
            new("steel", 355)
            {
                CompressionYieldStress = 300,
                YoungsModulus = 210000,
                UnitWeight = 77,
                Buckling = new() { EffectiveLengthFactor = 0.9, ShapeFactor = 1.25 },
            },
            new("rope", 900)
            {
                CompressionYieldStress = 0,
                YoungsModulus = 160000,
                UnitWeight = 70,
            },
        },
        Nodes = new NodeDefinition[]
        {
            new("A", (0, 0, 0)) { Fixed = Axes.XYZ },
            new("B", (4, 0, 0)) { Fixed = Axes.XYZ },
            new("C", (4, 3, 0)) { Fixed = Axes.XYZ },
            new("D", (0, 3, 0)) { Fixed = Axes.Y, RollerNormal = new(0.6, 0, 0.8) },
            new("Top", (2, 1.5, 6)) { MaxDisplacement = new(0.02, 0.03, 0.01) },
        },
        Members = new MemberDefinition[]
        {
            new("leg A", "A", "Top", 1200)
            {
                Material = "steel",
                Group = "legs",
                MinArea = 100,
                MaxArea = 5000,
            },
            new("leg B", "B", "Top", 1200) { Material = "steel", Group = "legs" },
            new("leg C", "C", "Top", 1350.5)
            {
                Material = "steel",
                Buckling = new() { EffectiveLengthFactor = 0.7, SecondMoment = 2.5e6 },
            },
            new("stay", "D", "Top", 300) { Material = "rope" },
            new("sill", "C", "D", 800) { Material = "steel", Protected = true },
        },
        LoadCases = new LoadCaseDefinition[]
        {
            new("wind")
            {
                SelfWeight = new(0, 0, -1.35),
                Permanent = new LoadDefinition[] { new("Top", (0, 0, -20)) },
                Variable = new LoadDefinition[] { new("Top", (5, 0, 0)), new("Top", (0, 2.5, 0)) },
            },
            new("ice") { Variable = new LoadDefinition[] { new("Top", (0, 0, -12)) } },
        },
        Damage = new()
        {
            MaxEvents = 2,
            Residual = 0.1,
            EachMember = true,
            Events = new EventDefinition[] { new("impact", new[] { "leg A", "leg B" }, 0.5) },
            Zones = new ZoneDefinition[] { new("fire", (4, 0, 0.5), 1, 0.25) },
            Joints = new(new[] { "A", "D" }, 0.75),
        },
        MaxVolume = 30000,
        Requirements = new Requirement[]
        {
            new(Measure.LoadFactor, 1.5, 0),
            new(Measure.Compliance, 4),
            new(Measure.Displacement, 1, 1),
            new(Measure.Stress, 0.9),
        },
    };

    [Fact]
    public void The_permanent_file_reads_to_the_same_model() =>
        Assert.Equal(Mast, TrussModel.Load(Scratch.Data("format-1.truss.json")).Definition);

    [Fact]
    public void Every_key_survives_saving_under_a_decimal_comma_culture()
    {
        using var scratch = new Scratch();
        var before = CultureInfo.CurrentCulture;
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        comma.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = comma;
        try
        {
            TrussModel.Create(Mast).Save(scratch.PathOf("mast.truss.json"));
            Assert.Equal(Mast, TrussModel.Load(scratch.PathOf("mast.truss.json")).Definition);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_writer_gives_strict_JSON_with_a_part_on_each_line_and_the_present_areas()
    {
        string json = TrussModel
            .Create(Mast)
            .WithAreas([1000, 1000, 0.1 + 0.2, 0, 5])
            .WithDamage(maxEvents: 3)
            .ToJson();
        using var strict = JsonDocument.Parse(json);
        Assert.Equal(3, strict.RootElement.GetProperty("damage").GetProperty("maxEvents").GetInt32());
        Assert.Equal(0.1 + 0.2, strict.RootElement.GetProperty("members")[2].GetProperty("area").GetDouble());
        Assert.Contains(
            """    {"id": "stay", "from": "D", "to": "Top", "area": 0, "material": "rope"},""",
            json.Split('\n')
        );
    }

    [Fact]
    public void Any_double_and_any_text_read_back_exactly()
    {
        var random = new Random(1);
        var anyBits = Enumerable
            .Range(0, 1000)
            .Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)));
        foreach (
            double number in anyBits.Where(double.IsFinite).Concat([-0.0, double.Epsilon, double.MaxValue, 1e15, 1e23])
        )
        {
            string name =
                string.Concat(Enumerable.Range(0, 30).Select(k => (char)random.Next(k % 2 == 0 ? 0x80 : 0x10000)))
                + "😀";
            byte[] saved = Encoding.UTF8.GetBytes(ModelWriter.Write(Mast with { Name = name, MaxVolume = number }));
            var back = ModelReader.Read(Encoding.UTF8.GetString(saved)).Truss;
            Assert.Equal(
                (name, BitConverter.DoubleToInt64Bits(number)),
                (back.Name, BitConverter.DoubleToInt64Bits(back.MaxVolume.Value))
            );
        }
    }

    [Fact]
    public void An_empty_list_of_events_is_kept_apart_from_none()
    {
        DamageDefinition[] kinds =
        [
            new(),
            new() { Events = Array.Empty<EventDefinition>() },
            new() { Zones = Array.Empty<ZoneDefinition>() },
            new() { Joints = new() },
            new() { Joints = new(new EquatableArray<string>([])) },
            new() { EachMember = false },
        ];
        Assert.Equal(
            kinds,
            kinds.Select(damage => ModelReader.Read(ModelWriter.Write(Mast with { Damage = damage })).Truss.Damage)
        );
    }

    [Fact]
    public void Every_unit_reads_back()
    {
        foreach (int k in Enumerable.Range(0, 6))
        {
            var units = new Units((LengthUnit)(k % 5), (AreaUnit)(k % 5), (ForceUnit)(k % 5), (StressUnit)k);
            Assert.Equal(units, ModelReader.Read(ModelWriter.Write(Mast with { Units = units })).Truss.Units);
        }
    }
}
