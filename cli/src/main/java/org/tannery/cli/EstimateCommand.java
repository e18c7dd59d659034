package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "estimate", hidden = true)
final class EstimateCommand {}
