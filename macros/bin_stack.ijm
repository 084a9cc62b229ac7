// Bins a stack, such as the time bins of a FLIM image, in tiles that hold
// enough counts over all its planes. It leaves a binned stack to fit, and a
// Results table with every tile's decay curve. Add layout=wide for one a row.
// It uses the current image, or the simulated sample if none is open.

minWeight = 1000; // The least number of photons in a tile's decay curve.

if (nImages == 0) {
    run("Open MAX-MIN Sample");
    selectImage("simulated-flim.tif");
}
run("MAX-MIN Tiling...", "minweight=" + minWeight + " planes=sum table=false");
run("Measure MAX-MIN Tiles...", "paint=mean");
