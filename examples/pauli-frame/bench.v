// Plays the quantum computer. It applies Z, X and Y to each qubit in turn, and sends the syndrome of each
// new error. After every correction, the Pauli frame must equal the sum of the errors so far.
// For larger errors that would be too strict, since a correction may differ from the error by a stabilizer.
module bench;
  reg clk = 0, rst = 1, valid = 0;
  reg [6:0] z = 0, x = 0;          // the newest error
  reg [6:0] z_sum = 0, x_sum = 0;  // all errors so far
  wire [6:0] z_flips, x_flips;
  wire ready, updated, lost;
  integer qubit, pauli;

  // The rows of steane.txt. Verilog writes bit 0 on the right, so rows and columns are reversed.
  function [2:0] checks(input [6:0] flips);
    checks = {^(flips & 7'b1010101), ^(flips & 7'b1100110), ^(flips & 7'b1111000)};
  endfunction

  pauli_frame frame (
      .clk(clk), .rst(rst), .syndrome({checks(x), checks(z)}), .valid(valid), .ready(ready),
      .z_flips(z_flips), .x_flips(x_flips), .updated(updated), .lost(lost)
  );

  always #5 clk = !clk;
  initial #1000000 $fatal(1, "timed out");

  initial begin
    @(posedge clk) rst <= 0;
    for (qubit = 0; qubit < 7; qubit = qubit + 1)
      for (pauli = 1; pauli <= 3; pauli = pauli + 1) begin  // Z, X, Y
        z <= pauli[0] << qubit;
        x <= pauli[1] << qubit;
        valid <= 1;
        @(posedge clk) while (!ready) @(posedge clk);
        valid <= 0;
        z_sum = z_sum ^ z;
        x_sum = x_sum ^ x;
        @(posedge clk) while (!updated) @(posedge clk);
        if (z_flips !== z_sum || x_flips !== x_sum || lost !== 1'b0)
          $fatal(1, "wrong correction for Pauli %0d on qubit %0d", pauli, qubit);
      end
    $display("PASS: every single-qubit error was corrected");
    $finish;
  end
endmodule
