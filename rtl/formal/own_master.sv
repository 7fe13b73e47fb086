// SPDX-License-Identifier: MIT
// How to attach the bus rules to a master of your own: here a bare 8080 writer with a cycle of six
// clocks, of which WR is low for two.
`default_nettype none

module own_master (
  input wire       clk_i,
  input wire       write_i,
  input wire       a0_i,
  input wire [7:0] data_i
);

  reg       rst_n = 1'b0;  // the run begins in reset
  reg [4:0] step;
  reg       a0;
  reg [7:0] d;

  wire starts = write_i && step == 0;
  wire wr_n   = !(step[1] || step[2]);

  always @(posedge clk_i) begin
    rst_n <= 1'b1;
    step  <= rst_n ? {step[3:0], starts} : 5'd0;
    if (starts) {a0, d} <= {a0_i, data_i};
  end

  // Where a limit is a pair, the second number is for writes.
  lcdv_parallel_rules #(.Width(3)) u_rules (
    .clk_i(clk_i), .rst_ni(rst_n), .is_6800_i(1'b0),
    .address_setup_i(3'd1), .data_setup_i(3'd3), .data_hold_i(3'd3), .release_i(3'd0),
    .strobe_i({3'd0, 3'd2}), .address_hold_i({3'd0, 3'd3}), .idle_i({3'd0, 3'd4}),
    .cycle_i({3'd0, 3'd6}),
    .cs_ni(1'b0), .a0_i(a0), .wr_ni(wr_n), .rd_ni(1'b1), .e_i(1'b0), .rw_i(1'b0), .d_i(d),
    .d_oe_i(1'b1)
  );

endmodule

`default_nettype wire
