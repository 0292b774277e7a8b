using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Redundancy.Generators.Results;

/// <summary>An expression that is null after a collapse, traced to the result that it comes from.</summary>
/// <param name="Member">The property or method of the result.</param>
/// <param name="Result">The result.</param>
/// <param name="BadSide">Which values of the expression are the bad ones.</param>
internal sealed record ResultValue(ISymbol Member, IOperation? Result, BadSide BadSide)
{
    /// <summary>Ends the trace through locals that, in code with errors, are defined by each other.</summary>
    private const int MostLocals = 8;

    public string Name => Member.Name;

    /// <summary>Looks through conversions, <c>?.</c>, arithmetic and locals that are assigned once.</summary>
    public static ResultValue? Of(IOperation? expression) => Of(expression, MostLocals);

    private static ResultValue? Of(IOperation? expression, int locals)
    {
        if (expression?.Type?.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T)
            return null;
        return expression switch
        {
            IPropertyReferenceOperation property => Of(property.Property, property.Instance),
            IInvocationOperation call => Of(call.TargetMethod, call.Instance),
            IConversionOperation conversion => Of(conversion.Operand, locals),
            IConditionalAccessOperation access => Of(access.WhenNotNull, locals),
            IBinaryOperation arithmetic => Of(arithmetic, locals),
            ILocalReferenceOperation local when locals > 0 => Of(local.SoleValue(), locals - 1),
            _ => null,
        };
    }

    private static ResultValue? Of(ISymbol member, IOperation? result) =>
        ResultProperties.BadSideOf(member) is { } side ? new(member, result, side) : null;

    /// <summary>The other operand is taken to be positive, as a factor of safety or of units is.</summary>
    private static ResultValue? Of(IBinaryOperation arithmetic, int locals)
    {
        if (Of(arithmetic.LeftOperand, locals) is { } left)
            return left;
        var right = Of(arithmetic.RightOperand, locals);
        bool reverses = arithmetic.OperatorKind is BinaryOperatorKind.Divide or BinaryOperatorKind.Subtract;
        return right is not null && reverses ? right with { BadSide = right.BadSide.Opposite() } : right;
    }
}
