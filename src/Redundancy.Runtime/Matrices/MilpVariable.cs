using Redundancy.Statics;

namespace Redundancy;

/// <summary>What one variable of the worst-case MILP stands for.</summary>
public sealed class MilpVariable
{
    private MilpVariable(MilpVariableKind kind) => Kind = kind;

    /// <summary>Its kind.</summary>
    public MilpVariableKind Kind { get; }

    /// <summary>The freedom of a node that a movement is; else null.</summary>
    public DegreeOfFreedom? Freedom { get; private init; }

    /// <summary>The member that stretches or shortens, or within which a movement is; else null.</summary>
    public Member? Member { get; private init; }

    /// <summary>The event that a binary chooses, or that must be chosen for this stretch or shortening.</summary>
    public DamageEvent? Event { get; private init; }

    /// <summary>Its kind and what it is of.</summary>
    public override string ToString() =>
        (Member, Event) switch
        {
            (null, null) => $"{Kind} of {Freedom}",
            (null, _) => $"{Kind} {Event}",
            (_, null) => $"{Kind} of {Member}",
            _ => $"{Kind} of {Member} after {Event}",
        };

    /// <summary>The variables in the order of <see cref="WorstCaseProgram"/>.</summary>
    /// <param name="model">The model that the user has.</param>
    /// <param name="assembly">That of the program, which for a frame is on fibres.</param>
    internal static IEnumerable<MilpVariable> AllOf(TrussModel model, Assembly assembly)
    {
        MilpVariable[] StretchAndShortening(int column, DamageEvent? damage) =>
            [
                new(MilpVariableKind.Stretch) { Member = model.Members[assembly.MemberOf[column]], Event = damage },
                new(MilpVariableKind.Shortening) { Member = model.Members[assembly.MemberOf[column]], Event = damage },
            ];

        return
        [
            .. from freedom in DegreeOfFreedom.AllOf(model.Structure)
            select new MilpVariable(MilpVariableKind.Movement) { Freedom = freedom },
            .. from member in model.Members
            from row in Enumerable.Range(0, assembly.Elements[member.Index].InnerRowCount)
            select new MilpVariable(MilpVariableKind.Movement) { Member = member },
            .. Enumerable.Range(0, assembly.ColumnCount).SelectMany(column => StretchAndShortening(column, null)),
            .. from damage in model.Events
            from column in assembly.ColumnsOf(damage.MemberIndices)
            from variable in StretchAndShortening(column, damage)
            select variable,
            .. model.Events.Select(damage => new MilpVariable(MilpVariableKind.Event) { Event = damage }),
        ];
    }
}

/// <summary>The kinds of <see cref="MilpVariable"/>.</summary>
public enum MilpVariableKind
{
    /// <summary>
    /// A part of the collapse mechanism, from −1 to 1. A rotation is multiplied by the mean length of the members.
    /// </summary>
    Movement,

    /// <summary>The plastic stretch of a bar, or of a fibre or a mode of a beam.</summary>
    Stretch,

    /// <summary>The same for shortening.</summary>
    Shortening,

    /// <summary>A binary, which is 1 where its event happens.</summary>
    Event,
}
