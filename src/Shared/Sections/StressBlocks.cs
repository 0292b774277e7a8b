using System.Collections.Concurrent;
using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>
/// Cuts a shape into fibres. A uniform stress in each is a state that the true section can take, so the fibres are on
/// the safe side. The lines that halve the area are always among the cuts, so they reach both plastic moments. More
/// cuts are added until no combination of forces is underrated by more than a stated share.
/// </summary>
internal sealed class StressBlocks
{
    /// <summary>In a plane, fibres are cheap. The manual states this share.</summary>
    private const double PlaneShortfall = 0.01;

    /// <summary>In space, an I section takes about twenty fibres to reach this share. The manual states it.</summary>
    private const double SpaceShortfall = 0.03;

    /// <summary>A finer fibre has a quarter of the depth, and falls short by a sixteenth as much.</summary>
    private const int PlanePieces = 4;

    /// <summary>In space it has half the depth and half the width, and falls short by a quarter as much.</summary>
    private const int SpacePieces = 2;

    /// <summary>Only a material that is many times weaker one way than the other would ask for more fibres.</summary>
    private const int MostFibres = 120;

    /// <summary>Proportions are rounded to so many decimals, so that units and size do not change the fibres.</summary>
    private const int ProportionDecimals = 11;

    private static readonly ConcurrentDictionary<(SectionDefinition, double, int), StressBlocks> Known = new();

    private readonly Outline outline;
    private readonly double compression;
    private readonly int dimension;
    private readonly double area;
    private readonly Lazy<FibreSet> finer;

    /// <summary>The plastic moduli over the area.</summary>
    private readonly double leverY;
    private readonly double leverZ;

    private StressBlocks(SectionDefinition shape, double compression, int dimension)
    {
        this.compression = compression;
        this.dimension = dimension;
        outline = Outlines.Of(shape);
        area = outline.Area;
        leverY = outline.PlasticModulusY() / area;
        leverZ = outline.InAxesAt(Math.PI / 2).PlasticModulusY() / area;

        var cuts = new SectionCuts(shape, outline, dimension);
        double allowed = dimension == 2 ? PlaneShortfall : SpaceShortfall;
        while (true)
        {
            Fibres = FibresOf(cuts.Cells());
            var worst = Fibres.Facets.OrderBy(facet => facet.Work / Dissipation(facet.Strain)).First();
            if (worst.Work >= (1 - allowed) * Dissipation(worst.Strain) || Fibres.Fibres.Length >= MostFibres)
                break;
            cuts.RefineFor(Stretch(worst.Strain));
        }

        finer = new(() => FibresOf(cuts.Cells(dimension == 2 ? PlanePieces : SpacePieces)));
    }

    public FibreSet Fibres { get; }

    /// <summary>The same fibres, each cut into smaller ones. They carry all that <see cref="Fibres"/> do.</summary>
    public FibreSet Finer => finer.Value;

    /// <param name="shape">A valid section with a shape.</param>
    /// <param name="compression">The yield stress in compression over that in tension.</param>
    /// <param name="dimension">That of the model.</param>
    public static StressBlocks Of(SectionDefinition shape, double compression, int dimension) =>
        Known.GetOrAdd((Proportions(shape), compression, dimension), key => new(key.Item1, key.Item2, key.Item3));

    /// <summary>The plastic work of the true section on a strain, in the units of <see cref="Fibres"/>.</summary>
    public double Dissipation(Resultants strain)
    {
        // The strain at the centroid is the mean one, and |e| = 2 max(e, 0) − e.
        double stretching = outline.PositivePart(Stretch(strain)) / area;
        return stretching + compression * (stretching - strain.N);
    }

    private static SectionDefinition Proportions(SectionDefinition shape)
    {
        double size = shape.Diameter ?? shape.Depth!.Value;
        double? Share(double? length) => length is { } known ? Math.Round(known / size, ProportionDecimals) : null;
        return new SectionDefinition("")
        {
            Shape = shape.Shape,
            Diameter = Share(shape.Diameter),
            Thickness = Share(shape.Thickness),
            Depth = Share(shape.Depth),
            Width = Share(shape.Width),
            Web = Share(shape.Web),
            Flange = Share(shape.Flange),
            Radius = Share(shape.Radius),
        };
    }

    private SectionPlane Stretch(Resultants strain) => new(strain.N, -strain.Mz / leverZ, -strain.My / leverY);

    private FibreSet FibresOf(IEnumerable<Outline> cells)
    {
        Fibre FibreOf(Outline cell)
        {
            var centre = cell.Centroid;
            var effect = new Resultants(1, -centre.Z / leverY, dimension == 2 ? 0 : -centre.Y / leverZ);
            double share = cell.Area / area;
            return new Fibre(effect, share, share * compression);
        }

        return new FibreSet([.. cells.Select(FibreOf)], dimension);
    }
}
