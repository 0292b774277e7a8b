using System.Text.Json.Serialization;

namespace Redundancy.Cli.Tests.Serializing;

/// <summary>
/// What a native program serializes with. This project sees only the library's public names, as a user's does. The
/// types that are not listed are reached from those that are.
/// </summary>
[JsonSerializable(typeof(BillLine))]
[JsonSerializable(typeof(Calculation))]
[JsonSerializable(typeof(CalculationOptions))]
[JsonSerializable(typeof(CalculixDeck))]
[JsonSerializable(typeof(CollapseResult))]
[JsonSerializable(typeof(CollapseStep))]
[JsonSerializable(typeof(CollapseWorstCaseResult))]
[JsonSerializable(typeof(CriticalityResult))]
[JsonSerializable(typeof(CustomWorstCaseResult))]
[JsonSerializable(typeof(DeflectedShape))]
[JsonSerializable(typeof(DesignResult))]
[JsonSerializable(typeof(DxfOptions))]
[JsonSerializable(typeof(ElasticResult))]
[JsonSerializable(typeof(ElasticWorstCaseResult))]
[JsonSerializable(typeof(EnvelopeResult))]
[JsonSerializable(typeof(FigureOptions))]
[JsonSerializable(typeof(Finding))]
[JsonSerializable(typeof(FrameForces))]
[JsonSerializable(typeof(Iteration))]
[JsonSerializable(typeof(Job))]
[JsonSerializable(typeof(LayoutOptions))]
[JsonSerializable(typeof(LimitResult))]
[JsonSerializable(typeof(MemberCriticality))]
[JsonSerializable(typeof(MemberEnvelope))]
[JsonSerializable(typeof(MilpData))]
[JsonSerializable(typeof(NastranOptions))]
[JsonSerializable(typeof(NodeMove))]
[JsonSerializable(typeof(PartList<CrossSection>))]
[JsonSerializable(typeof(PartList<DamageEvent>))]
[JsonSerializable(typeof(PartList<LoadAction>))]
[JsonSerializable(typeof(PartList<LoadCase>))]
[JsonSerializable(typeof(PartList<Material>))]
[JsonSerializable(typeof(PartList<Member>))]
[JsonSerializable(typeof(PartList<Node>))]
[JsonSerializable(typeof(PlasticHinge))]
[JsonSerializable(typeof(RatingResult))]
[JsonSerializable(typeof(ReactionEnvelope))]
[JsonSerializable(typeof(Report))]
[JsonSerializable(typeof(ReportTable))]
[JsonSerializable(typeof(ReportView))]
[JsonSerializable(typeof(RequirementResult))]
[JsonSerializable(typeof(RequirementsResult))]
[JsonSerializable(typeof(ScenarioMatrices))]
[JsonSerializable(typeof(SolveOptions))]
[JsonSerializable(typeof(SolveProgress))]
[JsonSerializable(typeof(StabilityResult))]
[JsonSerializable(typeof(StabilityWorstCaseResult))]
[JsonSerializable(typeof(TrussBuilder))]
[JsonSerializable(typeof(TrussModel))]
[JsonSerializable(typeof(Units))]
[JsonSerializable(typeof(WorstCaseMilp))]
[JsonSerializable(typeof(WorstCaseResult))]
internal sealed partial class UserContext : JsonSerializerContext;

/// <summary>A user's own type.</summary>
internal sealed record Job(TrussModel Model, TrussVector? Offset, List<WorstCaseResult> Results);
