using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Redundancy.Generators.Results;

/// <summary>Steps through the compiler's tree of operations.</summary>
internal static class Operations
{
    public static IEnumerable<IOperation> AncestorsAndSelf(this IOperation operation)
    {
        for (var each = operation; each is not null; each = each.Parent)
            yield return each;
    }

    /// <summary>Every operation of the method, or of the top-level statements, in which one stands.</summary>
    public static IEnumerable<IOperation> Surroundings(this IOperation operation) =>
        operation.AncestorsAndSelf().Last().DescendantsAndSelf();

    public static IOperation Unconverted(this IOperation operation) =>
        operation switch
        {
            IConversionOperation conversion => conversion.Operand.Unconverted(),
            IDelegateCreationOperation creation => creation.Target.Unconverted(),
            _ => operation,
        };

    public static bool IsNull(this IOperation operation) =>
        operation.Unconverted().ConstantValue is { HasValue: true, Value: null };

    /// <summary>A test with all the others that must hold along with it.</summary>
    public static IOperation Conjunction(this IOperation test) =>
        test.Parent switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => both.Conjunction(),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => both.Conjunction(),
            IIsPatternOperation match => match.Conjunction(),
            _ => test,
        };

    public static bool IsAsserted(this IOperation condition) => condition.Callee() is "True" or "IsTrue" or "Assert";

    /// <summary>The name of the method to which a value is passed, if it is.</summary>
    public static string? Callee(this IOperation value) =>
        value.Parent is IArgumentOperation { Parent: IInvocationOperation call } ? call.TargetMethod.Name : null;

    /// <summary>The value with which a local is declared; null if it has none, or is assigned again.</summary>
    public static IOperation? SoleValue(this ILocalReferenceOperation reference)
    {
        bool IsIt(ILocalSymbol local) => SymbolEqualityComparer.Default.Equals(local, reference.Local);
        IOperation? value = null;
        foreach (var operation in reference.Surroundings())
        {
            if (operation is IAssignmentOperation { Target: ILocalReferenceOperation target } && IsIt(target.Local))
                return null;
            if (operation is IVariableDeclaratorOperation declarator && IsIt(declarator.Symbol))
                value = declarator.GetVariableInitializer()?.Value;
        }

        return value;
    }

    /// <summary>The whole pattern of which one is a part, through <c>and</c>, <c>or</c> and <c>not</c>.</summary>
    public static IOperation WholePattern(this IOperation pattern) =>
        pattern.Parent is IBinaryPatternOperation or INegatedPatternOperation ? pattern.Parent.WholePattern() : pattern;

    /// <summary>What a pattern is matched against.</summary>
    public static IOperation? Subject(this IOperation pattern) =>
        pattern.WholePattern().Parent switch
        {
            IIsPatternOperation test => test.Value,
            IPropertySubpatternOperation property => property.Member,
            ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => choice.Value,
            IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation choice } => choice.Value,
            _ => null,
        };

    /// <summary>What the unnamed instance in <c>a?.B</c> or in <c>a is { B: … }</c> stands for.</summary>
    public static IOperation? Named(this IOperation? instance) =>
        instance switch
        {
            IConditionalAccessInstanceOperation => instance
                .AncestorsAndSelf()
                .Where(each => each.Parent is IConditionalAccessOperation access && access.WhenNotNull == each)
                .Select(each => ((IConditionalAccessOperation)each.Parent!).Operation)
                .First()
                .Named(),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } => instance
                .AncestorsAndSelf()
                .OfType<IRecursivePatternOperation>()
                .FirstOrDefault()
                ?.Subject()
                .Named(),
            IConditionalAccessOperation access => access.WhenNotNull,
            _ => instance?.Unconverted(),
        };
}
