package org.tannery.decoder.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tannery.io.Json;

/**
 * Brings design.json from each old format to the next. They work on JSON alone and must never call
 * today's rules, which may change. They read a damaged key as 0, and leave its refusal to the
 * reader.
 */
final class Upgraders {
  /**
   * One for each format from 1 up. Formats 2, 3 and 4 only added keys that a design may lack: 2 for
   * two bases, 3 for a window, and 4 for priors at run time, a bias and the banked and ring shapes.
   * Format 5 added the early stop, and 6 the timing, the widths, the buffers, the order of a
   * window's detectors, its deferral and its warm start, and priors that follow the device.
   */
  private static final List<Consumer<ObjectNode>> STEPS =
      List.of(file -> {}, file -> {}, file -> {}, Upgraders::from4, Upgraders::from5);

  private Upgraders() {}

  static void upgrade(ObjectNode file) {
    STEPS
        .subList(file.path(Json.VERSION).asInt() - 1, STEPS.size())
        .forEach(step -> step.accept(file));
    file.put(Json.VERSION, DesignFile.FORMAT);
  }

  /** Until format 5, a buffer had no spare beat and was not quiet in reset. */
  private static void from4(ObjectNode file) {
    file.putObject("hardware")
        .putObject("buffers")
        .put("spare_beat", false)
        .put("quiet_in_reset", false);
  }

  /** Until format 6, the hardware followed from the design by these rules. */
  private static void from5(ObjectNode file) {
    JsonNode design = file.path("design");
    JsonNode options = design.path("resolved");
    JsonNode older = file.path("hardware").get("buffers");
    ObjectNode hardware = file.putObject("hardware");
    hardware
        .putObject("buffers")
        .put("spare_beat", !options.has("window"))
        .put("quiet_in_reset", true);
    if (older != null) {
      hardware.set("buffers", older);
    }
    hardware.put(
        "quick",
        options.path("early_stop").asBoolean()
            && !options.path("erasures").asBoolean()
            && !design.has("soft"));
    hardware.set("widths", widths(design, options));
    hardware
        .putArray("timings")
        .addAll(
            design
                .path("parts")
                .valueStream()
                .map(part -> timing(part, options.path("pipeline").asInt(1)))
                .toList());
  }

  private static ObjectNode timing(JsonNode part, int stages) {
    // A design with no layer is refused for that, and not for its timing.
    int layers = Math.max(1, part.at("/schedule/layers").size());
    return switch (part.at("/schedule/shape").asText()) {
      case "banked" -> timing(layers + 3, layers);
      case "ring" -> timing(2 * layers + 1, layers);
      case "folded" -> {
        int[] degrees =
            part.at("/checks/rows")
                .valueStream()
                .mapToInt(JsonNode::size)
                .filter(degree -> degree > 0)
                .toArray();
        int edges = IntStream.of(degrees).sum();
        int test = foldedSweep(part) + edges + 6;
        yield timing(test, 2 * edges + 3 * degrees.length + test + 1);
      }
      default -> timing(stages - 1, layers * stages);
    };
  }

  private static ObjectNode timing(int setup, int perIteration) {
    return Json.MAPPER.createObjectNode().put("setup", setup).put("per_iteration", perIteration);
  }

  /**
   * A clock for each variable and each partner, which can be read 3 clocks after its own update.
   */
  private static int foldedSweep(JsonNode part) {
    Map<Integer, Integer> readableFrom = new HashMap<>();
    int clocks = 0;
    for (int v = 0; v < part.path("priors").size(); v++) {
      for (JsonNode partner : part.path("split").path("partners").path(v)) {
        clocks = Math.max(clocks, readableFrom.getOrDefault(partner.asInt(), 0)) + 1;
      }
      readableFrom.put(v, clocks + 3);
      clocks++;
    }
    return clocks;
  }

  private static ObjectNode widths(JsonNode design, JsonNode options) {
    int messageBits = options.path("message_bits").asInt(1);
    int softBits = options.path("soft_bits").asInt(options.path("load_bits").asInt());
    int legs = options.path("legs").asInt();
    int message = (1 << (messageBits - 1)) - 1;
    int bias = legs > 0 ? message : 0;
    double threshold =
        (message + options.path("offset").asDouble() - 1e-9) / options.path("scale").asDouble(1);
    long posterior = (int) Math.ceil(threshold) + 2L * message;
    long prior = 0;
    long weight = 0;
    for (JsonNode part : design.path("parts")) {
      Map<Integer, Integer> degrees = new HashMap<>();
      part.at("/checks/rows")
          .forEach(row -> row.forEach(v -> degrees.merge(v.asInt(), 1, Integer::sum)));
      JsonNode priors = part.path("priors");
      for (int v = 0; v < priors.size(); v++) {
        int own = softBits > 0 ? 1 << (softBits - 1) : priors.get(v).asInt();
        prior = Math.max(prior, own);
        posterior = Math.max(posterior, own + bias + (long) degrees.getOrDefault(v, 0) * message);
      }
      JsonNode weights = part.has("split") ? part.at("/split/weights") : priors;
      weight =
          Math.max(
              weight,
              part.has("observables")
                  ? weights.valueStream().mapToLong(JsonNode::asInt).sum()
                  : priors.size());
    }
    long pass = Math.max(1, legs) * (options.path("iterations").asInt() + 1L) - 1;
    return Json.MAPPER
        .createObjectNode()
        .put("posterior", 1 + bits(posterior))
        .put("prior", softBits > 0 ? softBits : bits(prior))
        .put("change", 1 + messageBits)
        .put("weight", Math.max(1 + bits(posterior), bits(weight)))
        .put("iterations", bits((design.has("light_weight") ? 2 : 1) * pass));
  }

  private static int bits(long largest) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, largest));
  }
}
