package org.maxmintiling.io.read.file;

/** Names formats that users may bring and that no reader takes. */
public final class Signatures {

  private static final String[][] FOREIGN = {
    {"PK\3\4", "a ZIP archive or a spreadsheet workbook"},
    {"\320\317\021\340", "an Office or other compound document"},
    {"\211HDF", "an HDF5 file"},
    {"\223NUMPY", "a NumPy array file"},
    {"MATLAB 5", "a MATLAB file"},
    {"PAR1", "a Parquet file"},
    {"ZISRAW", "a Zeiss CZI file"},
    {"\332\316\276\n", "a Nikon ND2 file"},
    {"PQTTTR", "a PicoQuant PTU file"},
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

  private Signatures() {}

  /** Returns what the file is, as a noun with its article, or null if it is none of these. */
  public static String foreign(InputFile file) {
    for (String[] format : FOREIGN) {
      if (file.startsWith(format[0])) {
        return format[1];
      }
    }
    return null;
  }
}
