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
        use.Surroundings().Any(operation => AreSame(Guarded(operation, use), value.Result));

    /// <summary>The result that an operation tests in a way that tells a collapse from a pass, if any.</summary>
    private static IOperation? Guarded(IOperation operation, IOperation use)
    {
        if (Comparisons.Of(operation) is { SeeksFailure: false } pass)
            return Shields(operation.Conjunction(), use) || HasSameLimit(pass, use) ? pass.Value.Result : null;
        return operation switch
        {
            IInvocationOperation { TargetMethod.Name: "Meets" or "MeetsRequirements" } verdict => verdict.Instance,
            IPropertyReferenceOperation { Property.Name: "Status" } read when TellsCollapse(read) => read.Instance,
            _ => ResultValue.Of(TestedForNull(operation))?.Result,
        };
    }

    /// <summary>
    /// Whether a test that a collapse fails must hold for the use to count, or is itself a verdict or a filter. One
    /// that only picks out the very strong, beside the test for the weak, leaves a collapse between the two.
    /// </summary>
    private static bool Shields(IOperation condition, IOperation use) =>
        condition.Parent switch
        {
            IUnaryOperation or INegatedPatternOperation or IReturnOperation => true,
            IConditionalOperation choice when use.AncestorsAndSelf().Contains(choice.WhenTrue) => true,
            _ => condition.IsAsserted() || use.AncestorsAndSelf().Contains(condition),
        };

    /// <summary>Tests of both sides of one limit leave just the collapse as a third case.</summary>
    private static bool HasSameLimit(Comparison pass, IOperation use) =>
        Comparisons.Of(use)?.Limit.Syntax.ToString() == pass.Limit.Syntax.ToString();

    private static IOperation? TestedForNull(IOperation operation) =>
        operation switch
        {
            IBinaryOperation test when test.RightOperand.IsNull() => test.LeftOperand,
            IBinaryOperation test when test.LeftOperand.IsNull() => test.RightOperand,
            IPropertyReferenceOperation { Property.Name: "HasValue" } test => test.Instance,
            IConstantPatternOperation pattern when pattern.Value.IsNull() => pattern.Subject(),
            IRecursivePatternOperation or ITypePatternOperation => operation.Subject(),
            IDeclarationPatternOperation { MatchesNull: false } => operation.Subject(),
            ISingleValueCaseClauseOperation { Parent.Parent: ISwitchOperation choice } clause
                when clause.Value.IsNull() => choice.Value,
            IIsTypeOperation test => test.ValueOperand,
            ICoalesceOperation test when test.WhenNull.Unconverted() is IThrowOperation => test.Value,
            _ => operation.Callee() is "NotNull" or "IsNotNull" ? operation.Unconverted() : null,
        };

    /// <summary>Whether a status is held against one that a collapse differs from, and is not just printed.</summary>
    private static bool TellsCollapse(IPropertyReferenceOperation status)
    {
        var test = status.AncestorsAndSelf().FirstOrDefault(IsTest);
        var constants = test?.Descendants().OfType<IFieldReferenceOperation>() ?? [];
        return constants.Any(each => each.Field is { Type.Name: "ResultStatus", Name: "Solved" or "Collapsed" });
    }

    private static bool IsTest(IOperation operation) =>
        operation is IBinaryOperation or IIsPatternOperation or IPropertySubpatternOperation or IInvocationOperation
        || operation is ISwitchOperation or ISwitchExpressionOperation;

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
        result switch
        {
            IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol owner } => owner.MethodKind
                == MethodKind.AnonymousFunction,
            ILocalReferenceOperation variable => variable.Local.IsForEach,
            _ => false,
        };
}
