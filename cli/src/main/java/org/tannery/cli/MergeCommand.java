package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "merge", hidden = true)
final class MergeCommand {}
