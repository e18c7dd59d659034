package org.tannery.cli;

import picocli.CommandLine.Command;

@Command(name = "encoder", hidden = true)
final class EncoderCommand {}
