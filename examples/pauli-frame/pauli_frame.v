// Sends each syndrome of the Steane code to a core, and adds each correction to the Pauli frame.
// With --data-width full, a whole syndrome or correction moves at one clock edge.
module pauli_frame (
    input  wire       clk,
    input  wire       rst,
    input  wire [5:0] syndrome,  // [2:0] from Hx, [5:3] from Hz
    input  wire       valid,     // hold it high until a clock edge finds ready high
    output wire       ready,
    output reg  [6:0] z_flips,
    output reg  [6:0] x_flips,
    output reg        updated,   // high for one clock after each correction
    output reg        lost       // some syndrome had no solution
);
  wire [15:0] correction;  // [6:0] Z-flips, [13:7] X-flips
  wire [ 9:0] status;      // {iterations, converged}
  wire        corrected;

  tannery_decoder decoder (
      .clk(clk),
      .rst(rst),
      .s_axis_tdata({2'b00, syndrome}),  // padded to a whole byte
      .s_axis_tvalid(valid),
      .s_axis_tready(ready),
      .m_axis_tdata(correction),
      .m_axis_tuser(status),
      .m_axis_tlast(),                   // every frame is one beat
      .m_axis_tvalid(corrected),
      .m_axis_tready(1'b1)               // this design never stalls the core
  );

  always @(posedge clk) begin
    updated <= corrected && !rst;
    if (rst) begin
      z_flips <= 7'd0;
      x_flips <= 7'd0;
      lost    <= 1'b0;
    end else if (corrected) begin
      z_flips <= z_flips ^ correction[6:0];
      x_flips <= x_flips ^ correction[13:7];
      if (!status[0]) lost <= 1'b1;
    end
  end
endmodule
