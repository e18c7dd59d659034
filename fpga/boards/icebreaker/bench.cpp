// Plays the host to board.v under Verilator, through the two wires of the UART alone.
//   bench SYNDROMES ANSWERS
// The Makefile defines SYNDROME_BYTES, CORRECTION_BYTES and WORST_CYCLES from core.json.
#include <cstdio>
#include <cstdlib>

#include "Vboard.h"
#include "verilated.h"

namespace {

constexpr int kBitClocks = 104;  // 115,200 baud at 12 MHz
constexpr int kStatusBytes = 2;

[[noreturn]] void fail(const char* message) {
  std::fprintf(stderr, "Error: %s\n", message);
  std::exit(1);
}

class Host {
 public:
  explicit Host(Vboard& board) : board_(board) {}

  void hold(bool level, long clocks) {
    board_.rx = level;
    for (long i = 0; i < clocks; i++) {
      board_.clk = 0;
      board_.eval();
      board_.clk = 1;
      board_.eval();
    }
  }

  // The stop bit of a frame's last byte is cut short, since the answer may begin within it.
  void send(int byte, int bit_clocks, bool last) {
    hold(false, bit_clocks);
    for (int bit = 0; bit < 8; bit++) hold(byte >> bit & 1, bit_clocks);
    hold(true, last ? 1 : bit_clocks);
  }

  int receive() {
    for (long waited = 0; board_.tx; waited++) {
      if (waited > WORST_CYCLES + 20L * kBitClocks) fail("the board does not answer");
      hold(true, 1);
    }
    hold(true, kBitClocks / 2);
    int bits = 0;
    for (int bit = 0; bit < 9; bit++) {
      hold(true, kBitClocks);
      bits |= board_.tx << bit;
    }
    if (!(bits >> 8)) fail("a byte has no stop bit");
    return bits & 0xff;
  }

 private:
  Vboard& board_;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) fail("usage: bench SYNDROMES ANSWERS");
  std::FILE* syndromes = std::fopen(argv[1], "rb");
  std::FILE* answers = std::fopen(argv[2], "wb");
  if (!syndromes || !answers) fail("cannot open the files");

  VerilatedContext context;
  context.randReset(2);
  context.randSeed(1);
  Vboard board(&context);
  Host host(board);

  // A stray byte, which the break must clear, and then a glitch, which must not count as one.
  host.hold(true, 10 * kBitClocks);
  host.send(0xa5, kBitClocks, false);
  host.hold(false, 20 * kBitClocks);
  host.hold(true, 2 * kBitClocks);
  host.hold(false, kBitClocks / 4);
  host.hold(true, 12 * kBitClocks);

  unsigned char syndrome[SYNDROME_BYTES];
  for (int frame = 0; std::fread(syndrome, sizeof syndrome, 1, syndromes) == 1; frame++) {
    int bit_clocks = kBitClocks + 3 * (frame % 3 - 1);  // a host's clock may be 3% out
    for (int i = 0; i < SYNDROME_BYTES; i++) {
      host.send(syndrome[i], bit_clocks, i == SYNDROME_BYTES - 1);
    }
    for (int i = 0; i < CORRECTION_BYTES + kStatusBytes; i++) {
      int byte = host.receive();
      bool converged = byte & 1;
      if (i == CORRECTION_BYTES && (board.led_green_n == converged || board.led_red_n != converged)) {
        fail("the LEDs disagree with the status");
      }
      std::fputc(byte, answers);
    }
    if (std::fflush(answers) != 0) fail("cannot write the answers");
  }
  board.final();
}
