namespace Redundancy.Statics;

/// <summary>A resistance that is linear in the area: Slope × area + Offset.</summary>
internal readonly record struct Line(double Slope, double Offset)
{
    public double At(double area) => Slope * area + Offset;
}

/// <summary>The Euler load of a column, over the partial factor.</summary>
/// <param name="Coefficient">The load at an area of 1.</param>
/// <param name="Power">
/// The power of the area in the second moment: 0 where that is given, 1 for a beam, and 2 where it is k·A².
/// </param>
internal readonly record struct BucklingLoad(double Coefficient, int Power)
{
    public BucklingCurve Curve { get; init; }

    /// <summary>Whether it comes from a named section, which keeps its shape when it is damaged.</summary>
    public bool IsOfSection { get; init; }

    /// <summary>Whether a code's curve reduces the resistance below both yield and the Euler load.</summary>
    public bool IsCurved => Curve != BucklingCurve.Euler;

    /// <summary>Whether the second moment is k·A², as that of similar sections is.</summary>
    public bool IsSquare => Power == 2;

    /// <summary>Whether the slenderness is the same at any area, so that the resistance goes with the area.</summary>
    public bool IsProportional => Power == 1;

    /// <summary>Whether the resistance is the lesser of yield and a line, which a linear program can state.</summary>
    public bool IsLinear => IsProportional || (Power == 0 && !IsCurved);

    public double At(double area) =>
        Power switch
        {
            0 => Coefficient,
            1 => Coefficient * area,
            _ => Coefficient * area * area,
        };

    /// <summary>Damage scales I by the share that is left, but the k·A² of a shape factor by its square.</summary>
    public BucklingLoad Damaged(double share) =>
        this with
        {
            Coefficient = IsSquare && !IsOfSection ? Coefficient * share * share : Coefficient * share,
        };
}

/// <summary>
/// The resistances and the stiffness of one column of B, as functions of its member's undamaged area. They are in the
/// model's force and length units. Damage gives another section, so no analysis needs to know what damage does.
/// </summary>
/// <param name="TensionPerArea">The yield force in tension, per area.</param>
/// <param name="CompressionPerArea">The yield force in compression, per area; zero for a cable.</param>
/// <param name="StiffnessPerArea">Force per elongation, per area; zero where the material has no modulus.</param>
/// <param name="Buckling">A second limit on compression, if there is one.</param>
internal readonly record struct Section(
    double TensionPerArea,
    double CompressionPerArea,
    double StiffnessPerArea,
    BucklingLoad? Buckling = null
)
{
    /// <summary>A limit on tension that does not follow the area, as of a connection.</summary>
    public double? TensionCap { get; init; }

    /// <summary>The same for compression.</summary>
    public double? CompressionCap { get; init; }

    /// <summary>Whether damage has left nothing of it.</summary>
    public bool IsLost => TensionPerArea == 0;

    /// <summary>Whether it can pull but not push.</summary>
    public bool IsCable => CompressionPerArea == 0 && !IsLost;

    public double Tension(double area) => Math.Min(TensionPerArea * area, TensionCap ?? double.PositiveInfinity);

    /// <summary>The resistance of the member itself, or that of its connection if that is less.</summary>
    public double Compression(double area) => Math.Min(Uncapped(area), CompressionCap ?? double.PositiveInfinity);

    public double Stiffness(double area) => StiffnessPerArea * area;

    /// <summary>Whether buckling comes before yield.</summary>
    public bool Buckles(double area) => Uncapped(area) < CompressionPerArea * area;

    /// <summary>A line below the buckling load, which restricts designs near an area as little as possible.</summary>
    public Line BucklingTangent(double area)
    {
        var load = Buckling ?? throw new InvalidOperationException("The section does not buckle.");
        if (IsLost)
            return default;
        if (load.IsProportional)
            return new Line(Uncapped(1), 0);
        if (!load.IsSquare)
            return new Line(0, load.Coefficient);

        // Above the area at which yield takes over, the tangent at that area is the least restrictive.
        double at = Math.Min(area, CompressionPerArea / load.Coefficient);
        return new Line(2 * load.Coefficient * at, -load.Coefficient * at * at);
    }

    /// <summary>The same section over a greater length, at which it keeps a share of its buckling load.</summary>
    public Section WithBucklingShare(double share) =>
        this with
        {
            Buckling = Buckling is { } load ? load with { Coefficient = load.Coefficient * share } : null,
        };

    /// <summary>What is left when damage leaves a share of the area.</summary>
    public Section Damaged(double share) =>
        new(TensionPerArea * share, CompressionPerArea * share, StiffnessPerArea * share, Buckling?.Damaged(share))
        {
            TensionCap = TensionCap * share,
            CompressionCap = CompressionCap * share,
        };

    /// <summary>The power of the area with which <see cref="Uncapped"/> grows, near an area above zero.</summary>
    public double AreaPower(double area)
    {
        if (Buckling is not { } load)
            return 1;
        double steepness = ColumnCurves.Steepness(load.Curve, CompressionPerArea * area / load.At(area));
        return 1 + (load.Power - 1) * steepness;
    }

    /// <summary>The yield force in compression, reduced for buckling.</summary>
    public double Uncapped(double area)
    {
        double yieldForce = CompressionPerArea * area;
        if (Buckling is not { } load)
            return yieldForce;
        double euler = load.At(area);
        if (load.Curve == BucklingCurve.Euler || euler == 0)
            return Math.Min(yieldForce, euler);
        return yieldForce * ColumnCurves.Reduction(load.Curve, yieldForce / euler);
    }
}
