namespace Redundancy.Measures;

/// <summary>One of the smooth functions of which an elastic measure in a scenario is the greatest.</summary>
/// <param name="Kind">What it is, such as "Tension". With the index, it names the piece within its scenario.</param>
/// <param name="Index">The column of B, or the displacement component.</param>
/// <param name="Family">Pieces of one kind and family follow the areas in much the same way.</param>
/// <param name="Value">Its value, in the measure's unit.</param>
internal readonly record struct Piece(string Kind, int Index, int Family, double Value)
{
    /// <summary>The value per unit of the column's elongation, or of the component.</summary>
    public double Factor { get; init; }

    /// <summary>The factor goes with this power of the variable that <see cref="Family"/> then names.</summary>
    public double AreaPower { get; init; }
}

/// <summary>How a piece follows the variables. The parts are those of a <see cref="Row"/>.</summary>
internal sealed record Derivatives(double[] Gradient, Action<double[][], double> AddCurvature, double? Intercept);
