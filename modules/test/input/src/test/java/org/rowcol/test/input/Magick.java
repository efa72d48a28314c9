package org.rowcol.test.input;

import java.nio.file.Path;
import java.util.List;
import org.rowcol.core.api.Panel;
import org.rowcol.core.image.Inputs;
import org.rowcol.core.image.Picture;
import org.rowcol.core.text.SettingsMap;
import org.rowcol.test.support.Runs;
import org.rowcol.test.support.Tools;

/** Makes pictures with ImageMagick, and reads them with ours. */
final class Magick {
  static final int WIDTH = 37;
  static final int HEIGHT = 21;

  /** Options that fade the picture from opaque to clear. */
  private static final String ALPHA =
      "( -size 37x21 gradient: ) -alpha off -compose CopyOpacity -composite -compose Over ";

  private Magick() {}

  /** Saves a seeded, smooth colour picture; the recipe is options and then the file's name. */
  static Path make(Path folder, String recipe) {
    convert(
        folder,
        "-seed 1 -size 37x21 plasma:orange-navy -blur 0x2 -depth 8 "
            + recipe.replace("ALPHA ", ALPHA));
    return folder.resolve(recipe.replaceAll(".*[ :]", ""));
  }

  static void convert(Path folder, String arguments) {
    Tools.require("convert");
    Tools.run(folder, ("convert " + arguments).split(" +", -1)).succeeded();
  }

  static Panel colourPanel(int width, int height) {
    return Runs.ofInput(
            "pattern:white", "panel.color=rgb", "panel.columns=" + width, "panel.rows=" + height)
        .panel();
  }

  static List<Picture> read(Path file, Panel panel) {
    return Inputs.open(List.of(file.toString()))
        .render(panel, SettingsMap.of("image.tone=drive"), 1);
  }
}
