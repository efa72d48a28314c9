package org.rowcol.matrix.paley;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The field with p^k elements, p odd. An element is a polynomial over GF(p), as digits in base p.
 */
final class FiniteField {
  private final int prime;
  private final int size;
  private final BitSet squares;

  private FiniteField(int prime, int size) {
    this.prime = prime;
    this.size = size;
    // A primitive polynomial exists, and under it the squares are the even powers of x.
    this.squares =
        IntStream.range(1, size)
            .mapToObj(this::evenPowersOfX)
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
  }

  /** Empty unless the size is a power of an odd prime. */
  static Optional<FiniteField> ofSize(int size) {
    if (size < 3 || size % 2 == 0) {
      return Optional.empty();
    }
    int prime = 3;
    while (size % prime != 0) {
      prime += 2;
    }
    int rest = size;
    while (rest % prime == 0) {
      rest /= prime;
    }
    return rest == 1 ? Optional.of(new FiniteField(prime, size)) : Optional.empty();
  }

  boolean differenceIsSquare(int minuend, int subtrahend) {
    return squares.get(addMultiple(minuend, subtrahend, prime - 1));
  }

  /**
   * The even powers of x where x^k = {@code reduction}; empty unless x then generates the field.
   */
  private Optional<BitSet> evenPowersOfX(int reduction) {
    BitSet even = new BitSet(size);
    int power = 1;
    for (int exponent = 0; exponent < size - 1; exponent++) {
      if (exponent > 0 && power == 1) {
        return Optional.empty();
      }
      even.set(power, exponent % 2 == 0);
      power = addMultiple(power * prime % size, reduction, power * prime / size);
    }
    return power == 1 ? Optional.of(even) : Optional.empty();
  }

  /** a + factor·b, digit by digit. */
  private int addMultiple(int a, int b, int factor) {
    int sum = 0;
    for (int place = 1; place < size; place *= prime) {
      sum += (a / place + factor * (b / place)) % prime * place;
    }
    return sum;
  }
}
