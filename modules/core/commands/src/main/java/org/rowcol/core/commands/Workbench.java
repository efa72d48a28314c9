package org.rowcol.core.commands;

import org.rowcol.core.pipeline.Catalog;

/** The service that knows what is installed. */
public interface Workbench {
  /**
   * What is installed now. Of two plugins with one kind and name, it has the one that came first.
   */
  Catalog catalog();
}
