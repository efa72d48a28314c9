package org.rowcol.core.commands;

import org.rowcol.core.pipeline.Catalog;

/** What is installed in the running container. */
public interface Workbench {
  Catalog catalog();
}
