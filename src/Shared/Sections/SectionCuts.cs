using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>
/// The cells into which a shape is cut. The lines that halve its area cut it into quadrants, or in a plane into two
/// halves. The flanges and the webs of these are each cut into a grid, and a thin round tube into sectors.
/// </summary>
internal sealed class SectionCuts
{
    /// <summary>A cell with less than this share of the area is the rounding of a cut along an edge.</summary>
    private const double Sliver = 1e-9;

    /// <summary>Mirror images differ in size by less than this share, and must get the same cuts.</summary>
    private const double SizeRounding = 1e-5;

    /// <summary>Up to this wall over the diameter, the stress through the wall of a tube hardly varies.</summary>
    private const double ThinWall = 0.15;

    private readonly double area;
    private readonly bool isPlane;
    private readonly bool hasSectors;
    private readonly Outline outline;
    private readonly Part[] parts;

    public SectionCuts(SectionDefinition shape, Outline outline, int dimension)
    {
        this.outline = outline;
        area = outline.Area;
        isPlane = dimension == 2;
        hasSectors = !isPlane && shape.Thickness / shape.Diameter <= ThinWall;

        double neutralZ = outline.HalvingLevel();
        double neutralY = -outline.InAxesAt(Math.PI / 2).HalvingLevel();
        var halves = Split([outline], SectionPlane.AlongDepth(neutralZ));
        var quadrants = isPlane ? halves : Split(halves, SectionPlane.AlongWidth(neutralY));
        double? flange = shape.Shape == SectionShape.Rhs ? shape.Thickness : shape.Flange;
        if (shape.Depth / 2 - flange is not { } face)
        {
            parts = [new(quadrants)];
            return;
        }

        // The cut goes a hair into the web, so that rounding leaves the web no sliver of the flange's width.
        face *= 1 - Sliver;
        var pieces = Split(Split(quadrants, SectionPlane.AlongDepth(face)), SectionPlane.AlongDepth(-face));
        parts = [.. pieces.GroupBy(piece => Math.Abs(piece.Centroid.Z) > face).Select(same => new Part([.. same]))];
    }

    /// <summary>The cells, or each of them cut into so many along each side.</summary>
    public IEnumerable<Outline> Cells(int pieces = 1) =>
        hasSectors ? Sectors(4 * parts[0].Layers * pieces) : parts.SelectMany(part => Grid(part, pieces));

    /// <summary>Adds a cut to the part whose cells lose the most work on a strain, across their longer side.</summary>
    public void RefineFor(SectionPlane stretch)
    {
        double LostWork(Outline cell) =>
            cell.PositivePart(stretch) - cell.Area * Math.Max(0, stretch.At(cell.Centroid));

        var part = parts.OrderByDescending(each => Grid(each).Sum(LostWork)).First();
        double alongDepth = 0;
        double alongWidth = 0;
        foreach (var cell in Grid(part))
        {
            var centred = cell.Centred();
            double weight = LostWork(cell) / cell.Area;
            alongDepth += weight * centred.SecondMomentY * stretch.PerZ * stretch.PerZ;
            alongWidth += weight * centred.SecondMomentZ * stretch.PerY * stretch.PerY;
        }

        if (isPlane || hasSectors || alongDepth >= (1 - SizeRounding) * alongWidth)
            part.Layers++;
        else
            part.Strips++;
    }

    private IEnumerable<Outline> Sectors(int count)
    {
        SectionPlane LeftOfSpoke(int spoke, int sign) =>
            new(0, -sign * Math.Sin(2 * Math.PI * spoke / count), sign * Math.Cos(2 * Math.PI * spoke / count));
        return Enumerable.Range(0, count).Select(k => outline.Within(LeftOfSpoke(k, 1)).Within(LeftOfSpoke(k + 1, -1)));
    }

    private IEnumerable<Outline> Grid(Part part, int pieces = 1)
    {
        double depth = part.Pieces.Max(piece => piece.Extent(point => point.Z).Size);
        double width = part.Pieces.Max(piece => piece.Extent(point => point.Y).Size);
        foreach (var piece in part.Pieces)
        {
            var alongDepth = Levels(piece.Extent(point => point.Z), depth / part.Layers, pieces);
            var alongWidth = Levels(piece.Extent(point => point.Y), width / part.Strips, isPlane ? 1 : pieces);
            var cuts = alongDepth.Select(SectionPlane.AlongDepth).Concat(alongWidth.Select(SectionPlane.AlongWidth));
            foreach (var cell in cuts.Aggregate(new[] { piece }, Split))
                yield return cell;
        }
    }

    /// <summary>The cuts that divide an extent evenly into parts of at most a size, and each into pieces.</summary>
    private static IEnumerable<double> Levels((double From, double Size) extent, double size, int pieces)
    {
        int parts = pieces * (int)Math.Ceiling(extent.Size / size * (1 - SizeRounding));
        return Enumerable.Range(1, parts - 1).Select(cut => extent.From + cut * extent.Size / parts);
    }

    private Outline[] Split(Outline[] pieces, SectionPlane cut) =>
        [
            .. pieces
                .SelectMany(piece => new[] { piece.Within(cut), piece.Within(cut.Reversed()) })
                .Where(piece => piece.Area > Sliver * area),
        ];

    /// <summary>The flanges, the webs or the whole section, in pieces, and the grid of the largest piece.</summary>
    private sealed class Part(Outline[] pieces)
    {
        public Outline[] Pieces { get; } = pieces;

        public int Layers { get; set; } = 1;

        public int Strips { get; set; } = 1;
    }
}
