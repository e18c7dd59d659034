package org.tannery.decoder.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;

/**
 * What a decoder has to solve. It says nothing of the algorithm or the hardware.
 *
 * <p>An input frame holds one syndrome for each graph and then the erasure mask and the priors, if
 * it has those. An output frame holds one result for each graph.
 */
public sealed interface Problem permits CodeCapacityProblem, ClassicalProblem, ModelProblem {
  /** Returns the Tanner graphs, in the order of their syndromes and results. */
  List<Graph> graphs();

  /** Returns what each graph stands for. */
  List<Role> roles();

  /** Returns the length of the erasure mask, or 0 if frames have none. */
  default int erasureBits() {
    return 0;
  }

  /** Returns the length of all syndromes together. */
  default int syndromeBits() {
    return graphs().stream().mapToInt(Graph::syndromeBits).sum();
  }

  /** Returns the length of an input frame. */
  default int inputBits() {
    return syndromeBits() + erasureBits() + (framesHavePriors() ? priorBits() : 0);
  }

  /** Returns this problem with priors that come at run time. */
  Problem withSoft(SoftFormat format);

  /** Returns the format of those priors, or null if the priors are fixed. */
  default @Nullable SoftFormat soft() {
    return graphs().get(0).soft();
  }

  /** Returns what lowers the priors of a single shot or round, if anything does. */
  default @Nullable SideInformation side() {
    return graphs().get(0).side();
  }

  /** Returns the format of a raw result, or null unless it is soft. */
  default @Nullable ReadoutFormat readout() {
    SideInformation side = side();
    return side == null ? null : side.readout();
  }

  /** Tells whether priors come through a port of their own. */
  default boolean loadsPriors() {
    SoftFormat format = soft();
    return format != null && !format.source().inFrame();
  }

  /** Tells whether they come with each frame. */
  default boolean framesHavePriors() {
    return soft() != null && !loadsPriors();
  }

  /** Returns the number of variables in all graphs together. */
  default int variables() {
    return graphs().stream().mapToInt(Graph::variables).sum();
  }

  /** Returns the length of a set of priors, with any that are punctured. */
  default int priorCount() {
    return variables();
  }

  /** Returns how many priors come at run time. */
  default int givenPriors() {
    SoftFormat format = soft();
    return format == null ? 0 : priorCount() - format.punctured().cardinality();
  }

  /** Returns the length of those priors together. */
  default int priorBits() {
    SoftFormat format = soft();
    return format == null ? 0 : givenPriors() * format.source().bitsEach(format);
  }

  /** Returns the design's own priors, as they would be given at run time. */
  default SoftInput ownPriors() {
    int[] own =
        graphs().stream()
            .flatMapToInt(graph -> IntStream.range(0, graph.variables()).map(graph.priors()::of))
            .toArray();
    return requireNonNull(soft()).input(own.length, v -> own[v]);
  }

  /** Returns the word in which a core receives some priors. */
  default BitSet pack(SoftInput priors) {
    SoftFormat format = requireNonNull(soft());
    return format.source().pack(format, priors);
  }

  /** Returns the priors that a core makes of a word. */
  default SoftInput unpack(BitSet word) {
    SoftFormat format = requireNonNull(soft());
    return format.source().unpack(format, word, ownPriors());
  }

  /** Returns the layout of a set of priors that starts at some bit. */
  default List<Field> priorFields(int low) {
    int bits = priorBits() / graphs().size();
    String each = ", " + bits * graphs().size() / givenPriors() + " bits each";
    return fields(low, role -> "priors of the " + role.variables() + each, graph -> bits);
  }

  /** Returns the length of all results together. */
  default int resultBits() {
    return graphs().stream().mapToInt(Graph::resultBits).sum();
  }

  /** Returns the number of edges in all graphs together. */
  default int edges() {
    return graphs().stream().mapToInt(Graph::edges).sum();
  }

  /** Returns the layout of an input frame. */
  default List<Field> inputFields() {
    List<Field> fields = fields(0, Role::input, Graph::syndromeBits);
    if (erasureBits() > 0) {
      fields.add(new Field("erasure mask", syndromeBits(), erasureBits()));
    }
    if (framesHavePriors()) {
      fields.addAll(priorFields(syndromeBits() + erasureBits()));
    }
    return fields;
  }

  /** Returns the layout of an output frame. */
  default List<Field> outputFields() {
    return fields(0, Role::output, Graph::resultBits);
  }

  private List<Field> fields(int start, Function<Role, String> meaning, ToIntFunction<Graph> bits) {
    List<Field> fields = new ArrayList<>();
    int low = start;
    for (int i = 0; i < graphs().size(); i++) {
      fields.add(new Field(meaning.apply(roles().get(i)), low, bits.applyAsInt(graphs().get(i))));
      low += fields.get(i).bits();
    }
    return fields;
  }

  /** Applies the function for this kind of problem. Every caller must handle a new kind. */
  <T> T match(
      Function<CodeCapacityProblem, T> css,
      Function<ClassicalProblem, T> classical,
      Function<DemProblem, T> model,
      Function<StreamProblem, T> stream);
}
