using UncGen.Units;

namespace UncGen;

/// <summary>Finds the unit rule of an operation on columns. It may depend on a row's factor of 2π, or on its exponent.</summary>
internal static class OperationUnits
{
    /// <summary>The outcome that serves all rows; null where there is none.</summary>
    /// <param name="operation">Its name in <see cref="ModelUnitRules"/>.</param>
    /// <param name="left">The first operand.</param>
    /// <param name="right">The second, or the first again. A column has one or more rows.</param>
    public static UnitOutcome? OfAllRows(string operation, FormulaNode left, FormulaNode right)
    {
        var leftUnit = left.Unit.Spec;
        var rightUnit = right.Unit.Spec;
        if (operation is "*" or "/" && UnitAlgebra.ReadsFactor(leftUnit, rightUnit, divides: operation == "/"))
        {
            return OfProductWithRate(operation, left, right);
        }

        if (operation == nameof(Math.Pow) && ModelUnitRules.ReadsNumbers(operation, leftUnit, rightUnit))
        {
            return OfPower(leftUnit, right);
        }

        return ModelUnitRules.Apply(operation, leftUnit, rightUnit, leftNumber: null, rightNumber: null);
    }

    private static UnitOutcome? OfPower(UnitSpec unit, FormulaNode exponent)
    {
        var numbers = ColumnFormula.Computed(exponent).Input;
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

        UnitOutcome OutcomeFor(double? exact) => ModelUnitRules.Apply(nameof(Math.Pow), unit, exponent.Unit.Spec, leftNumber: null, exact);
    }

    /// <summary>The first row decides whether the column may hold 2π, as it does for a column that is made of single values.</summary>
    private static UnitOutcome? OfProductWithRate(string operation, FormulaNode left, FormulaNode right)
    {
        var operand = UnitAlgebra.FactorIsOnTheRight(left.Unit.Spec, right.Unit.Spec) ? right : left;
        var numbers = ColumnFormula.Computed(operand).Input;
        var values = numbers.Values;
        var sigmas = numbers.Sigmas;
        var factor = FactorAt(0);
        var outcome = OutcomeFor(factor);

        // Only an exact pure number can give a row another symbol.
        int rows = operand.Unit.Spec.IsOne ? numbers.Column?.Count ?? 1 : 1;
        for (int row = 1; row < rows && outcome.Unit is not null; row++)
        {
            var previous = factor;
            factor = sigmas[row] == 0 ? FactorAt(row) : RateFactor.Other;
            if (factor != previous && OutcomeFor(factor).Unit?.Symbol != outcome.Unit.Symbol)
            {
                return null;
            }
        }

        return outcome;

        RateFactor FactorAt(int row) => RateFactor.Of(values[row], operand.Unit.Spec, isExact: sigmas[row] == 0, operation == "/");

        UnitOutcome OutcomeFor(RateFactor ofRow) => ModelUnitRules.Apply(operation, left.Unit.Spec, right.Unit.Spec, ofRow);
    }
}
