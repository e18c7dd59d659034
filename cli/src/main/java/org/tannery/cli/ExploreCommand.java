package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "explore", hidden = true)
final class ExploreCommand {}
