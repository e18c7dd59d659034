package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "codes", hidden = true)
final class CodesCommand {}
