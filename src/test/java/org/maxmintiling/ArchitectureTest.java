package org.maxmintiling;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Data flows one way, the core knows no ImageJ, and the plugin needs only what Fiji ships. */
class ArchitectureTest {

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.maxmintiling");

  private static final String TILING = " ~.work ~.weights.. ~.tiling.. net.imglib2..";
  private static final String RUN = TILING + " ~.tilers.. ~.measure ~.run";
  private static final String MAP = RUN + " ~.quantity ~.map";
  private static final String OPTIONS = MAP + " ~.map.figure ~.options";
  private static final String IMAGEJ = OPTIONS + " ~.imagej ij.. java..";
  private static final String FORMAT_LIBRARIES =
      " javax.imageio.. javax.xml.. org.xml.. org.w3c.. com.google.gson.. de.siegmar.. nom.tam.. com.github.luben.. org.tukaani.. org.apache.parquet.. org.xerial.snappy..";

  /** Each package, then all that it may use beyond itself and Java's basics. */
  private static final List<String> LAYERS =
      List.of(
          "~.work",
          "~.weights.. ~.work net.imglib2..",
          "~.tiling.." + TILING,
          "~.tilers.." + TILING,
          "~.measure" + TILING,
          "~.run" + RUN,
          "~.quantity" + RUN,
          "~.map" + MAP,
          "~.map.figure" + MAP + " java.awt.. java.io javax.imageio..",
          "~" + MAP,
          "~.options" + MAP + " java.io java.nio.charset",
          "~.bridge" + OPTIONS + " ~ ~.io.. java.nio",
          "~.imagej" + IMAGEJ,
          "~.fiji.." + IMAGEJ + " org.scijava.. javax.swing..",
          "~.io.." + IMAGEJ + FORMAT_LIBRARIES,
          "~.cli.." + IMAGEJ + " ~.io.. picocli..");

  @ParameterizedTest
  @FieldSource("LAYERS")
  void usesOnlyTheLayersBelow(String layer) {
    String[] allowed = qualify(layer + " java.lang.. java.util.. java.math");
    classes()
        .that()
        .resideInAPackage(allowed[0])
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(SOURCE);
  }

  @Test
  void hasALayerForEveryPackage() {
    classes()
        .should()
        .resideInAnyPackage(LAYERS.stream().map(layer -> qualify(layer)[0]).toArray(String[]::new))
        .check(SOURCE);
  }

  @Test
  void hasNoCycles() {
    slices().matching("org.maxmintiling.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void givesNoTwoClassesOneName() {
    Map<String, List<String>> byName =
        SOURCE.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }

  private static String[] qualify(String packages) {
    return packages.replace("~", "org.maxmintiling").split(" ");
  }
}
