namespace Redundancy.Validation;

/// <summary>The rules that attributes, the builder and files share. docs/diagnostics.md describes each one.</summary>
internal static class Rules
{
    public static readonly Rule UnknownNode = new("RED010", Severity.Error, "Unknown node");
    public static readonly Rule UnknownMaterial = new("RED011", Severity.Error, "Unknown material");
    public static readonly Rule UnknownLoadCase = new("RED012", Severity.Error, "Unknown load case");
    public static readonly Rule UnknownMember = new("RED013", Severity.Error, "Unknown member");
    public static readonly Rule WrongKind = new("RED014", Severity.Error, "Reference to the wrong kind of part");
    public static readonly Rule DuplicateId = new("RED015", Severity.Error, "Duplicate id");
    public static readonly Rule InvalidId = new("RED016", Severity.Error, "Missing or invalid id");
    public static readonly Rule MissingMaterial = new("RED017", Severity.Error, "Missing material");
    public static readonly Rule MisspeltGroup = new("RED018", Severity.Warning, "Group may be misspelt");
    public static readonly Rule ListedTwice = new("RED019", Severity.Warning, "Listed twice");

    public static readonly Rule Empty = new("RED020", Severity.Error, "Nothing to analyse");
    public static readonly Rule OutOfRange = new("RED021", Severity.Error, "Value out of range");
    public static readonly Rule MixedDimensions = new("RED022", Severity.Error, "Mixed 2D and 3D");
    public static readonly Rule ContradictoryBounds = new(
        "RED023",
        Severity.Error,
        "Area bounds contradict each other"
    );
    public static readonly Rule VolumeTooSmall = new("RED024", Severity.Error, "Area bounds contradict the volume");
    public static readonly Rule AreaOutsideBounds = new("RED025", Severity.Warning, "Area outside its bounds");
    public static readonly Rule MissingModulus = new("RED026", Severity.Error, "Missing Young's modulus");
    public static readonly Rule MissingUnitWeight = new("RED027", Severity.Error, "Missing unit weight");
    public static readonly Rule SuspectUnits = new("RED028", Severity.Warning, "Value suggests wrong units");
    public static readonly Rule BucklingSection = new("RED029", Severity.Error, "Buckling needs one section property");
    public static readonly Rule NoEffect = new("RED030", Severity.Warning, "Setting has no effect");
    public static readonly Rule NoDamage = new("RED031", Severity.Warning, "Damage reaches no member");
    public static readonly Rule TooLarge = new("RED032", Severity.Error, "Model too large");

    public static readonly Rule ZeroLength = new("RED040", Severity.Error, "Member has no length");
    public static readonly Rule CoincidentNodes = new("RED041", Severity.Warning, "Coincident nodes");
    public static readonly Rule DuplicateMember = new("RED042", Severity.Warning, "Two members on one pair of nodes");
    public static readonly Rule MemberThroughNode = new("RED043", Severity.Warning, "Member passes through a node");
    public static readonly Rule UnconnectedNode = new("RED044", Severity.Warning, "Unconnected node");
    public static readonly Rule UnconnectedPart = new("RED045", Severity.Warning, "Unconnected part");

    public static readonly Rule NoSupports = new("RED050", Severity.Error, "No supports");
    public static readonly Rule DrivenMechanism = new("RED051", Severity.Error, "A load drives a mechanism");
    public static readonly Rule UndrivenMechanism = new("RED052", Severity.Warning, "Mechanism that no load drives");
    public static readonly Rule NoVariableLoad = new("RED053", Severity.Warning, "No variable load");
    public static readonly Rule LoadOnSupport = new("RED054", Severity.Warning, "Load goes straight into a support");
    public static readonly Rule NearMechanism = new("RED055", Severity.Warning, "Nearly a mechanism");

    public static readonly Rule NoLoadPath = new("RED060", Severity.Warning, "Damage leaves a load without a path");
    public static readonly Rule CutShort = new("RED061", Severity.Info, "Check cut short");
    public static readonly Rule NearlyFlatJoint = new("RED065", Severity.Warning, "Joint is nearly straight or flat");

