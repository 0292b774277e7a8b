namespace Redundancy;

/// <summary>The settings of a <see cref="Calculation"/>, and the entries of its title block.</summary>
public sealed record CalculationOptions : SolveOptions
{
    private readonly IReadOnlyList<Requirement>? requirements;

    /// <summary>
    /// What is checked. By default it is what a least-volume design was made for, or else the model's requirements, or
    /// else a load factor of 1. The page says when that last default was used.
    /// </summary>
    public IReadOnlyList<Requirement>? Requirements
    {
        get => requirements;
        init => requirements = ListText.Printable(value);
    }

    /// <summary>The project. Null leaves room to write it by hand, as it does for the author and the checker.</summary>
    public string? Project { get; init; }

    /// <summary>Who made the calculation.</summary>
    public string? Author { get; init; }

    /// <summary>Who is to check it.</summary>
    public string? Checker { get; init; }

    /// <summary>Its date; today by default. With a date, the same input gives the same page, byte for byte.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>
    /// Whether every table is listed in full. Otherwise a long one gives groups or the rows that govern, and says so.
    /// </summary>
    public bool FullListing { get; init; }

    /// <summary>
    /// The snap that gave the model, if one did. The page then names its input, and lists what moved.
    /// </summary>
    public SnapResult? Snap { get; init; }
}
