// Tiles every TIFF in a folder. For each NAME.tif, the subfolder "tiles" gets
// NAME.tiles.csv and NAME.overlay.tif. A stack is summed first.
// The folder is the macro's argument, or is asked for if there is none.

minWeight = 100; // The least pixel sum of a tile.

folder = getArgument();
if (folder == "") {
    folder = getDirectory("Choose a folder of TIFF images");
}
output = folder + "/tiles/";
File.makeDirectory(output);

setBatchMode(true);
files = getFileList(folder);
for (i = 0; i < files.length; i++) {
    if (matches(files[i], "(?i).*\\.tiff?")) {
        name = File.getNameWithoutExtension(files[i]);
        open(folder + "/" + files[i]);
        run("MAX-MIN Tiling...", "minweight=" + minWeight + " planes=sum");
        saveAs("Results", output + name + ".tiles.csv");
        saveAs("Tiff", output + name + ".overlay.tif");
        close();
    }
}
setBatchMode(false);
