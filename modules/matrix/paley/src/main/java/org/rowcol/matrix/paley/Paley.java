package org.rowcol.matrix.paley;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.MatrixGenerator;
import org.rowcol.core.api.SelectMatrix;
import org.rowcol.core.api.Settings;
import org.rowcol.core.methods.Hadamard;

/** Paley's two constructions of Hadamard matrices from the squares of a finite field. */
@Component
public final class Paley implements MatrixGenerator {
  @Override
  public String name() {
    return "paley";
  }

  @Override
  public String summary() {
    return "Hadamard matrix of order 4, 8, 12, 20, 24, 28 ...";
  }

  @Override
  public SelectMatrix generate(int lines, Settings settings) {
    for (int order = (lines + 3) / 4 * 4; ; order += 4) {
      Optional<IntBinaryOperator> found = hadamard(order);
      if (found.isPresent()) {
        IntBinaryOperator entry = found.get();
        // Each column takes the sign that makes row 0 constant.
        return Hadamard.firstRows(
            lines,
            order,
            (row, column) -> entry.applyAsInt(row, column) * entry.applyAsInt(0, column));
      }
    }
  }

  private static Optional<IntBinaryOperator> hadamard(int order) {
    Optional<IntBinaryOperator> first = FiniteField.ofSize(order - 1).map(Paley::firstKind);
    int half = order / 2 - 1;
    return first.isPresent() || half % 4 != 1
        ? first
        : FiniteField.ofSize(half).map(Paley::secondKind);
  }

  /** Order q + 1 for q = 3 mod 4: the skew conference matrix plus the identity. */
  private static IntBinaryOperator firstKind(FiniteField field) {
    return (row, column) -> row == column ? 1 : conference(field, row, column, -1);
  }

  /**
   * Order 2(q + 1) for q = 1 mod 4: each entry of the symmetric conference matrix grows to 2 × 2.
   */
  private static IntBinaryOperator secondKind(FiniteField field) {
    return (row, column) ->
        row / 2 == column / 2
            ? (row % 2 == 0 && column % 2 == 0 ? 1 : -1)
            : conference(field, row / 2, column / 2, 1) * Hadamard.sylvester(row % 2, column % 2);
  }

  /** An entry off the diagonal. */
  private static int conference(FiniteField field, int row, int column, int firstColumn) {
    if (row == 0 || column == 0) {
      return row == 0 ? 1 : firstColumn;
    }
    return field.differenceIsSquare(column - 1, row - 1) ? 1 : -1;
  }
}
