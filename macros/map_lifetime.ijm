// Maps the lifetime of a FLIM stack, with its error, and prints the median
// tile. It uses the current image, or the simulated sample if none is open.
// For a file with no time step, add planestep= and the ns of one plane.

if (nImages == 0) {
    run("Open MAX-MIN Sample");
    selectImage("simulated-flim.tif");
}
run("MAX-MIN Map...", "quantity=lifetime minweight=100 threshold=auto");

// A tile with no answer holds NaN, which sorts last.
rows = Array.rankPositions(Table.getColumn("Value"));
count = nResults;
while (count > 1 && isNaN(getResult("Value", rows[count - 1]))) {
    count--;
}
row = rows[floor(count / 2)];
print("Of " + count + " tiles, the median has " + d2s(getResult("Value", row), 2)
    + " +/- " + d2s(getResult("Error", row), 2) + " ns");
