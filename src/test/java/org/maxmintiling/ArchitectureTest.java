package org.maxmintiling;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way, the core knows no ImageJ, and the plugin needs only what Fiji ships. */
class ArchitectureTest {

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.maxmintiling");

  private static final String CORE =
      "~.work ~.weights ~.tiling ~.tilers.. ~.measure ~.run net.imglib2..";

  @ParameterizedTest
  @CsvSource({
    "~.work, ~.work",
    "~.weights, ~.work net.imglib2..",
    "~.tiling, ~.work ~.weights net.imglib2..",
    "~.tilers.., ~.work ~.weights ~.tiling",
    "~.measure, ~.work ~.weights ~.tiling",
    "~.run, ~.work ~.weights ~.tiling ~.tilers.. ~.measure",
    "~, " + CORE,
    "~.imagej, " + CORE + " ij.. java..",
    "~.fiji.., " + CORE + " ~.imagej ij.. org.scijava.. java.. javax.swing.."
  })
  void usesOnlyTheLayersBelow(String layer, String allowed) {
    String all = layer + " " + allowed + " java.lang.. java.util.. java.math";
    classes()
        .that()
        .resideInAPackage(qualify(layer))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(Arrays.stream(all.split(" ")).map(this::qualify).toArray(String[]::new))
        .check(SOURCE);
  }

  @Test
  void hasNoCycles() {
    slices().matching("org.maxmintiling.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  private String qualify(String name) {
    return name.replace("~", "org.maxmintiling");
  }
}
