namespace Redundancy.Validation;

/// <summary>
/// The largest model that is accepted. Each limit is far above real trusses, and keeps a mistake from exhausting
/// memory.
/// </summary>
internal static class Limits
{
    public const int Nodes = 250_000;
    public const int Members = 500_000;
    public const int Materials = 100_000;
    public const int Actions = 10_000;
    public const int LoadCases = 1_000;
    public const int Requirements = 1_000;
    public const int IdLength = 1_000;

    /// <summary>A design may have a scaled section for each member, beside those that it started from.</summary>
    public const int Sections = 2 * Members;

    /// <summary>The names in all catalogues together.</summary>
    public const int CatalogueEntries = 2_000_000;

    /// <summary>The loads of all load cases, with an action's counted for each use; or of all actions.</summary>
    public const int Loads = 2_000_000;

    /// <summary>Listed events and zones together.</summary>
    public const int Events = 500_000;

    /// <summary>The members of all listed events and zones, counted once per event.</summary>
    public const int EventMembers = 5_000_000;

    /// <summary>Load cases × (nodes + members): each load case holds vectors over both.</summary>
    public const int LoadCasesTimesParts = 10_000_000;

    /// <summary>Zones × members: each zone measures its distance to every member.</summary>
    public const int ZonesTimesMembers = 50_000_000;

    /// <summary>With sizes in this range, no product that an analysis forms can overflow.</summary>
    public const double LargestNumber = 1e30;

    /// <summary>The least value of a quantity that must be positive.</summary>
    public const double SmallestPositive = 1e-30;

    /// <summary>The least size, other than zero, of a quantity that may vanish.</summary>
    public const double SmallestNonzero = 1e-60;
}
