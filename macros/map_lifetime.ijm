// Maps the lifetime of a FLIM stack, with its error, and prints the median
// tile. It uses the current image, or the simulated sample if none is open.
// For a file with no time step, add planestep= and the ns of one plane.

if (nImages == 0) {
    run("Open MAX-MIN Sample");
    selectImage("simulated-flim.tif");
}
run("MAX-MIN Map...", "quantity=lifetime minweight=100");

middle = Array.rankPositions(Table.getColumn("Value"));
row = middle[floor(nResults / 2)];
print("Of " + nResults + " tiles, the median has " + d2s(getResult("Value", row), 2)
    + " +/- " + d2s(getResult("Error", row), 2) + " ns");
