package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "plot", hidden = true)
final class PlotCommand {}
