using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Tests.Sections;

public sealed class YieldSurfaceTests
{
    /// <summary>The error of a mesh of squares, which follows a curved or thin plate only roughly.</summary>
    private const double MeshError = 0.004;

    private static readonly SectionInput Given = new()
    {
        Area = 1000,
        PlasticModulusY = 2e5,
        PlasticModulusZ = 5e4,
        TorsionModulus = 1e4,
    };

    /// <summary>Each shape, and whether a point from the corner of its bounding box lies in it.</summary>
    private static readonly Dictionary<string, (SectionInput Data, Func<double, double, bool> Holds)> Shapes = new()
    {
        ["i"] = (SectionInput.I(500, 200, 10, 15), (y, z) => Math.Abs(y - 100) < 5 || Math.Abs(z - 250) > 235),
        ["squat i"] = (SectionInput.I(100, 100, 20, 25), (y, z) => Math.Abs(y - 50) < 10 || Math.Abs(z - 50) > 25),
        ["channel"] = (SectionInput.Channel(200, 80, 6, 11), (y, z) => y < 6 || Math.Abs(z - 100) > 89),
        ["angle"] = (SectionInput.Angle(200, 100, 10), (y, z) => y < 10 || z < 10),
        ["rhs"] = (SectionInput.Rhs(200, 100, 8), (y, z) => Math.Abs(y - 50) > 42 || Math.Abs(z - 100) > 92),
        ["chs"] = (SectionInput.Chs(100, 8), (y, z) => double.Hypot(y - 50, z - 50) is > 42 and < 50),
        ["thick chs"] = (SectionInput.Chs(100, 25), (y, z) => double.Hypot(y - 50, z - 50) is > 25 and < 50),
        ["round"] = (SectionInput.Round(100), (y, z) => double.Hypot(y - 50, z - 50) < 50),
        ["flat"] = (SectionInput.Flat(100, 20), (_, _) => true),
    };

