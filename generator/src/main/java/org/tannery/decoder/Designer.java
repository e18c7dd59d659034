package org.tannery.decoder;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import java.util.Collections;
import java.util.List;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;

/** Joins a code, the options and their defaults into a {@link Design}. */
final class Designer {
  private Designer() {}

  static Design design(Code code, DecoderOptions options) {
    return code instanceof CssCode css
        ? forCode(css, options)
        : forModel((DetectorErrorModel) code, options);
  }

  private static Design forCode(CssCode code, DecoderOptions options) {
    List<SparseMatrix> matrices =
        switch (requireNonNullElse(options.checks, Checks.BOTH)) {
          case X -> List.of(code.hx());
          case Z -> List.of(code.hz());
          case BOTH -> List.of(code.hx(), code.hz());
        };
    require(code.n() > 0, "%s has no qubits; give a matrix with columns", code.name());
    require(
        matrices.size() == 2 || !Boolean.TRUE.equals(options.joint),
        "joint decoding needs both matrices; use --checks both, or drop --joint");
    DecoderOptions resolved = Defaults.forCode(code, matrices, options);
    List<Integer> priors = Collections.nCopies(code.n(), requireNonNull(resolved.prior));
    List<Part> parts =
        matrices.stream()
            .map(
                h ->
                    new Part(
                        h,
                        priors,
                        List.of(),
                        null,
                        List.of(),
                        List.of(),
                        Scheduler.schedule(h, code.symmetries(), resolved)))
            .toList();
    boolean joint = requireNonNull(resolved.joint);
    return new Design(
        code.name(),
        options,
        resolved,
        parts,
        arithmetic(resolved),
        relay(resolved),
        joint ? Defaults.lightWeight(matrices) : null);
  }

  private static Design forModel(DetectorErrorModel model, DecoderOptions options) {
    require(
        requireNonNullElse(options.checks, Checks.BOTH) == Checks.BOTH
            && !Boolean.TRUE.equals(options.joint)
            && !Boolean.TRUE.equals(options.erasures),
        "a detector error model is one matrix with its own priors; drop --checks, --joint and --erasures");
    DecoderOptions resolved = Defaults.forModel(options);
    return new Design(
        model.name(),
        options,
        resolved,
        List.of(Mechanisms.part(model, resolved)),
        arithmetic(resolved),
        relay(resolved),
        null);
  }

  private static Arithmetic arithmetic(DecoderOptions resolved) {
    return new Arithmetic(
        requireNonNull(resolved.messageBits),
        requireNonNull(resolved.scale),
        requireNonNull(resolved.offset));
  }

  private static Relay relay(DecoderOptions resolved) {
    return new Relay(
        requireNonNull(resolved.legs),
        requireNonNull(resolved.solutions),
        requireNonNull(resolved.messageBits));
  }
}
