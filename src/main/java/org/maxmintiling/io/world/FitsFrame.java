package org.maxmintiling.io.world;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What a FITS image needs to lie on a grid. In image coordinates, the first pixel is at (1, 1). */
public final class FitsFrame {

  private final List<String> cards;
  private final long[] furtherAxes;
  private final Affine toPhysical;
  private final List<byte[]> lookupUnits;
  private List<byte[]> planeTables = Collections.emptyList();
  private Optional<Sky> sky = Optional.empty();

  /**
   * Creates a frame.
   *
   * @param cards the header cards of the world coordinates, each with its continuation cards
   * @param furtherAxes the lengths of the axes after the first two
   * @param toPhysical the map from image to physical coordinates, or null if there are none
   * @param lookupUnits whole extensions, as stored, that the cards refer to
   */
  public FitsFrame(
      List<String> cards, long[] furtherAxes, Affine toPhysical, List<byte[]> lookupUnits) {
    this.cards = Collections.unmodifiableList(new ArrayList<>(cards));
    this.furtherAxes = furtherAxes.clone();
    this.toPhysical = toPhysical;
    this.lookupUnits = Collections.unmodifiableList(new ArrayList<>(lookupUnits));
  }

  /** Returns the header cards. */
  public List<String> cards() {
    return cards;
  }

  /** Returns the lengths of the axes after the first two, such as a cube's spectral axis. */
  public long[] furtherAxes() {
    return furtherAxes.clone();
  }

  /** Returns the map from image coordinates to the physical ones of DS9 and IRAF. */
  public Optional<Affine> toPhysical() {
    return Optional.ofNullable(toPhysical);
  }

  /** Returns the extensions with tables of distortions or coordinates. Do not change them. */
  public List<byte[]> lookupUnits() {
    return lookupUnits;
  }

  /** Returns this frame with celestial coordinates, and with tables that describe its planes. */
  public FitsFrame with(Optional<Sky> imageOnSky, List<byte[]> tables) {
    FitsFrame frame = new FitsFrame(cards, furtherAxes, toPhysical, lookupUnits);
    frame.sky = imageOnSky;
    frame.planeTables = Collections.unmodifiableList(tables);
    return frame;
  }

  /** Returns, as stored, extensions such as EBOUNDS, for a result that keeps the third axis. */
  public List<byte[]> planeTables() {
    return planeTables;
  }

  /** Returns the way between the sky and image coordinates. */
  Optional<Sky> sky() {
    return sky;
  }

  /** Returns this frame without the cards that hold for just one of several observations. */
  FitsFrame ofSum() {
    List<String> kept = new ArrayList<>(cards);
    kept.removeIf(
        card ->
            FitsCards.keyOf(card)
                .matches(
                    "(EXPOSUR|EXPTIM|TEXPTIM|ONTIM|LIVE?TIM)E?\\d*|TSTART|TSTOP|TELAPSE|OBS_?ID|(DATE|MJD|TIME)-(END|AVG)"));
    return new FitsFrame(kept, furtherAxes, toPhysical, lookupUnits).with(sky, planeTables);
  }
}
