package org.maxmintiling.io.read.table;

import org.maxmintiling.work.TilingException;

/** A column to read: the name that a user gave for it, and what it must hold. */
public final class ColumnChoice {

  /** What a column is read as. */
  public enum Use {
    NUMBERS,
    TEXT,
    /** Numbers where it has them, and otherwise text. */
    EITHER
  }

  private final String name;
  private final Use use;

  /** Chooses a column. */
  public ColumnChoice(String name, Use use) {
    this.name = name;
    this.use = use;
  }

  /** Returns the name as it was given. */
  public String name() {
    return name;
  }

  /** Returns what the column is read as. */
  public Use use() {
    return use;
  }

  /** Refuses a column that its file declares as text, if numbers are needed. */
  public void acceptText() {
    if (use == Use.NUMBERS) {
      throw unfit("text, where numbers are needed");
    }
  }

  /** Returns the refusal of the column for what it holds. */
  public TilingException unfit(String content) {
    return new TilingException(
        "The column "
            + CellText.show(name)
            + " holds "
            + content
            + ". Choose another column, or convert this one.");
  }
}
