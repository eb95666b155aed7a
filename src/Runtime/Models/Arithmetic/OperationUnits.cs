using UncGen.Units;

namespace UncGen;

/// <summary>Finds the unit rule of an operation on columns. It may depend on a row's exact factor of 2π, or its exponent.</summary>
internal static class OperationUnits
{
    /// <summary>The outcome that all rows have; null where they differ.</summary>
    /// <param name="operation">Its name in <see cref="ModelUnitRules"/>.</param>
    /// <param name="left">The first operand.</param>
    /// <param name="right">The second, or the first again. A column has one or more rows.</param>
    public static UnitOutcome? OfAllRows(string operation, FormulaNode left, FormulaNode right)
    {
        var leftUnit = left.Unit.Spec;
        var rightUnit = right.Unit.Spec;
        bool readsRight = rightUnit.IsOne || operation == nameof(Math.Pow);
        bool readsLeft = leftUnit.IsOne && operation == "*";
        if (!(readsLeft || readsRight) || !ModelUnitRules.ReadsNumbers(operation, leftUnit, rightUnit))
        {
            return ModelUnitRules.Apply(operation, leftUnit, rightUnit, leftNumber: null, rightNumber: null);
        }

        var numbers = ColumnFormula.Computed(readsRight ? right : left).Input;
        var values = numbers.Values;
        var sigmas = numbers.Sigmas;
        double? number = ExactNumberAt(0);
        var outcome = OutcomeFor(number);
        int rows = numbers.Column?.Count ?? 1;
        for (int row = 1; row < rows && outcome.Unit is not null; row++)
        {
            double? previous = number;
            number = ExactNumberAt(row);
            if (number != previous && OutcomeFor(number) != outcome)
            {
                return null;
            }
        }

        return outcome;

        double? ExactNumberAt(int row) => sigmas[row] == 0 ? values[row] : null;

        UnitOutcome OutcomeFor(double? exact) =>
            ModelUnitRules.Apply(operation, leftUnit, rightUnit, readsRight ? null : exact, readsRight ? exact : null);
    }
}
