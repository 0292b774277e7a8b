namespace Redundancy;

/// <summary>Settings of <see cref="TrussModel.Envelope"/>.</summary>
public sealed record EnvelopeOptions : SolveOptions;
