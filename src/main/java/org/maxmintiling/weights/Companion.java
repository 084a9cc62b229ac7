package org.maxmintiling.weights;

import java.util.Collection;
import java.util.Optional;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.TilingException;

/** An image that says more about each pixel of the one that is tiled or measured. */
public enum Companion {
  /** Labels from 1, each an object that is tiled on its own. */
  OBJECTS,
  /** The noise as a variance. */
  VARIANCE,
  /** The noise as a standard deviation. */
  SIGMA,
  /** The noise as one over the variance. */
  IVAR,
  /** A background, taken as exact. */
  BACKGROUNDIMAGE,
  /** The exposure, for rates. */
  EXPOSURE,
  /** Whole numbers that mask a pixel where they are not 0, or where certain bits are set. */
  FLAGS,
  /** Other values, whose weighted mean is wanted. */
  VALUES,
  /** Decays of a known lifetime, of any width and height, which calibrate a phasor. */
  REFERENCE;

  /** Returns whether this is one of the three ways to give the noise. */
  public boolean isNoise() {
    return this == VARIANCE || this == SIGMA || this == IVAR;
  }

  /** Returns the option that gives it, for a message. */
  public String mention() {
    return Key.valueOf(name()).mention();
  }

  /** Returns the one kind of noise among some companions, if there is one, and refuses two. */
  public static Optional<Companion> noiseAmong(Collection<Companion> given) {
    return given.stream()
        .filter(Companion::isNoise)
        .reduce(
            (first, second) -> {
              throw twoNoises(first.mention(), second.mention());
            });
  }

  static TilingException twoNoises(String one, String other) {
    return new TilingException(
        one + " and " + other + " are two ways to give the noise. Give only one.");
  }
}
