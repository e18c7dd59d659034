package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "simulate", hidden = true)
final class SimulateCommand {}
