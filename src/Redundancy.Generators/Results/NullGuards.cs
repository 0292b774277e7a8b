using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Redundancy.Generators.Results;

/// <summary>
/// Tells whether a method sees to the collapse of a result anywhere. It follows no flow of control: an author who tests
/// for a collapse at all has thought of it, and a warning would only be noise.
/// </summary>
internal static class NullGuards
{
    public static bool Cover(ResultValue value, IOperation use) =>
        use.Surroundings().SelectMany(Guarded).Any(result => AreSame(result, value.Result));

    /// <summary>The results that an operation tests in a way that tells a collapse from a pass.</summary>
    private static IEnumerable<IOperation?> Guarded(IOperation operation)
    {
        if (Comparisons.Of(operation) is { SeeksFailure: false } failSafe)
            yield return failSafe.Value.Result;
        if (ResultValue.Of(TestedForNull(operation)) is { } tested)
            yield return tested.Result;
        if (operation is IInvocationOperation { TargetMethod.Name: "Meets" or "MeetsRequirements" } verdict)
            yield return verdict.Instance;
        if (operation is IPropertyReferenceOperation { Property.Name: "Status" } status && TellsCollapse(status))
            yield return status.Instance;
    }

    private static IOperation? TestedForNull(IOperation operation) =>
        operation switch
        {
            IBinaryOperation test when test.RightOperand.IsNull() => test.LeftOperand,
            IBinaryOperation test when test.LeftOperand.IsNull() => test.RightOperand,
            IPropertyReferenceOperation { Property.Name: "HasValue" } test => test.Instance,
            IConstantPatternOperation pattern when pattern.Value.IsNull() => pattern.Subject(),
            IRecursivePatternOperation
            or ITypePatternOperation
            or IDeclarationPatternOperation { MatchesNull: false } => operation.Subject(),
            ISingleValueCaseClauseOperation { Parent.Parent: ISwitchOperation choice } clause
                when clause.Value.IsNull() => choice.Value,
            IIsTypeOperation test => test.ValueOperand,
            ICoalesceOperation { WhenNull: var other } test when other.Unconverted() is IThrowOperation => test.Value,
            IArgumentOperation
            {
                Parent: IInvocationOperation { TargetMethod.Name: "NotNull" or "IsNotNull" }
            } asserted => asserted.Value.Unconverted(),
            _ => null,
        };

    /// <summary>Whether a status is held against one that a collapse differs from, and is not just printed.</summary>
    private static bool TellsCollapse(IPropertyReferenceOperation status)
    {
        var test = status
            .AncestorsAndSelf()
            .FirstOrDefault(each =>
                each
                    is IBinaryOperation
                        or IIsPatternOperation
                        or IPropertySubpatternOperation
                        or IInvocationOperation
                        or ISwitchOperation
                        or ISwitchExpressionOperation
            );
        return test is not null
            && test.Descendants()
                .Any(each =>
                    each
                        is IFieldReferenceOperation
                        {
                            Field: { ContainingType.Name: "ResultStatus", Name: "Solved" or "Collapsed" }
                        }
                );
    }

    private static bool AreSame(IOperation? first, IOperation? second)
    {
        var same = SymbolEqualityComparer.Default;
        return (first.Named(), second.Named()) switch
        {
            // One lambda filters or tests the results that another lambda, or a loop, then reads.
            ({ } a, { } b) when IsItem(a) && IsItem(b) => same.Equals(a.Type, b.Type),
            (ILocalReferenceOperation a, ILocalReferenceOperation b) => same.Equals(a.Local, b.Local),
            (IParameterReferenceOperation a, IParameterReferenceOperation b) => same.Equals(a.Parameter, b.Parameter),
            (IMemberReferenceOperation { Instance: { } ofA } a, IMemberReferenceOperation { Instance: { } ofB } b) =>
                same.Equals(a.Member, b.Member) && AreSame(ofA, ofB),
            (IInstanceReferenceOperation, IInstanceReferenceOperation) => true,
            ({ } a, { } b) => a.Syntax.IsEquivalentTo(b.Syntax, topLevel: false),
            _ => false,
        };
    }

    private static bool IsItem(IOperation result) =>
        result
            is IParameterReferenceOperation
                {
                    Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction }
                }
                or ILocalReferenceOperation { Local.IsForEach: true };
}
