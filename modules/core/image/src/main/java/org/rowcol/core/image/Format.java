package org.rowcol.core.image;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rowcol.core.api.Refusal;

/** The picture formats, known by how their files start. */
enum Format {
  PNG("PNG", "\\x89PNG"),
  JPEG("JPEG", "\\xff\\xd8\\xff"),
  BMP("BMP", "BM.{12}[\\x0c-\\x7c]\\x00\\x00\\x00");

  static final int SNIFFED_BYTES = 4096;

  private final String title;
  private final String signature;

  Format(String title, String signature) {
    this.title = title;
    this.signature = signature;
  }

  static Optional<Format> of(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    for (Format format : values()) {
      if (Pattern.compile(format.signature, Pattern.DOTALL).matcher(text).lookingAt()) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  static void refuseUnlessText(String name, byte[] start) {
    if (start.length == 0) {
      throw new Refusal(name + " is empty.");
    }
  }

  String title() {
    return title;
  }

  List<Picture> decode(Path file, Target target) throws IOException {
    try (Decoder decoder = new Decoder(file, Decoder.standard(title))) {
      return List.of(decoder.picture(0, target, Orientation.UPRIGHT));
    }
  }
}
