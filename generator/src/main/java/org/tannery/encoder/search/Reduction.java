package org.tannery.encoder.search;

import java.util.List;
import org.tannery.code.CssCode;
import org.tannery.encoder.circuit.Gate;

/**
 * The result of a search. Any encoder of {@code remainder}, followed by {@code gates}, encodes the
 * code that was searched.
 *
 * @param remainder a simpler code; after a whole search in one block, each check has one qubit
 * @param gates CNOTs in order of time
 */
public record Reduction(CssCode remainder, List<Gate> gates) {}
