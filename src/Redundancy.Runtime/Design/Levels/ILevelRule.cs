namespace Redundancy.Design.Levels;

/// <summary>How far a search for the greatest factor has come.</summary>
/// <param name="Value">The factor of the best design; zero while there is none.</param>
/// <param name="Bound">No design has a greater factor; null while nothing is proved.</param>
internal readonly record struct Standing(double Value, double? Bound);

/// <summary>Chooses the levels for which <see cref="GreatestFactor"/> finds the least volume.</summary>
internal interface ILevelRule
{
    int MostRounds { get; }

    /// <summary>Null where no level is worth trying.</summary>
    double? First(Standing standing);

    /// <summary>The level after one that has been tried; null to end the search.</summary>
    double? Next(double level, Outcome tried, Standing standing);

    /// <summary>Whether a least volume proves that no design within the volume reaches its level.</summary>
    bool RulesOut(Outcome tried);
}