    public static TheoryData<string, int, double> ShapeCases
    {
        get
        {
            TheoryData<string, int, double> cases = new()
            {
                { "i", 3, 0.5 },
                { "channel", 3, 2 },
                { "flat", 2, 0.3 },
            };
            foreach (string shape in Shapes.Keys)
            {
                cases.Add(shape, 2, 1);
                cases.Add(shape, 3, 1);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(ShapeCases))]
    public void Every_stress_block_of_a_fine_mesh_is_on_or_just_outside_the_surface(
        string shape,
        int dimension,
        double compression
    )
    {
        var (data, holds) = Shapes[shape];
        var surface = Surface(data.Named(shape), dimension, compression);
        var (points, patch) = Mesh(data, holds);
        double shortfall = dimension == 2 ? 0.01 : 0.03;
        var random = new Random(1);
        for (int trial = 0; trial < 150; trial++)
        {
            // The neutral axis goes through a point of the section, in any direction.
            var through = points[random.Next(points.Length)];
            double angle = dimension == 2 ? Math.PI * random.Next(2) : 2 * Math.PI * random.NextDouble();
            var (sin, cos) = Math.SinCos(angle);
            Resultants block = default;
            foreach (var (y, z) in points)
            {
                double side = cos * (z - through.Z) + sin * (y - through.Y);
                double stress = side >= 0 ? 1 : -compression;
                block += patch * stress * new Resultants(1, -z, dimension == 2 ? 0 : -y);
            }

            Assert.InRange(1 / surface.Utilization(block), 1 - shortfall - MeshError, 1 + MeshError);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void The_ends_of_every_family_reach_their_resistances_and_fall_short_by_little(int dimension)
    {
        foreach (string family in StandardSections.FamilyNames)
        {
            var sizes = StandardSections.Family(family, AreaUnit.SquareMillimetre)!;
            foreach (var section in new[] { sizes[0], sizes[^1] })
            {
                var blocks = StressBlocks.Of(section, 1, dimension);
                double least = blocks.Fibres.Facets.Min(facet => facet.Work / blocks.Dissipation(facet.Strain));
                Assert.InRange(least, dimension == 2 ? 0.99 : 0.97, 1);

                var properties = SectionProperties.Of(section);
                var surface = Surface(section, dimension);
                Assert.Equal(1, surface.Utilization(new(-properties.Area, 0, 0)), 1e-8);
                Assert.Equal(1, surface.Utilization(new(0, properties.PlasticModulusY!.Value, 0)), 1e-6);
                if (dimension == 3)
                    Assert.Equal(1, surface.Utilization(new(0, 0, properties.PlasticModulusZ!.Value)), 1e-6);
            }
        }
    }

    [Theory]
    [InlineData(0.5, 0.3, 0.1, Interaction.Section, 0.8)]
    [InlineData(-0.5, 0.1, -0.4, Interaction.Section, 0.9)]
    [InlineData(0.1, -0.6, 0.7, Interaction.Section, 1.3)]
    [InlineData(0.1, -0.6, 0.7, Interaction.None, 0.7)]
    public void Properties_give_the_greatest_sum_of_two_shares_or_each_alone(
        double n,
        double my,
        double mz,
        Interaction interaction,
        double expected
    )
    {
        var surface = Surface(Given.Named("given"), 3, interaction: interaction);
        Assert.Equal(expected, surface.Utilization(new(1000 * n, 2e5 * my, 5e4 * mz)), 1e-12);
    }

    [Fact]
    public void Resistances_are_in_model_units_over_the_partial_factor()
    {
        var section = Given.Named("given");
        var truss = new TrussDefinition(null, Units.Metric) { Nodes = new NodeDefinition[] { new("A", new(0, 0, 0)) } };
        var steel = new MaterialDefinition("steel", 300) { PartialFactor = 1.5 };
        var surface = YieldSurface.Of(truss, steel, new(section, SectionProperties.Of(section)));

        Assert.Equal(1, surface.Utilization(new(200, 0, 0)), 1e-12);
        Assert.Equal(1, surface.Utilization(new(0, 40, 0)), 1e-12);
        Assert.Equal(1, surface.Utilization(new(100, 0, 0), torque: 2 / Math.Sqrt(3)), 1e-12);
        Assert.Equal(1, surface.Scaled(4, share: 0.5).Utilization(new(0, 0, 20)), 1e-12);
    }

    [Fact]
    public void The_peak_of_a_propped_cantilever_is_found_between_its_ends()
    {
        // M = −Mp(1 − t) + ½wL²·t(1 − t) with wL² = 12 Mp has its peak of 25/24 Mp at t = 7/12.
        var surface = Surface(Given.Named("given"), 2);
        var (utilization, place) = surface.Peak(new(0, -2e5, 0), new(0, 2e5, 0), default);
        Assert.Equal(25.0 / 24, utilization, 1e-12);
        Assert.Equal(7.0 / 12, place, 1e-12);
    }

    /// <summary>In newtons and millimetres, with a yield stress of 1.</summary>
    private static YieldSurface Surface(
        SectionDefinition section,
        int dimension,
        double compression = 1,
        Interaction interaction = Interaction.Section
    )
    {
        var units = new Units(
            LengthUnit.Millimetre,
            AreaUnit.SquareMillimetre,
            ForceUnit.Newton,
            StressUnit.Megapascal
        );
        var truss = new TrussDefinition(null, units)
        {
            Nodes = new NodeDefinition[] { new("A", Geometry.OfDimension(dimension, 0, 0, 0)) },
            Interaction = interaction,
        };
        var material = new MaterialDefinition("unit", 1) { CompressionYieldStress = compression };
        return YieldSurface.Of(truss, material, new(section, SectionProperties.Of(section)));
    }

    /// <summary>The centres of small squares, on the principal axes, and the area of one.</summary>
    private static ((double Y, double Z)[] Points, double Patch) Mesh(
        SectionInput data,
        Func<double, double, bool> holds
    )
    {
        const double Side = 0.5;
        static IEnumerable<double> Centres(double? size) =>
            Enumerable.Range(0, (int)(size!.Value / Side)).Select(k => (k + 0.5) * Side);

        var points = (
            from y in Centres(data.Diameter ?? data.Width)
            from z in Centres(data.Diameter ?? data.Depth)
            where holds(y, z)
            select (Y: y, Z: z)
        ).ToArray();
        var centre = (Y: points.Average(point => point.Y), Z: points.Average(point => point.Z));
        points = Array.ConvertAll(points, point => (point.Y - centre.Y, point.Z - centre.Z));
        double product = points.Sum(point => point.Y * point.Z);
        double difference = points.Sum(point => point.Z * point.Z - point.Y * point.Y);
        var (sin, cos) = Math.SinCos(data.Shape == SectionShape.Angle ? Math.Atan2(-2 * product, difference) / 2 : 0);
        return (Array.ConvertAll(points, p => (cos * p.Y + sin * p.Z, cos * p.Z - sin * p.Y)), Side * Side);
    }
}
