using static Redundancy.Definition.Geometry;

namespace Redundancy.Files;

/// <summary>An affine map: where it puts the origin, and the three unit vectors.</summary>
internal sealed record Placement(TrussVector Origin, TrussVector X, TrussVector Y, TrussVector Z)
{
    /// <summary>DXF's bound for an extrusion that counts as near the z axis.</summary>
    private const double NearVertical = 1.0 / 64;

    private const double DegreesPerPi = 180;

    public static Placement World { get; } = new(new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    /// <summary>The object coordinate system of a flat entity, by DXF's arbitrary axis algorithm.</summary>
    public static Placement OfPlane(DxfEntity entity)
    {
        var extrusion = new TrussVector(
            entity.Number(DxfCode.Extrusion),
            entity.Number(DxfCode.Extrusion + DxfCode.ToY),
            entity.Number(DxfCode.Extrusion + DxfCode.ToZ, otherwise: 1)
        );
        if (extrusion.Length is 0 or double.PositiveInfinity)
            throw entity.Malformed($"has an extrusion without a direction");
        var z = Unit(extrusion);
        bool isVertical = Math.Abs(z.X) < NearVertical && Math.Abs(z.Y) < NearVertical;
        var x = Unit(Cross(isVertical ? World.Y : World.Z, z));
        return new Placement(World.Origin, x, Cross(z, x), z);
    }

    /// <summary>Where an INSERT puts the points of its block, for one column and row of its array.</summary>
    public static Placement OfInsert(DxfEntity insert, TrussVector blockBase, int column, int row)
    {
        var (sin, cos) = double.SinCosPi(insert.Number(DxfCode.Rotation) / DegreesPerPi);
        var turned = new Placement(insert.Point(DxfCode.Point), new(cos, sin, 0), new(-sin, cos, 0), World.Z);
        TrussVector Scaled(TrussVector axis, int index) =>
            Scale(axis, insert.Number(DxfCode.Scale + index, otherwise: 1));
        var cell = new TrussVector(
            column * insert.Number(DxfCode.ColumnSpacing),
            row * insert.Number(DxfCode.RowSpacing),
            0
        );
        var scaled = new Placement(cell, Scaled(World.X, 0), Scaled(World.Y, 1), Scaled(World.Z, 2));
        return OfPlane(insert).After(turned).After(scaled).After(World with { Origin = Scale(blockBase, -1) });
    }

    public TrussVector Of(TrussVector point) => Sum(Origin, Turn(point));

    /// <summary>This map, applied to what another gives.</summary>
    public Placement After(Placement inner) => new(Of(inner.Origin), Turn(inner.X), Turn(inner.Y), Turn(inner.Z));

    private TrussVector Turn(TrussVector v) => Sum(Scale(X, v.X), Sum(Scale(Y, v.Y), Scale(Z, v.Z)));
}
