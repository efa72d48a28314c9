package org.rowcol.core.pipeline;

import java.util.Arrays;

/**
 * Bit-slices a {@link SumRule}. It counts the lines where data and select vector differ, for 64
 * columns and seven lines at a time; the count is the column's code.
 */
final class SumEncoder extends ColumnEncoder {
  private static final int GROUP = 7;
  private static final byte[] NO_CODES = new byte[0];

  /** The most lines, in whole groups, whose count fits in a byte. */
  private static final int LINES_PER_BYTE = (MOST_CODES - 1) / GROUP * GROUP;

  private final double[] valueOfCount;
  private final byte[] counts;
  private final int[] offsets = new int[GROUP];
  private final long[] masks = new long[GROUP];

  // For more lines than a byte can count.
  private final int[] wideCounts;
  private final double[] columns;

  SumEncoder(double[] valueOfCount, int columns) {
    this.valueOfCount = valueOfCount;
    this.counts = new byte[PictureData.words(columns) * Long.SIZE];
    this.wideCounts = new int[coded() ? 0 : columns];
    this.columns = new double[wideCounts.length];
  }

  private boolean coded() {
    return valueOfCount.length <= MOST_CODES;
  }

  @Override
  double[] values() {
    return coded() ? valueOfCount : columns;
  }

  @Override
  byte[] codes() {
    return coded() ? counts : NO_CODES;
  }

  @Override
  void encode(PictureData picture, int plane, int[] dataRows, int[] select) {
    long[] bits = bits(picture, plane, dataRows);
    if (coded()) {
      count(picture, bits, dataRows, select, 0, dataRows.length);
      return;
    }
    Arrays.fill(wideCounts, 0);
    for (int first = 0; first < dataRows.length; first += LINES_PER_BYTE) {
      count(
          picture,
          bits,
          dataRows,
          select,
          first,
          Math.min(dataRows.length, first + LINES_PER_BYTE));
      for (int column = 0; column < wideCounts.length; column++) {
        wideCounts[column] += counts[column] & 0xff;
      }
    }
    for (int column = 0; column < wideCounts.length; column++) {
      columns[column] = valueOfCount[wideCounts[column]];
    }
  }

  private void count(
      PictureData picture, long[] bits, int[] dataRows, int[] select, int firstLine, int endLine) {
    for (int first = firstLine; first < endLine; first += GROUP) {
      for (int index = 0; index < GROUP; index++) {
        // A group is filled up with lines that are off and selected low, and so never differ.
        boolean present = first + index < endLine;
        offsets[index] = picture.offset(present ? dataRows[first + index] : Integer.MAX_VALUE);
        masks[index] = present && select[first + index] > 0 ? -1L : 0L;
      }
      countGroup(bits, first > firstLine);
    }
  }

  /** Four full adders give the count's three bits, which are then spread into bytes. */
  private void countGroup(long[] bits, boolean add) {
    for (int word = 0; word < counts.length / Long.SIZE; word++) {
      long a = bits[offsets[0] + word] ^ masks[0];
      long b = bits[offsets[1] + word] ^ masks[1];
      long c = bits[offsets[2] + word] ^ masks[2];
      long d = bits[offsets[3] + word] ^ masks[3];
      long e = bits[offsets[4] + word] ^ masks[4];
      long f = bits[offsets[5] + word] ^ masks[5];
      long g = bits[offsets[6] + word] ^ masks[6];
      long firstCarry = carry(a, b, c);
      long secondCarry = carry(d, e, f);
      long thirdCarry = carry(a ^ b ^ c, d ^ e ^ f, g);
      long ones = a ^ b ^ c ^ (d ^ e ^ f) ^ g;
      long twos = firstCarry ^ secondCarry ^ thirdCarry;
      long fours = carry(firstCarry, secondCarry, thirdCarry);
      spread(word * Long.SIZE, ones, twos, fours, add);
    }
  }

  private void spread(int firstColumn, long ones, long twos, long fours, boolean add) {
    for (int shift = 0; shift < Byte.SIZE; shift++) {
      int at = firstColumn + shift * Long.BYTES;
      long eight =
          (ones >>> shift & PictureData.BYTE_ONES)
              | (twos >>> shift & PictureData.BYTE_ONES) << 1
              | (fours >>> shift & PictureData.BYTE_ONES) << 2;
      EIGHT_CODES.set(counts, at, add ? eight + (long) EIGHT_CODES.get(counts, at) : eight);
    }
  }

  private static long carry(long a, long b, long c) {
    return (a & b) | (c & (a ^ b));
  }
}