    public static readonly Rule MemberLossOff = new("RED110", Severity.Warning, "Member loss is switched off");
    public static readonly Rule OnlyListedMembers = new("RED111", Severity.Info, "Only the listed members are lost");
    public static readonly Rule ProtectedJoint = new("RED112", Severity.Warning, "Joint has no unprotected member");
    public static readonly Rule LimitIsARatio = new("RED113", Severity.Warning, "Limit is a ratio");
    public static readonly Rule DisplacementUnit = new(
        "RED114",
        Severity.Warning,
        "Displacement limit suggests a wrong unit"
    );
    public static readonly Rule CoordinateUnit = new("RED115", Severity.Warning, "Coordinates suggest a wrong unit");
    public static readonly Rule AreaUnit = new("RED116", Severity.Warning, "Areas suggest a wrong unit");
    public static readonly Rule VolumeUnit = new("RED117", Severity.Warning, "Volume suggests a wrong unit");
    public static readonly Rule SecondMomentTooSmall = new(
        "RED118",
        Severity.Warning,
        "Second moment below that of a round bar"
    );
    public static readonly Rule SecondMomentTooLarge = new(
        "RED119",
        Severity.Warning,
        "Second moment above that of any section"
    );
    public static readonly Rule PartialBuckling = new("RED120", Severity.Warning, "Only some struts can buckle");
    public static readonly Rule SlenderSection = new("RED150", Severity.Warning, "Section can buckle locally");
    public static readonly Rule TwistingUnchecked = new("RED151", Severity.Warning, "Twisting is not checked");
    public static readonly Rule AxisUnchecked = new("RED152", Severity.Warning, "Section lacks a second moment");
    public static readonly Rule BucklingLengthUnit = new(
        "RED153",
        Severity.Warning,
        "Buckling length suggests a wrong unit"
    );
    public static readonly Rule GravityAsAcceleration = new(
        "RED121",
        Severity.Warning,
        "Self-weight given as an acceleration"
    );
    public static readonly Rule GravityUpward = new("RED122", Severity.Warning, "Gravity points upward");
    public static readonly Rule NoSelfWeight = new("RED123", Severity.Warning, "Unit weight without self-weight");
    public static readonly Rule MisspeltLoadCase = new("RED124", Severity.Warning, "Load case may be misspelt");
    public static readonly Rule ActionsAsCases = new(
        "RED125",
        Severity.Warning,
        "Actions given as separate load cases"
    );

    public static readonly Rule UnknownSection = new("RED130", Severity.Error, "Unknown section");
    public static readonly Rule UnknownAction = new("RED131", Severity.Error, "Unknown action");
    public static readonly Rule UnknownGroup = new("RED132", Severity.Error, "Unknown group");
    public static readonly Rule UnusedAction = new("RED133", Severity.Warning, "Unused action");
    public static readonly Rule StatedTwice = new("RED134", Severity.Error, "Values exclude each other");
    public static readonly Rule SectionDimensions = new("RED135", Severity.Error, "Missing or superfluous dimension");
    public static readonly Rule ImpossibleSection = new("RED136", Severity.Error, "Impossible section");
    public static readonly Rule SectionUnit = new("RED137", Severity.Warning, "Section suggests a wrong unit");
    public static readonly Rule SectionOverridden = new("RED138", Severity.Warning, "Member overrides its section");
    public static readonly Rule PartialFactorBelowOne = new("RED139", Severity.Warning, "Partial factor below 1");
    public static readonly Rule DamageCapped = new("RED140", Severity.Warning, "Stated damage is not analysed");
    public static readonly Rule WeightTwice = new("RED141", Severity.Warning, "Self-weight counted twice");

    public static readonly Rule BeamWithoutSection = new("RED160", Severity.Error, "Beam has no section");
    public static readonly Rule MissingProperty = new("RED161", Severity.Error, "Section lacks a property");
    public static readonly Rule NoPlasticData = new("RED162", Severity.Warning, "Section gives no load factor");
    public static readonly Rule UpAlongMember = new("RED163", Severity.Error, "Up lies along the member");
    public static readonly Rule MomentOnPin = new("RED164", Severity.Error, "Moment on a pin");
    public static readonly Rule CableAsBeam = new("RED165", Severity.Error, "Cable cannot bend");
    public static readonly Rule LeaningColumn = new("RED166", Severity.Warning, "A lean turns a column's section");

    public static IReadOnlyList<Rule> All { get; } =
    [
        UnknownNode,
        UnknownMaterial,
        UnknownLoadCase,
        UnknownMember,
        WrongKind,
        DuplicateId,
        InvalidId,
        MissingMaterial,
        MisspeltGroup,
        ListedTwice,
        Empty,
        OutOfRange,
        MixedDimensions,
        ContradictoryBounds,
        VolumeTooSmall,
        AreaOutsideBounds,
        MissingModulus,
        MissingUnitWeight,
        SuspectUnits,
        BucklingSection,
        NoEffect,
        NoDamage,
        TooLarge,
        ZeroLength,
        CoincidentNodes,
        DuplicateMember,
        MemberThroughNode,
        UnconnectedNode,
        UnconnectedPart,
        NoSupports,
        DrivenMechanism,
        UndrivenMechanism,
        NoVariableLoad,
        LoadOnSupport,
        NearMechanism,
        NoLoadPath,
        CutShort,
        NearlyFlatJoint,
        MemberLossOff,
        OnlyListedMembers,
        ProtectedJoint,
        LimitIsARatio,
        DisplacementUnit,
        CoordinateUnit,
        AreaUnit,
        VolumeUnit,
        SecondMomentTooSmall,
        SecondMomentTooLarge,
        PartialBuckling,
        GravityAsAcceleration,
        GravityUpward,
        NoSelfWeight,
        MisspeltLoadCase,
        ActionsAsCases,
        UnknownSection,
        UnknownAction,
        UnknownGroup,
        UnusedAction,
        StatedTwice,
        SectionDimensions,
        ImpossibleSection,
        SectionUnit,
        SectionOverridden,
        PartialFactorBelowOne,
        DamageCapped,
        WeightTwice,
        SlenderSection,
        TwistingUnchecked,
        AxisUnchecked,
        BucklingLengthUnit,
        BeamWithoutSection,
        MissingProperty,
        NoPlasticData,
        UpAlongMember,
        MomentOnPin,
        CableAsBeam,
        LeaningColumn,
    ];
}
