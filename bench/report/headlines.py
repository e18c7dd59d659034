"""The blocks that repeat other benchmarks' figures: the README's tables, and the guide's table of choices."""

import accuracy
import circuits
import classical
import cores
import devices
import encoders
import matching
import speed
import streams
from lib import published
from lib.data import Counts
from lib.runs import AG16, WINDOW
from lib.text import code, per_round, rate, rounded, scientific, table


def blocks() -> dict[str, str]:
    return {"picture": circuits.gross_image("docs/img"), "gross-headline": gross(), "other-headlines": others(),
            "choices": choices()}


def gross() -> str:
    probabilities = (0.001, 0.003, 0.005)

    def cells(points: list[Counts]) -> list[str]:
        return circuits.rate_cells(points, probabilities)

    def own(title: str, detectors: str, points: list[Counts], options: str) -> list[str]:
        return [f"**Tannery**, {title}", detectors, *cells(points), rounded(cores.gross(options)["luts"])]

    def peer(decoder: str, detectors: str, title: str = "", core: str = "") -> list[str]:
        area = ""
        if core:
            hardware = published.row("cores", core=core)
            rams = hardware["block_rams"]
            area = rounded(hardware["luts"]) + (f", and {rams} block RAMs" if rams else "")
        return [title or decoder, detectors, *cells(circuits.peer_curve(decoder, detectors)), area]

    both = "X and Z"
    return table("decoder|detectors|>p = " + "|>".join(map(str, probabilities)) + "|>LUTs", [
        own("`--preset accurate`", both, circuits.gross_curve("accurate"), "--preset accurate"),
        peer("PriorTilt", both, "PriorTilt, on IonQ's circuit"),
        peer("GARI, 24 decoders", both),
        peer("Relay-BP, 601 legs", both, "Relay-BP, 601 legs, on IonQ's circuit"),
        own("by default", both, circuits.gross_curve("balanced"), ""),
        own("streaming", both, [{**streams.gross(), "p": 0.003}], WINDOW),
        peer("Relay-BP, 301 legs", both),
        peer("GARI, one decoder", both, core="GARI, one decoder"),
        peer("PriorTilt", "Z", "PriorTilt, on IonQ's circuit"),
        peer("SORTQ", "Z", "SORTQ, 5-bit messages", "SORTQ"),
        own("`--preset small`", "Z", circuits.gross_curve("small"), "--preset small"),
    ])


def others() -> str:
    def link(title: str, section: str) -> str:
        return f"[{title}](docs/results.md#{section})"

    distance = matching.DISTANCES[-1]
    standard, _, _, searched = encoders.four_encoders()
    hardware, floating = classical.long_code()
    stream = streams.capped("0.001", 8)
    return table("measure|Tannery|to compare with", [
        [link(f"Surface code of distance {distance}", "surface-codes") + f", failures in {matching.SHOTS:,} shots",
         f"{matching.tannery(distance, 'balanced')['errors']}, or {matching.tannery(distance, 'accurate')['errors']}"
         " with `--preset accurate`",
         f"{matching.matching(distance, True)['errors']} for correlated matching"],
        [link("Google's Sycamore chip", "a-real-device") + ", failures in 10,000 raw shots",
         f"{devices.total(''):,}, or {devices.total('--preset accurate'):,} with `--preset accurate`",
         ", ".join(f"{each['wrong']:,} for {each['decoder']}" for each in published.rows("sycamore")[:3:2])],
        [link("The gross code as a stream", "streaming") + ", failures per round at p = 0.001",
         f"{per_round(stream)}, and the slowest answer took {stream['load']['reaction_cycles']['max']} clocks", ""],
        [link("AG(2,16) at code capacity", "code-capacity") + ", failures per shot at p = 0.02",
         f"{rate(accuracy.separate(AG16))}, or {rate(accuracy.joint(AG16))} decoding X and Z jointly",
         f"{scientific(published.row('planes', code=AG16)['rate'])} for sum-product, not jointly"],
        [link("Its joint core", "area-and-latency"),
         f"{rounded(cores.plane()['luts'])} LUTs, a mean of {cores.plane()['latency_mean_cycles']:.0f} clocks", ""],
        [link("Its simulation", "speed") + ", shots per second on one thread", rounded(speed.one_thread(), 2),
         f"{rounded(speed.ldpc(), 2)} for the `ldpc` package; built natively, it had 1/{speed.native_ratio()}"
         f" of the speed of release {speed.NATIVE_RELEASE}"],
        [link("Its encoder", "encoders") + ", CNOTs", f"{searched['cnots']:,}",
         f"{standard['cnots']:,} by the standard construction"],
        [link("Wi-Fi's (1944, 972) code", "classical-codes") + f", failures per frame at {hardware['ebn0']} dB",
         rate(hardware), f"{rate(floating)} in floating point"],
    ])


def choices() -> str:
    def row(need: str, device: str, experiment: str, options: str, core: Counts, point: Counts) -> list[str]:
        clocks = (f"{rounded(core['interval_cycles'], 2)} a round" if "--window" in options
                  else rounded(core["latency_mean_cycles"], 2))
        return [need, device, experiment, code(options), rounded(core["luts"]), clocks, rate(point)]

    def memory(need: str, options: str, point: Counts) -> list[str]:
        experiment = "gross memory, p = 0.003" if options == "--preset accurate" else "the same"
        return row(need, cores.GROSS_CORES[options], experiment, options, cores.gross(options), point)

    hardware, _ = classical.long_code()
    return table("need|FPGA|experiment|options|>LUTs|>mean clocks|>failures per shot", [
        memory("Fewest failures", "--preset accurate", circuits.gross("accurate")),
        memory("A balance", "", circuits.gross("balanced")),
        memory("An endless memory", WINDOW, streams.gross()),
        memory("A cheaper FPGA", "--preset small", circuits.gross("small")),
        row("A small endless memory", streams.SURFACE_DEVICE, "surface code, d = 5, 30 rounds, p = 0.002",
            streams.SURFACE_WINDOW, streams.surface_core(), streams.surface()),
        row("A short latency", cores.PLANE_DEVICE, "AG(2,16), code capacity, p = 0.02", "--data-width full",
            cores.plane(), accuracy.joint(AG16)),
        row("A tiny FPGA", cores.FOLDED_DEVICE.upper(), "the same", "--layer-size 1",
            cores.folded_plane(), accuracy.folded()),
        row("A classical channel", classical.LONG_DEVICE, f"Wi-Fi's (1944, 972), {hardware['ebn0']} dB", "--classical",
            classical.long_core(), hardware),
    ])
