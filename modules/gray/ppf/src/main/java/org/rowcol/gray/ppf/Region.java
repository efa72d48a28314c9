package org.rowcol.gray.ppf;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Panel;
import org.rowcol.core.api.Refusal;

/** A rectangle of pixels. */
record Region(int width, int height, int left, int top) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,5})[xX×](\\d{1,5})\\+(\\d{1,5})\\+(\\d{1,5})");

  static final Option<Optional<Region>> OPTION =
      Option.custom(
              "gray.fixed-region",
              "A rectangle for moving pictures. Its grays are rounded to eighths of the levels, and flash less when the picture changes.",
              "WxH+X+Y in pixels",
              "",
              (text, folder) -> parse(text))
          .orEmpty("none");

  private static Region parse(String text) {
    Matcher form = FORM.matcher(text.replace(" ", ""));
    if (!form.matches()) {
      throw new Refusal("it must be WxH+X+Y in pixels, such as 64x48+32+60");
    }
    int[] numbers =
        IntStream.rangeClosed(1, 4).map(group -> Integer.parseInt(form.group(group))).toArray();
    if (numbers[0] == 0 || numbers[1] == 0) {
      throw new Refusal("its width or height is zero");
    }
    return new Region(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  void requireOn(Panel panel) {
    int panelWidth = panel.columns() / panel.channels();
    if (left + width > panelWidth || top + height > panel.rows()) {
      throw new Refusal(
          OPTION.key()
              + "="
              + this
              + " is refused: it reaches beyond the panel, which is "
              + new Region(panelWidth, panel.rows(), 0, 0)
              + ".");
    }
  }

  boolean contains(int x, int y) {
    return x >= left && x < left + width && y >= top && y < top + height;
  }

  @Override
  public String toString() {
    return width + "x" + height + "+" + left + "+" + top;
  }
}
