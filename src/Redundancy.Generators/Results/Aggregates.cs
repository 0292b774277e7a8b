using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Redundancy.Generators.Results;

/// <summary>Finds the LINQ calls that skip a collapse, or rank it as the best.</summary>
internal static class Aggregates
{
    private const string Advice = "ask each result whether it Meets the limit, or put in a value for null with ??";

    public static Slip? SlipIn(IInvocationOperation call)
    {
        if (!IsLinq(call) || Misled(call.TargetMethod.Name) is not [_, ..] misled)
            return null;
        if (Keys(call).Select(ResultValue.Of).FirstOrDefault(key => key is not null) is not { } value)
            return null;
        if (!misled.Contains(value.BadSide))
            return null;
        string name = call.TargetMethod.Name;
        string effect = IsSorting(name) ? $"which {name} ranks as the best" : $"which {name} skips";
        var place = call.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access }
            ? access.Name
            : call.Syntax;
        return new(value, place.GetLocation(), effect, Advice);
    }

    /// <summary>
    /// The values about which a method misleads. Skipping a collapse is right in a search for the best, and null sorts
    /// as the least, which is right for a factor.
    /// </summary>
    private static BadSide[] Misled(string method) =>
        method switch
        {
            "Min" or "MinBy" => [BadSide.Low, BadSide.Unknown],
            "Max" or "MaxBy" => [BadSide.High, BadSide.Unknown],
            "Average" or "Sum" => [BadSide.Low, BadSide.High, BadSide.Unknown],
            _ => IsSorting(method) ? [BadSide.High] : [],
        };

    private static bool IsSorting(string method) =>
        method is "Order" or "OrderDescending" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending";

    private static bool IsLinq(IInvocationOperation call) =>
        call.TargetMethod.ContainingNamespace is { Name: "Linq", ContainingNamespace.Name: "System" }
        && call.Arguments.Length > 0;

    /// <summary>The expressions that a call works on: what its selector returns, or else its source's items.</summary>
    private static IEnumerable<IOperation?> Keys(IInvocationOperation call) =>
        call.Arguments is [_, var second, ..] && second.Value.Unconverted() is IAnonymousFunctionOperation selector
            ? selector.Body.Operations.OfType<IReturnOperation>().Select(exit => exit.ReturnedValue)
            : Items(call.Arguments[0].Value, followsLocal: true);

    private static IEnumerable<IOperation?> Items(IOperation? source, bool followsLocal) =>
        source?.Unconverted() switch
        {
            IInvocationOperation { TargetMethod.Name: "Select" } call when IsLinq(call) => Keys(call),
            IInvocationOperation { TargetMethod.Name: "ToList" or "ToArray" } call when IsLinq(call) => Items(
                call.Arguments[0].Value,
                followsLocal
            ),
            ITranslatedQueryOperation query => Items(query.Operation, followsLocal),
            IArrayCreationOperation { Initializer: { } items } => items.ElementValues,
            ICollectionExpressionOperation items => items.Elements,
            ILocalReferenceOperation local when followsLocal => Items(local.SoleValue(), followsLocal: false),
            _ => [],
        };
}
