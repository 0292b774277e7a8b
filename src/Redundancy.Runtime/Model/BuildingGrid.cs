namespace Redundancy;

/// <summary>
/// The column lines and levels of a regular building. A plane one has no bays along y. Lines along x are lettered,
/// those along y are numbered from 1, and level 0 is the ground.
/// </summary>
/// <param name="BaysX">The number of bays along x.</param>
/// <param name="BaysY">The number of bays along y.</param>
/// <param name="Storeys">The number of storeys.</param>
/// <param name="Spacing">The size of a bay along each horizontal axis, and then the height of a storey.</param>
internal sealed record BuildingGrid(int BaysX, int BaysY, int Storeys, TrussVector Spacing)
{
    private const int Letters = 26;

    public double NodeCount => Lines * (Storeys + 1.0);

    public double MemberCount => Storeys * (Lines + BaysX * (BaysY + 1.0) + BaysY * (BaysX + 1.0));

    /// <summary>The direction of gravity.</summary>
    public TrussVector Down => IsPlane ? new(0, -1) : new(0, 0, -1);

    private bool IsPlane => Spacing.Dimension == 2;

    private double Lines => (BaysX + 1.0) * (BaysY + 1.0);

    /// <summary>A floor spans the shorter way, so it rests on the beams that run the longer way.</summary>
    private bool RestsOnBeamsAlongX => IsPlane || Spacing.Y <= Spacing.X;

    private IEnumerable<(int X, int Y)> ColumnLines =>
        from x in Enumerable.Range(0, BaysX + 1)
        from y in Enumerable.Range(0, BaysY + 1)
        select (x, y);

    public IEnumerable<(string Id, TrussVector Offset)> Nodes(int level) =>
        ColumnLines.Select(line => (Id(line.X, line.Y, level), Offset(line.X, line.Y, level)));

    /// <summary>The columns that stand under a level.</summary>
    public IEnumerable<(string From, string To)> Columns(int level) =>
        ColumnLines.Select(line => (Id(line.X, line.Y, level - 1), Id(line.X, line.Y, level)));

    /// <summary>The beams of a level, each with the width of floor that rests on it, which is 1 in a plane.</summary>
    public IEnumerable<(string From, string To, double FloorWidth)> Beams(int level)
    {
        foreach (var (x, y) in ColumnLines)
        {
            if (x < BaysX)
                yield return (Id(x, y, level), Id(x + 1, y, level), FloorWidthAlongX(y));
            if (y < BaysY)
                yield return (Id(x, y, level), Id(x, y + 1, level), FloorWidthAlongY(x));
        }
    }

    /// <summary>An edge beam has floor on one side only.</summary>
    private static double FloorWidth(int line, int bays, double bay) => line == 0 || line == bays ? bay / 2 : bay;

    /// <summary>A to Z, and then AA, AB and so on.</summary>
    private static string Letter(int line) =>
        (line < Letters ? "" : Letter(line / Letters - 1)) + (char)('A' + line % Letters);

    private double FloorWidthAlongX(int y)
    {
        if (IsPlane)
            return 1;
        return RestsOnBeamsAlongX ? FloorWidth(y, BaysY, Spacing.Y) : 0;
    }

    private double FloorWidthAlongY(int x) => RestsOnBeamsAlongX ? 0 : FloorWidth(x, BaysX, Spacing.X);

    private string Id(int x, int y, int level) =>
        IsPlane
            ? FormattableString.Invariant($"{Letter(x)}.{level}")
            : FormattableString.Invariant($"{Letter(x)}{y + 1}.{level}");

    private TrussVector Offset(int x, int y, int level) =>
        IsPlane ? new(x * Spacing.X, level * Spacing.Y) : new(x * Spacing.X, y * Spacing.Y, level * Spacing.Z);
}
