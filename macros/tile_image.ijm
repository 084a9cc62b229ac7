// Tiles the current image, or the simulated sample if none is open, and
// prints the tile with the highest mean.

minWeight = 100; // The least pixel sum of a tile.

if (nImages == 0) {
    run("Open MAX-MIN Sample");
}
run("MAX-MIN Tiling...", "minweight=" + minWeight + " means");

brightest = 0;
for (row = 1; row < nResults; row++) {
    if (getResult("Mean", row) > getResult("Mean", brightest)) {
        brightest = row;
    }
}
print("Of " + nResults + " tiles, the brightest is number " + getResult("Tile", brightest)
    + ", at x=" + getResult("X_px", brightest) + ", y=" + getResult("Y_px", brightest));
