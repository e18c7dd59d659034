package org.tannery.code;

/**
 * The plane of a two-dimensional code. The qubit at (x, y) is column {@code y * width + x}.
 *
 * @param width the cells in a row
 * @param height the rows
 * @param tile the side of the square burst that the code was designed for
 */
public record Grid(int width, int height, int tile) {}
