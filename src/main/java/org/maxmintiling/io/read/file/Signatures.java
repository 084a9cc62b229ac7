package org.maxmintiling.io.read.file;

import java.util.Locale;
import java.util.regex.Pattern;
import org.maxmintiling.work.TilingException;

/** Refuses by name the formats that users may bring and that no reader takes. */
public final class Signatures {
  /** A file's start, its name's ending, what it is, and a Python package that reads it. */
  private static final String[][] INSTRUMENTS = {
    {"\211HDF", "", "an HDF5 file", "h5py"},
    {"\223NUMPY", "", "a NumPy array file", "numpy"},
    {"MATLAB 5", "", "a MATLAB file", "scipy.io"},
    {"ZISRAW", "", "a Zeiss CZI file", "czifile"},
    {"\332\316\276\n", "", "a Nikon ND2 file", "nd2"},
    {"PQTTTR", "", "a PicoQuant PTU file", "ptufile"},
    {"", "sdt", "a Becker & Hickl SDT file", "sdtfile"},
    {"", "lif", "a Leica LIF file", "liffile"},
    {"", "oib|oif|oir", "an Olympus file", "bioio"},
    {"", "fbd|r64|ref|b64", "an ISS or SimFCS file", "phasorpy"},
    {"AAMVHFSS", "", "a Bruker BCF file", "rosettasciio"},
    {"", "dm3|dm4", "a Gatan DigitalMicrograph file", "rosettasciio"},
    {"", "pts", "a JEOL PTS file", "rosettasciio"},
    {"", "spd", "an EDAX SPD file", "rosettasciio"},
    {"", "mrc", "an MRC file", "mrcfile"},
  };

  private static final String[][] OTHERS = {
    {"PK\3\4", "a ZIP archive or a spreadsheet workbook"},
    {"\320\317\021\340", "an Office or other compound document"},
    {"PAR1", "a Parquet file"},
    {"ARROW1", "an Arrow or Feather file"},
    {"%PDF", "a PDF document"},
    {"BZh9", "a bzip2 archive"},
    {"\3757zXZ", "an xz archive"},
    {"\050\265\057\375", "a Zstandard archive"},
    {"version https://git-lfs", "a Git LFS pointer whose data was not fetched"},
    {"P1\n", "a Netpbm image"},
    {"P2\n", "a Netpbm image"},
    {"P3\n", "a Netpbm image"},
    {"P5\n", "a Netpbm image"},
  };

  /**
   * The headers of EMSA/MAS, JCAMP-DX, Amptek and ORTEC, under which the counts look like a grid.
   */
  private static final Pattern SPECTRUM =
      Pattern.compile("(?im)^\\W*(#\\s*FORMAT\\s*:\\s*EMSA|##JCAMP|<<PMCA SPECTRUM|\\$SPEC_ID)");

  private Signatures() {}

  /**
   * Refuses a file unless it is text that may hold an image or a table.
   *
   * @param head its start, as text
   * @param remedy what to bring instead, as a sentence
   */
  public static void requireText(InputFile file, String head, boolean binary, String remedy) {
    String ending = file.name().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
    for (String[] format : INSTRUMENTS) {
      if (format[0].isEmpty() ? binary && ending.matches(format[1]) : file.startsWith(format[0])) {
        throw new TilingException(
            "The file is " + format[2] + ", which the shell does not read. " + waysIn(format[3]));
      }
    }
    for (String[] format : OTHERS) {
      if (file.startsWith(format[0])) {
        throw new TilingException("The file is " + format[1] + ". " + remedy);
      }
    }
    if (binary) {
      throw new TilingException(
          "The file's format is not known. " + remedy + " Or: " + waysIn("its own reader"));
    }
    if (SPECTRUM.matcher(head).find()) {
      throw Refusals.singleSpectrum();
    }
  }

  private static String waysIn(String reader) {
    return "Open it in Fiji, as with Bio-Formats, and use Plugins > MAX-MIN Tiling; or load it in Python with "
        + reader
        + ", and pass the array to maxmin_tiling.tile.";
  }
}
