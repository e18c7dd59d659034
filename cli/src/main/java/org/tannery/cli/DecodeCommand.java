package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "decode", hidden = true)
final class DecodeCommand {}
