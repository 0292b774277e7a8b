namespace Redundancy.Plastic.Screening;

/// <summary>A factorized point of the interior point method, and its load factor. It is only read.</summary>
internal sealed record Iterate(InteriorPoint Point, double Level);
