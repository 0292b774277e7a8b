namespace Redundancy;

/// <summary>How the axial force and the bending moments of a beam limit each other.</summary>
public enum Interaction
{
    /// <summary>They share the cross-section, so each lowers what is left for the others.</summary>
    Section,

    /// <summary>Each is limited alone, as in textbooks. This overrates a member that carries both.</summary>
    None,
}
