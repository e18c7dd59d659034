package org.tannery.decoder;

import static java.util.stream.Collectors.joining;
import static org.tannery.InputException.require;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.tannery.InputException;
import org.tannery.io.Json;

/** {@link DecoderOptions} as text: the configuration file, and the flags that mean the same. */
final class Configuration {
  private static final int FORMAT = 1;

  /** People edit these files, so a misspelt or repeated key must not pass in silence. */
  private static final ObjectReader STRICT =
      Json.MAPPER
          .reader()
          .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .with(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private static final List<Word> WORDS =
      List.of(
          new Word("data_width", "full", DecoderOptions.FULL_WIDTH),
          new Word("layer_size", "all", DecoderOptions.ALL_CHECKS));

  /** A word that stands for one value of a numeric option. */
  private record Word(String key, String text, int value) {}

  private Configuration() {}

  private static ObjectNode spelt(DecoderOptions options) {
    ObjectNode tree = options.tree();
    WORDS.stream()
        .filter(word -> tree.has(word.key()) && tree.path(word.key()).asInt() == word.value())
        .forEach(word -> tree.put(word.key(), word.text()));
    return tree;
  }

  static String write(DecoderOptions options) {
    return Json.write(
        Json.MAPPER.createObjectNode().put(Json.VERSION, FORMAT).setAll(spelt(options)));
  }

  static DecoderOptions parse(String text, String source) {
    try {
      if (!(STRICT.readTree(text) instanceof ObjectNode tree)) {
        throw new InputException("not a JSON object; give a file like those that tune writes");
      }
      require(
          tree.path(Json.VERSION).asInt(FORMAT) <= FORMAT,
          "format version %s is newer than this Tannery; upgrade Tannery",
          tree.path(Json.VERSION));
      tree.remove(Json.VERSION);
      WORDS.stream()
          .filter(word -> tree.path(word.key()).asText().equals(word.text()))
          .forEach(word -> tree.put(word.key(), word.value()));
      DecoderOptions options = STRICT.treeToValue(tree, DecoderOptions.class);
      for (var read : options.tree().properties()) {
        JsonNode given = tree.path(read.getKey());
        require(
            !given.isNumber() || given.asDouble() == read.getValue().asDouble(),
            "\"%s\" cannot be %s; give a value as for the flag of that name",
            read.getKey(),
            given);
      }
      return options.validated();
    } catch (JsonProcessingException e) {
      throw new InputException(source + ": " + explain(e), e);
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }

  private static String explain(JsonProcessingException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return "unknown key \""
          + unknown.getPropertyName()
          + "\"; the keys are "
          + unknown.getKnownPropertyIds().stream()
              .map(String::valueOf)
              .sorted()
              .collect(joining(", "));
    } else if (failure instanceof JsonMappingException wrong && !wrong.getPath().isEmpty()) {
      return "\""
          + wrong.getPath().get(0).getFieldName()
          + "\" has a wrong value; give one as for the flag of that name";
    }
    JsonLocation at = failure.getLocation();
    return (at == null ? "" : "line " + at.getLineNr() + ": ")
        + failure.getOriginalMessage().split("[:\n(]", 2)[0].strip()
        + "; mend the JSON";
  }

  static String flags(DecoderOptions options) {
    return spelt(options).properties().stream()
        .map(entry -> flag(entry.getKey().replace('_', '-'), entry.getValue()))
        .collect(joining(" "));
  }

  private static String flag(String name, JsonNode value) {
    if (value.isBoolean()) {
      return (value.asBoolean() ? "--" : "--no-") + name;
    }
    return "--" + name + " " + value.asText();
  }
}
