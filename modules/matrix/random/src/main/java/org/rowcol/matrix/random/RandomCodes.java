package org.rowcol.matrix.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.MatrixGenerator;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.SelectMatrix;
import org.rowcol.core.api.Settings;

/** Random codes. Each is the best of several draws: the one least like the codes before it. */
@Component
public final class RandomCodes implements MatrixGenerator {
  private static final int DRAWS = 32;
  private static final Option<Integer> SEED =
      Option.integer("matrix.seed", "The same seed gives the same codes.", 0, Integer.MAX_VALUE, 1);
  private static final Option<Integer> LENGTH =
      Option.integer(
          "matrix.length",
          "The length of a code. Longer codes are nearer to orthogonal.",
          2,
          16384,
          256);

  @Override
  public String name() {
    return "random";
  }

  @Override
  public String summary() {
    return "Random codes, only nearly orthogonal";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SEED, LENGTH);
  }

  @Override
  public boolean orthogonal() {
    return false;
  }

  @Override
  public SelectMatrix generate(int lines, Settings settings) {
    int length = settings.get(LENGTH);
    Random random = new Random(settings.get(SEED));
    List<long[]> codes = new ArrayList<>();
    while (codes.size() < lines) {
      long[] best = draw(random, length);
      int leastLikeness = likeness(best, codes, length);
      for (int draw = 1; draw < DRAWS; draw++) {
        long[] code = draw(random, length);
        int likeness = likeness(code, codes, length);
        if (likeness < leastLikeness) {
          best = code;
          leastLikeness = likeness;
        }
      }
      codes.add(best);
    }
    return new SelectMatrix(
        lines,
        length,
        (line, step) -> (codes.get(line)[step / Long.SIZE] >>> step & 1) == 0 ? 1 : -1);
  }

  private static long[] draw(Random random, int length) {
    long[] code = new long[(length + Long.SIZE - 1) / Long.SIZE];
    Arrays.setAll(code, word -> random.nextLong());
    code[code.length - 1] >>>= code.length * Long.SIZE - length;
    return code;
  }

  /**
   * The largest magnitude of a product with another code, doubled, and odd if the two mostly agree.
   */
  private static int likeness(long[] code, List<long[]> others, int length) {
    int largest = 0;
    for (long[] other : others) {
      int product = length;
      for (int word = 0; word < code.length; word++) {
        product -= 2 * Long.bitCount(code[word] ^ other[word]);
      }
      largest = Math.max(largest, 2 * Math.abs(product) + (product > 0 ? 1 : 0));
    }
    return largest;
  }
}
