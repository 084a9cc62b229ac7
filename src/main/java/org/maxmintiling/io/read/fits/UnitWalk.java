package org.maxmintiling.io.read.fits;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.file.BlockStream;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.file.UnitName;
import org.maxmintiling.io.world.FitsCards;

/**
 * Goes once through the header and data units of a FITS file. It starts before the first.
 *
 * <p>nom-tam-fits decodes tiles and formats cards, but does not read the container. From a gzipped
 * file it loads each unit whole, where this streams rows, so that an event list may be larger than
 * the heap; and it allocates what a header announces before that is checked against the file.
 */
final class UnitWalk implements Closeable {

  private final InputFile file;
  private final InputStream in;
  private final List<String> labels = new ArrayList<>();

  /** The lengths of the tables and vectors passed so far. */
  final Set<Long> listLengths = new HashSet<>();

  private Header primary;
  private Header header;

  /** The bytes of the current unit's data that have not been read. */
  private long unread;

  /** Opens a file that {@link FitsImages#recognises} accepts. */
  UnitWalk(InputFile file) throws IOException {
    this.file = file;
    in = file.open();
  }

  /** Moves to the next unit, past any unread data, and returns whether there is one. */
  boolean next() throws IOException {
    if (header != null) {
      skipUnread();
      Bytes.discard(in, FitsCards.padding((long) header.dataBytes()));
    }
    header = Header.read(in);
    if (header == null) {
      return false;
    }
    primary = primary == null ? header : primary;
    unread = (long) header.dataBytes();
    labels.add(newLabel());
    listLengths.add(LookupUnits.rows(header));
    return true;
  }

  private void skipUnread() throws IOException {
    // A skip may pass the end of a file unnoticed, so the last byte is read.
    while (unread > 1 && !file.gzipped()) {
      long skipped = in.skip(Math.min(unread - 1, (long) file.capacity()));
      if (skipped <= 0 || unread > file.capacity()) {
        break;
      }
      unread -= skipped;
    }
    if (Bytes.discard(in, unread) < unread) {
      throw Refusals.truncated();
    }
  }

  /** Returns whether the current unit fits a choice. */
  boolean is(UnitName unit) {
    return unit.matches(labels.size() - 1, name(), version());
  }

  /** Returns the first unit's header. */
  Header primary() {
    return primary;
  }

  /** Returns the current unit's header. */
  Header header() {
    return header;
  }

  /** Returns what a user types to choose the current unit, such as "[SCI,2]" or "[0]". */
  String label() {
    return labels.get(labels.size() - 1);
  }

  private String newLabel() {
    String named = "[" + name() + (header.has("EXTVER") ? "," + version() : "") + "]";
    boolean usable =
        UnitName.parse(named).isPresent() && !name().matches("\\d+") && !labels.contains(named);
    return usable ? named : "[" + labels.size() + "]";
  }

  /** Returns the current unit's name, which may be empty. */
  String name() {
    return header.text(header.has("EXTNAME") ? "EXTNAME" : "HDUNAME");
  }

  private long version() {
    String text = header.text("EXTVER");
    return text.matches("\\+?\\d{1,9}") ? Long.parseLong(text) : 1;
  }

  /** Returns the current unit's data, without its padding. Closing the stream does nothing. */
  InputStream data() {
    if (header.dataBytes() > file.capacity()) {
      throw Refusals.truncated();
    }
    return new BlockStream() {
      @Override
      public int read(byte[] into, int at, int most) throws IOException {
        int count = unread == 0 ? -1 : in.read(into, at, (int) Math.min(most, unread));
        unread -= Math.max(0, count);
        return count;
      }
    };
  }

  /** Ends the walk. A gzipped file is read to its end, where its checksum is. */
  void finish() throws IOException {
    if (file.gzipped()) {
      Bytes.drain(in);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
