package org.tannery.decoder.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * What a decoder has to solve. It says nothing of the algorithm or the hardware.
 *
 * <p>An input frame holds one syndrome for each graph and then the erasure mask, if there is one.
 * An output frame holds one result for each graph.
 */
public sealed interface Problem permits CssProblem, ModelProblem {
  /** Returns the Tanner graphs, in the order of their syndromes and results. */
  List<Graph> graphs();

  /** Returns what each graph stands for. */
  List<Role> roles();

  /** Returns the length of the erasure mask, or 0 if frames have none. */
  int erasureBits();

  /** Returns the length of all syndromes together. */
  default int syndromeBits() {
    return graphs().stream().mapToInt(Graph::syndromeBits).sum();
  }

  /** Returns the length of a frame on a core's input stream. */
  default int inputBits() {
    return syndromeBits() + erasureBits();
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
    List<Field> fields = fields(Role::input, Graph::syndromeBits);
    if (erasureBits() > 0) {
      fields.add(new Field("erasure mask", syndromeBits(), erasureBits()));
    }
    return fields;
  }

  /** Returns the layout of an output frame. */
  default List<Field> outputFields() {
    return fields(Role::output, Graph::resultBits);
  }

  private List<Field> fields(Function<Role, String> meaning, ToIntFunction<Graph> bits) {
    List<Field> fields = new ArrayList<>();
    int low = 0;
    for (int i = 0; i < graphs().size(); i++) {
      fields.add(new Field(meaning.apply(roles().get(i)), low, bits.applyAsInt(graphs().get(i))));
      low += fields.get(i).bits();
    }
    return fields;
  }
}
